import { Title } from 'liveglobe/widgets';
import { expect, test } from 'vitest';
import { makeGlobe } from '../../../../test/support/scene.js';
import { textsOf } from '../../../../test/support/widgets.js';

test('shows a heading and a subtitle as text, each in its own direction, and hides without them', () => {
  const title = new Title(makeGlobe(), { title: '<b>Ports</b>', subtitle: 'موانئ' });
  expect(textsOf(title.element)).toEqual(['<b>Ports</b>', 'موانئ']);
  expect(title.element.querySelector('[role=heading]').textContent).toBe('<b>Ports</b>');
  expect([...title.element.children].map((line) => getComputedStyle(line).direction)).toEqual(['ltr', 'rtl']);
  title.update({ subtitle: undefined });
  expect(textsOf(title.element)).toEqual(['<b>Ports</b>']);
  title.update({ title: '' });
  expect(title.element.checkVisibility()).toBe(false);
});
