import type { LegendGroup } from 'liveglobe';
import { CATEGORY_COLORS } from '../colors.js';
import { eachRow, fieldReader, nameOf, type Fit, type Fitting, type Sliced } from '../fitting.js';
import { legendClass, mergeSymbols, otherClass } from '../legend-classes.js';
import type { RendererClass, RendererSymbol, UniqueValueRenderer } from '../renderer.js';
import { HIDDEN, type Rows, type ShapeKind } from '../scheme.js';

/** Past so many different values, new ones are not counted: such a field is an id, and has no commonest. */
const MOST_COUNTED = 20_000;

const SEPARATOR = '\u001f';

/** Symbol 0 is that of the rest, and the classes follow. They take `looks` in turn: by default, colours. */
export function* fitUniqueValue<Item>(
  renderer: Omit<UniqueValueRenderer<Item>, 'type'>,
  { rows, memory }: Fitting<Item>,
  looks: readonly RendererSymbol[] = (renderer.colors ?? CATEGORY_COLORS).map((color) => ({ color })),
): Sliced<Fit> {
  const { classes: given, maxClasses = looks.length } = renderer;
  const fields = [renderer.field].flat();
  const heading = renderer.heading ?? (fields.flatMap((field) => nameOf(field) ?? []).join(', ') || undefined);
  const keyOf = keyReader(fields.map((field) => fieldReader(rows, field)));
  const other = otherClass(renderer, 'Other');
  const symbols: RendererSymbol[] = [other?.symbol ?? {}];
  const classes: RendererClass[] = [];
  const indices = new Map<string, number>();
  const places = new Map<string, number>();
  let otherSeen = renderer.other !== undefined;
  let legend: readonly LegendGroup[] | undefined;

  const add = (key: string, place: number, own: RendererClass = {}): number => {
    const symbol = mergeSymbols(renderer.symbol, looks[place % looks.length], own.symbol);
    classes.push({ ...own, label: own.label ?? key.replaceAll(SEPARATOR, ', '), symbol });
    indices.set(key, symbols.length);
    legend = undefined;
    return symbols.push(symbol) - 1;
  };
  const adopt = (key: string): number => {
    const taken = new Set(places.values());
    let place = places.get(key) ?? 0;
    if (!places.has(key)) while (taken.has(place)) place++;
    places.set(key, place);
    return add(key, place);
  };
  const classOf = (row: number): number => {
    const key = keyOf(row);
    const known = key === undefined ? undefined : indices.get(key);
    if (known !== undefined) return known;
    if (key !== undefined && !given && classes.length < maxClasses) return adopt(key);
    if (!otherSeen) legend = undefined;
    otherSeen = true;
    return other ? 0 : HIDDEN;
  };

  if (given) {
    const labels = [...new Set(given.map(({ label }, index) => label ?? index))];
    given.forEach((own, index) => add([own.value].flat().join(SEPARATOR), labels.indexOf(own.label ?? index), own));
  } else {
    const before = memory.get(renderer.field);
    const keys = yield* commonest(rows, keyOf, maxClasses, before);
    for (const key of keys) if (before?.has(key)) places.set(key, before.get(key) ?? 0);
    keys.forEach(adopt);
    memory.set(renderer.field, places);
  }
  // A class is listed as the commonest kind of shape, unless it holds none of those.
  const kinds = new Map<RendererSymbol | undefined, ShapeKind | undefined>();
  yield* eachRow(rows, (row) => {
    const symbol = symbols[classOf(row)];
    if (rows.kindOf && kinds.get(symbol) !== rows.kind) kinds.set(symbol, rows.kindOf(row));
  });

  const makeLegend = (): LegendGroup[] => {
    const listed = [...new Map(classes.toReversed().map((each) => [each.label, each])).values()];
    const inOrder = given ? classes.filter((each) => listed.includes(each)) : listed.sort(byLabel);
    const all = other && otherSeen ? [...inOrder, other] : inOrder;
    return [{ heading, classes: all.map((each) => legendClass(rows, each, kinds.get(each.symbol))) }];
  };
  return { symbols, classOf, legend: () => (legend ??= makeLegend()), fitted: !given };
}

const collator = /* @__PURE__ */ new Intl.Collator('en', { numeric: true });
const byLabel = (a: RendererClass, b: RendererClass): number => compareValues(a.label ?? '', b.label ?? '');
const compareValues = (a: string, b: string): number => Number(a) - Number(b) || collator.compare(a, b);

/** Values are compared as text, so 1 and '1' are one class. A row with no value in any field has no key. */
function keyReader(readers: readonly ((row: number) => unknown)[]): (row: number) => string | undefined {
  const written = (value: unknown): string =>
    typeof value === 'string' ? value : value === undefined || value === null ? '' : (JSON.stringify(value) ?? '');
  if (readers.length === 1) return (row) => written(readers[0](row)) || undefined;
  return (row) => {
    const values = readers.map((read) => written(read(row)));
    return values.some(Boolean) ? values.join(SEPARATOR) : undefined;
  };
}

/** A value that has a class keeps it until another is twice as common, so that a live legend does not flicker. */
function* commonest<Item>(
  rows: Rows<Item>,
  keyOf: (row: number) => string | undefined,
  most: number,
  before: ReadonlyMap<string, number> | undefined,
): Sliced<string[]> {
  const counts = new Map<string, number>();
  yield* eachRow(rows, (row) => {
    const key = keyOf(row);
    if (key === undefined || (counts.size === MOST_COUNTED && !counts.has(key))) return;
    counts.set(key, (counts.get(key) ?? 0) + (before?.has(key) ? 2 : 1));
  });
  const ranked = [...counts].sort(([, a], [, b]) => b - a);
  return ranked.slice(0, most).map(([key]) => key);
}
