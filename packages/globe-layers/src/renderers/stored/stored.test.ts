import { describe, expect, test } from 'vitest';
import { fit } from '../../../../../test/support/rows.js';
import { hasSharedData, readShared } from '../../../../../test/support/shared-data.js';

const STORED = { type: 'representation' };

test('simplestyle gives each kind of shape its own properties, and passes over nonsense', () => {
  const styled = {
    'marker-color': 'f00',
    'marker-size': 'large',
    'marker-symbol': 'b',
    stroke: '#0f0',
    'stroke-width': '3',
    fill: '#00f',
  };
  const { lookOf, errors } = fit(STORED, [styled, { fill: 7, 'stroke-width': -1, 'marker-size': 'toString' }, {}]);
  expect(lookOf(0, 'point')).toMatchObject({ color: '#ff0000', size: 18, icon: { character: 'B' } });
  expect(lookOf(0, 'line')).toEqual({ color: '#00ff00', width: 3 });
  expect(lookOf(0, 'polygon')).toEqual({ color: '#0000ff99', outline: { color: '#00ff00', width: 3 } });
  expect([lookOf(1, 'line'), lookOf(1, 'point').size, lookOf(2), errors]).toEqual([{}, 13, {}, []]);
});

test("a file's styles lie over the renderer's symbol, and those with names make the legend", () => {
  const styles = [{ label: 'Huts', point: { color: '#f00' } }, { point: { size: 20 } }, undefined];
  const { looks, labels } = fit({ ...STORED, symbol: { size: 5 } }, [{}, {}, {}], {
    storedStyle: (row) => styles[row],
  });
  expect(looks).toEqual([{ color: '#f00', size: 5 }, { size: 20 }, { size: 5 }]);
  expect(labels()).toEqual(['Huts']);
});

test('a drawingInfo with class breaks keeps its bounds, labels and transparency', () => {
  const info = (classMaxValue, red) => ({
    classMaxValue,
    label: `to ${classMaxValue}`,
    symbol: { type: 'esriSMS', color: [red, 0, 0, 255], size: 6 },
  });
  const renderer = { type: 'classBreaks', field: 'pop', minValue: 1, classBreakInfos: [info(10, 16), info(20, 32)] };
  const items = [0, 1, 10, 11, 21].map((POP) => ({ POP }));
  const { looks, labels } = fit(STORED, items, { drawingInfo: { renderer, transparency: 60 }, fieldNames: ['POP'] });
  expect(looks.map((look) => look?.color)).toEqual([undefined, '#10000066', '#10000066', '#20000066', undefined]);
  expect([looks[1].size, labels()]).toEqual([8, ['to 10', 'to 20']]);
});

test.each([
  [{}, 'has no renderer'],
  [{ renderer: { type: 'heatmap' } }, 'type "heatmap"'],
  [{ renderer: { type: 'uniqueValue', valueExpression: '$feature.a' } }, 'Arcade'],
  [{ renderer: { type: 'classBreaks' } }, 'drawingInfo.field must be'],
])('the drawingInfo %j is refused', (drawingInfo, message) => {
  expect(() => fit({ ...STORED, drawingInfo }, [{}])).toThrow(message);
});

describe.skipIf(!hasSharedData)('a real drawingInfo', () => {
  const read = (name) => JSON.parse(readShared(`gis/arcgis/${name}.json`));

  test('of lines has colours, widths in pixels, dashes and a default', () => {
    const { drawingInfo } = read('layer-unique-lines');
    const { looks } = fit({ ...STORED, drawingInfo }, [{ id1: 1 }, { id1: 3 }, { id1: 99 }], { kind: 'line' });
    expect(looks).toMatchObject([
      { color: '#ed5151', width: 2 },
      { color: '#a7c636', dash: [8, 4] },
      { color: '#fc921f', width: 6 },
    ]);
  });

  test('of polygons has fills and outlines', () => {
    const { drawingInfo } = read('layer-unique-polygons');
    const { looks } = fit({ ...STORED, drawingInfo }, [{ class: 'Southern Tableland Grassy Woodlands' }], {
      kind: 'polygon',
    });
    expect(looks).toEqual([{ color: '#a7c636', outline: { color: '#99999940', width: 1 } }]);
  });

  test('of pictures holds them, and fetches none', () => {
    const { looks } = fit({ ...STORED, drawingInfo: read('water-layer').drawingInfo }, [{}]);
    expect(looks[0].icon.image).toMatch(/^data:image\/png;base64,iVBOR/);
  });

  test('with a scale of colours blends between its stops', () => {
    const { drawingInfo } = read('item-classbreaks').layers[0].layerDefinition;
    const items = [10, 34.75, 43, 70].map((SpeedLimit) => ({ SpeedLimit }));
    const { looks, labels } = fit({ ...STORED, drawingInfo }, items, { kind: 'line' });
    expect(looks.map(({ color }) => color)).toEqual(['#ff2b1866', '#fa7a1f66', '#7dfd9466', '#5813fc66']);
    expect(labels()).toEqual(['32', '37.5', '43', '48.5', '54']);
  });
});
