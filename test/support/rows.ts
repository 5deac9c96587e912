import { atOnce as finish } from '../../packages/globe-layers/src/feature/errand.js';
import { checkRenderer } from '../../packages/globe-layers/src/renderers/check-renderer.js';
import { fitRenderer } from '../../packages/globe-layers/src/renderers/fit-renderer.js';

export { finish };

/** Plain objects as the rows of a renderer. What it reports is in `errors`. */
export function rowsOf(items, more = {}) {
  const errors = [];
  return {
    errors,
    get count() {
      return items.length;
    },
    kind: 'point',
    has: (row) => items[row] !== undefined,
    reader: (field) => (row) => (typeof field === 'function' ? field(items[row]) : items[row][field]),
    base: () => ({ color: '#123456', size: 7, width: 2 }),
    report: (error) => errors.push(error.message),
    ...more,
  };
}

/** Checks a renderer and fits it. `looks` has each item's symbol in the nearest band, or undefined if it is hidden. */
export function fit(renderer, items, more = {}, memory?) {
  checkRenderer(renderer);
  const rows = rowsOf(items, more);
  const scheme = finish(fitRenderer(renderer, rows, memory));
  const [band] = scheme.bands;
  const lookOf = (row, kind = rows.kind) => {
    const index = band.classOf(row, kind);
    return band.symbols[index];
  };
  const labels = () => scheme.legend.flatMap(({ classes }) => classes.map(({ label }) => label));
  return { scheme, band, lookOf, looks: items.map((_, row) => lookOf(row)), labels, errors: rows.errors };
}
