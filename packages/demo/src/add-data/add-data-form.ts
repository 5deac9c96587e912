import { element } from '../dom/element.js';
import { iconButton } from '../dom/icons.js';
import { weatherOffer } from '../weather/weather-offer.js';
import type { Intake } from './intake.js';
import { transportChoice } from './transport-choice.js';

/** A field for a feed's URL, a button that chooses files, and the way to weather. */
export function addDataForm(intake: Intake): HTMLElement {
  const address = element('input', {
    type: 'text',
    inputmode: 'url',
    'aria-label': 'Feed URL',
    placeholder: 'Paste a feed URL',
    autocapitalize: 'off',
    autocomplete: 'off',
    spellcheck: 'false',
  });
  const submit = iconButton('add', 'Add the feed');
  submit.type = 'submit';

  const choice = transportChoice(address);

  const picker = element('input', { type: 'file', multiple: '', hidden: '' });
  picker.addEventListener('change', () => {
    void intake.addFiles([...(picker.files ?? [])]);
    // Otherwise choosing the same file again is no change.
    picker.value = '';
  });

  const form = element(
    'form',
    { class: 'add-data', 'aria-label': 'Add data' },
    element('div', { class: 'field' }, address, submit),
    iconButton('file', 'Choose a file', () => picker.click()),
    picker,
    choice.element,
    element(
      'p',
      { class: 'drop-hint' },
      'Or drop a file: a recording, ADS-B, AIS, GPS, earthquakes, orbits, a table or a map.',
    ),
    weatherOffer(),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (address.value.trim() === '') address.focus();
    else if (intake.addUrl(address.value, choice.chosen())) {
      address.value = '';
      choice.element.hidden = true;
    }
  });
  return form;
}
