import { layerHead } from './layer-head.js';
import { element, setOptionalText, setText } from '../dom/element.js';
import { iconButton } from '../dom/icons.js';
import { formatCount, formatNumber } from '../format/quantities.js';
import { recordControls } from '../replay/record-controls.js';
import type { Source } from '../sources/source.js';
import { healthNotes } from './health-notes.js';
import { stateOf } from './source-state.js';

export interface LayerRow {
  readonly element: HTMLElement;
  update(): void;
}

/** One source in the list: what it is, how it fares, and what can be done with it. */
export function layerRow(source: Source, remove: () => void): LayerRow {
  const { name, note, kind, places } = source.description;
  const shown = element('input', {
    type: 'checkbox',
    class: 'swatch',
    title: 'Show or hide',
    'aria-label': `Show ${name}`,
  });
  const zoom = iconButton('zoom', `Zoom to ${name}`, () => source.zoomTo());
  const badge = element('span', { class: 'badge' });
  const count = element('span', { class: 'count' });
  const rate = element('span', { class: 'rate', title: 'Reports per second' });
  const health = healthNotes();
  const recording = source.recorder && recordControls(source.recorder, name);
  // The simulation can only be hidden, because there would be no way to bring it back.
  const actions = kind === 'simulated' ? [zoom] : [zoom, iconButton('close', `Remove ${name}`, remove)];
  const row = element(
    'li',
    { class: 'layer', 'aria-label': name },
    layerHead(name, shown, recording?.button ?? '', ...actions),
    element('p', { class: 'layer-state' }, badge, count, rate),
    element('p', { class: 'note' }, note),
    recording?.progress ?? '',
    ...health.elements,
  );
  row.style.setProperty('--color', source.color);

  function update(): void {
    const { visible, size } = source.layer;
    const { status } = source.health;
    const { label, tone } = stateOf(source);
    shown.checked = visible;
    zoom.disabled = !visible || (size === 0 && !places);
    badge.dataset.tone = tone;
    setText(badge, label);
    setText(count, kind === 'simulated' && !visible ? 'Paused' : formatCount(size, 'object'));
    const flowing = kind === 'feed' && status.state === 'open';
    setOptionalText(rate, flowing ? `${formatNumber(status.rate, status.rate < 10 ? 1 : 0)}/s` : '');
    recording?.update(status.reports > 0);
    health.show(status);
  }

  shown.addEventListener('change', () => {
    source.layer.visible = shown.checked;
    update();
  });
  update();
  return { element: row, update };
}
