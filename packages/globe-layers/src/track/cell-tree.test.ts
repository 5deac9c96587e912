import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../bench/objects.js';
import { CellTree } from './cell-tree.js';
import { cellKey } from './cube-cells.js';

const unit = (parts) => parts.map((part) => part / Math.hypot(...parts));
const angle = (a, b) => 2 * Math.asin(Math.hypot(...a.map((part, axis) => part - b[axis])) / 2);

function makeTree() {
  const objects = new Map();
  const tree = new CellTree((slot) => ({ angle: objects.get(slot).reach, height: objects.get(slot).height }));
  return {
    tree,
    objects,
    place(slot, point, reach = 0, height = 0) {
      objects.set(slot, { point, reach, height });
      tree.place(slot, cellKey(point));
    },
    remove(slot) {
      tree.remove(slot);
      objects.delete(slot);
    },
    near(middle, radius) {
      const { starts, lengths } = tree.findRuns(
        ({ center: { x, y, z }, angle: size }) => (angle([x, y, z], middle) > size + radius ? 'outside' : 'partly'),
        Infinity,
      );
      return starts.flatMap((start, run) => [...tree.list.words.subarray(start, start + lengths[run])]);
    },
  };
}

describe('the cell tree', () => {
  test('lists every object once, and all that can reach a region, while crowds form, move and leave', () => {
    const random = seededRandom(3);
    const { tree, objects, place, remove, near } = makeTree();
    const around = (middle, spread) => unit(middle.map((part) => part + spread * (random() - 0.5)));
    for (const [spread, leaving] of [
      [9, 0],
      [0.01, 0.1],
      [0, 0.1],
      [9, 0.5],
      [0.3, 0.97],
    ]) {
      const middle = around([0, 0, 0], 1);
      for (let step = 0; step < 12_000; step++) {
        const slot = Math.floor(6000 * random());
        if (random() < leaving) remove(slot);
        else place(slot, around(middle, spread), 0.02 * random());
      }
      expect(tree.count).toBe(objects.size);
      expect(near(middle, Math.PI).sort()).toEqual([...objects.keys()].sort());
      for (const region of [middle, around(middle, 0.1), around(middle, 2)]) {
        const found = new Set(near(region, 0.01));
        const missed = [...objects].filter(
          ([slot, { point, reach }]) => angle(point, region) < reach + 0.01 && !found.has(slot),
        );
        expect(missed).toEqual([]);
      }
    }
  });

  test('a small region costs a few pages, however many objects there are elsewhere', () => {
    const random = seededRandom(5);
    const { place, near } = makeTree();
    for (let slot = 0; slot < 200_000; slot++) place(slot, unit([random() - 0.5, random() - 0.5, random() - 0.5]));
    expect(near(unit([1, 0.3, 0.4]), 0.001).length).toBeLessThan(4096);
  });

  test('has a new version whenever culling may find something else, and only then', () => {
    const { tree, place, remove } = makeTree();
    const changes = (work) => {
      const { version } = tree;
      work();
      return tree.version !== version;
    };
    expect(changes(() => place(0, [1, 0, 0], 0.1, 100))).toBe(true);
    expect(changes(() => place(0, unit([1, 0.1, 0]), 0.1, 50))).toBe(false);
    expect(changes(() => place(0, [1, 0, 0], 0.2, 100))).toBe(true);
    expect(changes(() => place(0, [1, 0, 0], 0.2, 200))).toBe(true);
    expect(changes(() => place(0, [0, 1, 0]))).toBe(true);
    expect(changes(() => remove(0))).toBe(true);
  });

  test('forgets the height of an outlier that has come down', () => {
    const { tree, place } = makeTree();
    place(0, [1, 0, 0], 0, 1e7);
    expect(tree.height).toBe(1e7);
    for (let report = 0; report < 20; report++) place(0, [1, 0, 0], 0, 100);
    expect(tree.height).toBe(100);
  });
});
