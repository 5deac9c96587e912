import { GroupLayer } from 'liveglobe';
import { Legend } from 'liveglobe/widgets';
import { expect, test } from 'vitest';
import { makeGlobe } from '../../../../test/support/scene.js';
import { boxesOf, Described, fill, mutationsDuring, settled, textsOf } from '../../../../test/support/widgets.js';

const THREE = [{ classes: [fill('a', '#f00', 'first'), fill('b', '#0f0'), fill('c', '#00f')] }];
const dot = (size, color = '#f00') => ({ patch: { type: 'marker', color, size }, label: `size ${size}` });
const middle = ({ left, right }) => (left + right) / 2;

function legendOf(groups, options) {
  const globe = makeGlobe({ width: 600, height: 400 });
  globe.layers.add(new Described('Layer', groups));
  const legend = new Legend(globe, options);
  const boxes = (part) => boxesOf(legend.element, part === 'patch' ? '.liveglobe-patch' : `.liveglobe-legend-${part}`);
  return { globe, legend, boxes };
}

test('lists the shown layers from the top, nests groups, and drops what is hidden or out of range', async () => {
  const globe = makeGlobe({ camera: { range: 1e6 } });
  const legend = new Legend(globe, { title: '<i>Key</i>' });
  expect(legend.element.checkVisibility()).toBe(false);
  const land = globe.layers.add(new Described('Land', [{ heading: '<b>Use</b>', classes: [fill('<b>x</b>')] }]));
  const roads = new Described('Roads', [{ classes: [fill('')] }], { maxDistance: 2e6 });
  const group = globe.layers.add(new GroupLayer({ name: 'Ways', layers: [roads, new Described('No legend')] }));
  const shown = async () => (await settled(), textsOf(legend.element).slice(1).join());
  expect(await shown()).toBe('Ways,Roads,Land,<b>Use</b>,<b>x</b>');
  expect(legend.element.querySelector('b, i')).toBe(null);
  expect(legend.element.querySelector('[aria-label=Ways] [aria-label=Roads] li').textContent).toBe('Roads');

  globe.camera.set({ range: 2e6 });
  expect(await shown()).toBe('Land,<b>Use</b>,<b>x</b>');
  roads.maxDistance = 3e6;
  land.visible = false;
  expect(await shown()).toBe('Ways,Roads');
  const late = group.layers.add(new Described('Late', [{ classes: [fill('one')] }]));
  await settled();
  late.change({ groups: [{ classes: [fill('two')] }] });
  expect(await shown()).toBe('Ways,Late,two,Roads');
  land.visible = true;
  legend.update({ layers: [roads] });
  expect(await shown()).toBe('Ways,Roads');
  legend.update({ layers: [group] });
  expect(await shown()).toBe('Ways,Late,two,Roads');
  group.opacity = 0;
  await settled();
  expect(legend.element.checkVisibility()).toBe(false);
});

test('a thousand changes cost one look at the legend and no write, and panning costs none', async () => {
  const { globe, legend } = legendOf(THREE);
  const [layer] = globe.layers;
  layer.reads = 0;
  const writes = await mutationsDuring(legend.element, async () => {
    for (let report = 0; report < 1000; report++) layer.invalidate();
    await settled();
    globe.camera.set({ lon: 20 });
    await settled();
  });
  expect([layer.reads, writes]).toEqual([1, 0]);
});

test('order and rightToLeft arrange a row, and columns share the rows out', () => {
  const { legend, boxes } = legendOf(THREE);
  const fromLeft = () =>
    ['patch', 'label', 'description'].filter((part) => boxes(part)[0]).sort((a, b) => boxes(a)[0].x - boxes(b)[0].x);
  expect(fromLeft()).toEqual(['patch', 'label', 'description']);
  expect(new Set(boxes('patch').map(({ x }) => x)).size).toBe(1);
  legend.update({ rightToLeft: true });
  expect(fromLeft()).toEqual(['description', 'label', 'patch']);
  legend.update({ rightToLeft: undefined, order: ['label', 'patch'] });
  expect(fromLeft()).toEqual(['label', 'patch']);
  const { height } = legend.element.getBoundingClientRect();
  legend.update({ columns: 2 });
  expect(new Set(boxes('patch').map(({ x }) => x)).size).toBe(2);
  expect(legend.element.getBoundingClientRect().height).toBeLessThan(height);
});

