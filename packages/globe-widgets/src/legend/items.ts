import type { LegendClass, LegendPatch } from 'liveglobe';
import { html } from '../element.js';
import { nestedItem } from './nested.js';
import { glyphKey, patchElement, patchHeight } from './patch.js';

export const ITEM_STYLES = ['horizontal', 'vertical', 'horizontal-bar', 'nested'] as const;
export const PARTS = ['patch', 'label', 'description'] as const;

export type LegendItemStyle = (typeof ITEM_STYLES)[number];
export type LegendPart = (typeof PARTS)[number];

/** The classes of one group, in a style. */
export function itemsOf(classes: readonly LegendClass[], style: LegendItemStyle, order: readonly LegendPart[]): Node[] {
  if (classes.length === 0) return [];
  if (style === 'horizontal-bar') return [list(style, asBar(classes), order)];
  if (style !== 'nested') return [list(style, classes, order)];
  // Only markers of different sizes can be told apart in a nest. The rest become rows.
  const bySize = new Map<number, LegendClass>();
  for (const each of classes) {
    if (each.patch.type === 'marker' && !bySize.has(each.patch.size)) bySize.set(each.patch.size, each);
  }
  if (bySize.size < 2 || !order.includes('patch')) return itemsOf(classes, 'horizontal', order);
  const nested = new Set(bySize.values());
  const rest = classes.filter((each) => !nested.has(each));
  const texts = order.filter((part) => part !== 'patch');
  const rings = [...bySize].map(([size, each]) => ({
    size,
    symbol: patchElement(each.patch),
    text: texts.filter((part) => each[part]).map((part) => partOf(each, part, false)),
  }));
  const textFirst = order.indexOf('label') >= 0 && order.indexOf('label') < order.indexOf('patch');
  return [nestedItem(rings, textFirst), ...itemsOf(rest, 'horizontal', order)];
}

function list(style: LegendItemStyle, classes: readonly LegendClass[], order: readonly LegendPart[]): HTMLElement {
  const parts = order.filter((part) => part !== 'description' || classes.some(({ description }) => description));
  const made = html('ul', { class: 'liveglobe-legend-items', role: 'list', 'data-style': style });
  made.style.setProperty('--lg-parts', String(parts.length));
  if (style === 'vertical') {
    // Rows wrap, so no grid can put the labels on one line.
    const tallest = classes.reduce((most, { patch }) => Math.max(most, patchHeight(patch)), 0);
    made.style.setProperty('--lg-tallest', `${tallest}px`);
  }
  for (const each of classes) {
    made.append(html('li', {}, ...parts.map((part) => partOf(each, part, style === 'horizontal-bar'))));
  }
  return made;
}

function partOf(each: LegendClass, part: LegendPart, joined: boolean): HTMLElement {
  const content = part === 'patch' ? patchElement(each.patch, joined) : html('bdi', { dir: 'auto' }, each[part] ?? '');
  return html('span', { class: `liveglobe-legend-${part}` }, content);
}

/** Markers that differ in nothing but their colour join as blocks of it. */
function asBar(classes: readonly LegendClass[]): readonly LegendClass[] {
  const formOf = (patch: LegendPatch): string | undefined =>
    patch.type === 'marker' && glyphKey(patch.glyph) ? `${patch.size} ${glyphKey(patch.glyph)}` : undefined;
  const form = formOf(classes[0].patch);
  if (form === undefined || classes.length < 2 || classes.some(({ patch }) => formOf(patch) !== form)) return classes;
  return classes.map((each) => ({ ...each, patch: { type: 'fill', color: each.patch.color } }));
}
