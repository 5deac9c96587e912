import { isRecord } from '../../options/checks.js';
import { checkRenderer } from '../check-renderer.js';
import type { Renderer, RendererClass, RepresentationRenderer } from '../renderer.js';
import { fromEsriSymbol } from './esri-symbol.js';

interface EsriClass {
  readonly symbol?: unknown;
  readonly label?: string | null;
  readonly description?: string | null;
}

/** As the ArcGIS REST API has it. What is made of it is checked afterwards. */
interface EsriRenderer extends EsriClass {
  readonly type?: string;
  readonly field?: string | null;
  readonly field1?: string | null;
  readonly field2?: string | null;
  readonly field3?: string | null;
  readonly fieldDelimiter?: string | null;
  readonly valueExpression?: string | null;
  readonly normalizationType?: string | null;
  readonly normalizationField?: string | null;
  readonly minValue?: number | null;
  readonly defaultSymbol?: unknown;
  readonly defaultLabel?: string | null;
  readonly uniqueValueInfos?: readonly (EsriClass & { readonly value: string | number })[];
  readonly classBreakInfos?: readonly (EsriClass & { readonly classMaxValue: number })[];
}

/** The renderer that an ArcGIS `drawingInfo` describes. As in ArcGIS, the letter case of a field's name does not count. */
export function fromDrawingInfo<Item>(
  drawingInfo: unknown,
  { symbol, heading }: RepresentationRenderer,
  fieldNames: readonly string[] = [],
): Renderer<Item> {
  const { renderer, transparency } = drawingInfo as { renderer?: unknown; transparency?: unknown };
  if (!isRecord(renderer)) throw new TypeError('The drawingInfo has no renderer.');
  const esri: EsriRenderer = renderer;
  const opacity = typeof transparency === 'number' ? 1 - transparency / 100 : 1;
  const toClass = (given: EsriClass): RendererClass => ({
    symbol: fromEsriSymbol(given.symbol, opacity),
    ...(given.label && { label: String(given.label) }),
    ...(given.description && { description: String(given.description) }),
  });
  const named = (name: string | null | undefined): string[] =>
    name ? [fieldNames.find((each) => each.toLowerCase() === String(name).toLowerCase()) ?? name] : [];
  const other = esri.defaultSymbol ? toClass({ symbol: esri.defaultSymbol, label: esri.defaultLabel }) : false;
  if (esri.valueExpression) throw new Error('The drawingInfo goes by an Arcade expression, which is not supported.');

  let made: Renderer<Item>;
  if (esri.type === 'simple') {
    made = { type: 'simple', ...toClass(esri) };
  } else if (esri.type === 'uniqueValue') {
    const field = [esri.field1, esri.field2, esri.field3].flatMap(named);
    const valuesOf = (value: string): string[] =>
      field.length > 1 ? value.split(esri.fieldDelimiter || ',') : [value];
    const classes = (esri.uniqueValueInfos ?? []).map((info) => ({
      ...toClass(info),
      value: valuesOf(String(info.value)).map((value) => (value === '<Null>' ? '' : value)),
    }));
    made = { type: 'unique-value', field, classes, other, symbol, heading };
  } else if (esri.type === 'classBreaks') {
    const { classBreakInfos = [], normalizationType } = esri;
    if (normalizationType && normalizationType !== 'esriNormalizeByField') {
      throw new Error(`The drawingInfo is normalised by "${normalizationType}", which is not supported.`);
    }
    const breaks = classBreakInfos.map(({ classMaxValue }) => classMaxValue);
    const max = breaks.pop();
    const [[field], [divideBy]] = [named(esri.field), named(esri.normalizationField)];
    const classes = classBreakInfos.map(toClass);
    const min = esri.minValue ?? undefined;
    made = { type: 'class-breaks', field, divideBy, min, breaks, max, classes, other, symbol, heading };
  } else {
    const type = JSON.stringify(esri.type);
    throw new Error(
      `The drawingInfo has a renderer of type ${type}. Only simple, uniqueValue and classBreaks are read.`,
    );
  }
  checkRenderer(made, 'drawingInfo');
  return made;
}