test.each(['vertical', 'horizontal-bar'])('%s has each patch above its label', (itemStyle) => {
  const { boxes } = legendOf(THREE, { itemStyle });
  const [patches, labels] = [boxes('patch'), boxes('label')];
  expect(patches).toHaveLength(3);
  for (const [index, patch] of patches.entries()) {
    expect(patch.bottom).toBeLessThanOrEqual(labels[index].top);
    expect(middle(patch)).toBeCloseTo(middle(labels[index]), 0);
  }
  expect(Math.abs(patches[1].left - patches[0].right) < 0.1, 'joined').toBe(itemStyle === 'horizontal-bar');
});

test('a bar joins markers that differ in colour alone, and keeps those that differ in size', () => {
  const groups = [{ classes: [dot(8, '#f00'), dot(8, '#00f')] }, { classes: [dot(8), dot(20)] }];
  const { legend } = legendOf(groups, { itemStyle: 'horizontal-bar' });
  const fills = [...legend.element.querySelectorAll('rect')].map((rect) => getComputedStyle(rect).fill);
  expect(fills).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
  expect(boxesOf(legend.element, 'canvas').map(({ width }) => width)).toEqual([8, 20]);
});

test.each([
  [{}, 1],
  [{ rightToLeft: true }, -1],
  [{ order: ['label', 'patch'] }, -1],
  [{ order: ['label', 'patch'], rightToLeft: true }, 1],
])('nested symbols stand on one point, with a leader from the top of each to its label: %j', (options, side) => {
  const { legend } = legendOf([{ classes: [dot(10), dot(14), dot(44), fill('rest')] }], options);
  legend.update({ itemStyle: (layer) => (layer.name === 'Layer' ? 'nested' : undefined) });
  const [symbols, labels] = ['canvas', '.liveglobe-legend-nested li'].map((part) => boxesOf(legend.element, part));
  expect(textsOf(legend.element).slice(2)).toEqual(['size 44', 'size 14', 'size 10', 'rest']);
  expect(symbols.map(({ width }) => Math.round(width))).toEqual([44, 14, 10]);
  const leaders = [...legend.element.querySelectorAll('polyline')];
  for (const [index, symbol] of symbols.entries()) {
    const points = [...leaders[index].points].map((point) => point.matrixTransform(leaders[index].getScreenCTM()));
    const [start, end, label] = [points[0], points.at(-1), labels[index]];
    expect(Math.hypot(middle(symbol) - middle(symbols[0]), symbol.bottom - symbols[0].bottom)).toBeLessThan(0.1);
    expect(Math.hypot(start.x - middle(symbol), start.y - symbol.top)).toBeLessThan(1);
    expect(Math.hypot(end.x - (side > 0 ? label.left : label.right), end.y - label.top - 8)).toBeLessThan(4);
    expect(Math.sign(end.x - start.x)).toBe(side);
    if (index > 0) expect(label.top).toBeGreaterThanOrEqual(labels[index - 1].bottom);
  }
});

test('a long legend scrolls within the globe, keeps its place through a change, and folds up', async () => {
  const classes = Array.from({ length: 100 }, (_, index) => fill(`class ${index}`));
  const { globe, legend } = legendOf([{ classes }]);
  const body = legend.element.querySelector('.liveglobe-card-body');
  expect(legend.element.offsetHeight).toBe(380);
  body.focus();
  body.scrollTop = 500;
  [...globe.layers][0].change({ groups: [{ classes: [...classes, fill('more')] }] });
  await settled();
  expect([body.scrollTop, document.activeElement, textsOf(body).at(-1)]).toEqual([500, body, 'more']);
  legend.element.querySelector('[aria-expanded=true]').click();
  expect([textsOf(legend.element), legend.options.collapsed]).toEqual([['Legend'], true]);
});

test("a faulty legend shows why, spoils no other layer's, and recovers", async () => {
  const { globe, legend } = legendOf([{ classes: [fill('good')] }]);
  const bad = globe.layers.add(new Described('Bad', [{ classes: [fill('x', 'reddish')] }]));
  await settled();
  expect(textsOf(legend.element).slice(1)).toEqual([
    'Bad',
    'No legend: "reddish" is not a CSS colour.',
    'Layer',
    'good',
  ]);
  bad.change({ groups: [{ classes: [fill('x')] }] });
  await settled();
  expect(textsOf(legend.element).slice(1)).toEqual(['Bad', 'x', 'Layer', 'good']);
  legend.update({ itemStyle: () => 'round' });
  expect(legend.element.textContent).toContain('but gave "round"');
});
