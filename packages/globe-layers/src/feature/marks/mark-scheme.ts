import type { RendererSymbol } from '../../renderers/renderer.js';
import { HIDDEN, type Band, type Scheme, type ShapeKind } from '../../renderers/scheme.js';

/** Of a place that only bears a label. */
const BLANK: RendererSymbol = { color: '#0000', size: 0 };

/** Whether a band draws a symbol at a shape of some kind. */
export function isMarked(band: Band, kind: ShapeKind): boolean {
  return kind === 'point' || band.chart !== undefined || (kind === 'polygon' && band.background !== undefined);
}

/** Makes a scheme for features into one for the slots that stand for them. */
export function markScheme(scheme: Scheme, features: Uint32Array, kindOf: (slot: number) => ShapeKind): Scheme {
  const bands = scheme.bands.map((band): Band => {
    const { sizeOf, chart } = band;
    const symbols = [BLANK];
    return {
      ...band,
      symbols,
      classOf(slot) {
        const kind = kindOf(slot);
        const marked = isMarked(band, kind);
        const index = band.classOf(features[slot], marked ? 'point' : kind);
        if (index === HIDDEN) return HIDDEN;
        while (symbols.length <= index + 1) symbols.push(band.symbols[symbols.length - 1]);
        return marked ? index + 1 : 0;
      },
      sizeOf: sizeOf && ((slot) => (isMarked(band, kindOf(slot)) ? sizeOf(features[slot], 'point') : 0)),
      chart: chart && {
        ...chart,
        sharesOf: (slot, shares) => chart.sharesOf(features[slot], shares),
        sizeOf: (slot) => chart.sizeOf(features[slot]),
      },
    };
  });
  return { bands, legend: [], fitted: false };
}

/** One band at every distance. With none, nothing shows. */
export function schemeOfBand(band: Band | undefined): Scheme {
  const only = band ?? { symbols: [], classOf: () => HIDDEN };
  return { bands: [{ ...only, minDistance: 0, maxDistance: Infinity }], legend: [], fitted: false };
}
