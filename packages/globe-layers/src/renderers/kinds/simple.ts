import type { Fit, Fitting } from '../fitting.js';
import { legendClass } from '../legend-classes.js';
import type { SimpleRenderer } from '../renderer.js';

export function fitSimple<Item>(renderer: SimpleRenderer, { rows }: Fitting<Item>): Fit {
  const legend = [{ classes: [legendClass(rows, renderer)] }];
  return { symbols: [renderer.symbol ?? {}], classOf: () => 0, legend: () => legend, fitted: false };
}
