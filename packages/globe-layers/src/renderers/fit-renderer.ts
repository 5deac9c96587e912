import type { LegendGroup } from 'liveglobe';
import type { Fit, Fitting, Memory, Sliced } from './fitting.js';
import { fitBiUnique } from './kinds/bi-unique.js';
import { fitChart } from './kinds/chart.js';
import { fitClassBreaks } from './kinds/class-breaks.js';
import { fitCustom } from './kinds/custom.js';
import { fitDotDensity } from './kinds/dot-density.js';
import { fitProportional } from './kinds/proportional.js';
import { fitRepresentation } from './kinds/representation.js';
import { fitSimple } from './kinds/simple.js';
import { fitUniqueValue } from './kinds/unique-value.js';
import { numberLabels } from './number-labels.js';
import type { Renderer } from './renderer.js';
import type { Rows, Scheme } from './scheme.js';

/**
 * Looks at the data as far as a checked renderer needs to. It throws where a field does not exist. Pass the same
 * `memory` each time that one renderer is fitted to live data, and its classes keep their colours.
 */
export function* fitRenderer<Item>(
  renderer: Renderer<Item>,
  rows: Rows<Item>,
  memory: Memory = new Map(),
): Sliced<Scheme> {
  const levels = renderer.type === 'scale-dependent' ? renderer.levels : [{ renderer }];
  const bands: (Fit & { readonly minDistance: number; readonly maxDistance: number })[] = [];
  for (const { renderer, maxDistance = Infinity } of levels) {
    const fit = yield* fitOne(renderer, { rows, memory });
    bands.push({ ...fit, minDistance: bands.at(-1)?.maxDistance ?? 0, maxDistance });
  }
  let parts: (readonly LegendGroup[])[] = [];
  let legend: readonly LegendGroup[] = [];
  return {
    bands,
    fitted: bands.some(({ fitted }) => fitted),
    get legend() {
      if (bands.every((band, index) => band.legend() === parts[index])) return legend;
      parts = bands.map((band) => band.legend());
      return (legend = bands.flatMap((band, index) => parts[index].map((group) => within(group, band))));
    },
  };
}

function* fitOne<Item>(renderer: Renderer<Item>, fitting: Fitting<Item>): Sliced<Fit> {
  switch (renderer.type) {
    case 'simple':
      return fitSimple(renderer, fitting);
    case 'unique-value':
      return yield* fitUniqueValue(renderer, fitting);
    case 'class-breaks':
      return yield* fitClassBreaks(renderer, fitting);
    case 'proportional':
      return yield* fitProportional(renderer, fitting);
    case 'dot-density':
      return yield* fitDotDensity(renderer, fitting);
    case 'chart':
      return yield* fitChart(renderer, fitting);
    case 'bi-unique':
      return yield* fitBiUnique(renderer, fitting);
    case 'representation':
      return yield* fitRepresentation(renderer, fitting, fitOne);
    case 'custom':
      return fitCustom(renderer, fitting);
    case 'scale-dependent':
      throw new TypeError('A level cannot have levels of its own.');
  }
}

/** Says in a group's heading at which distances it holds. */
function within(group: LegendGroup, band: { minDistance: number; maxDistance: number }): LegendGroup {
  const { minDistance, maxDistance } = band;
  if (minDistance === 0 && maxDistance === Infinity) return group;
  const [near, far] = numberLabels([minDistance / 1000, maxDistance / 1000]);
  const range =
    minDistance === 0
      ? `Within ${far} km`
      : maxDistance === Infinity
        ? `Beyond ${near} km`
        : `${near} – ${far} km away`;
  return { ...group, heading: group.heading ? `${group.heading} (${range.toLowerCase()})` : range };
}
