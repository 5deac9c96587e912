import type { RendererSymbol } from '../../renderers/renderer.js';
import type { StoredStyle } from '../feature-table.js';
import { childOf, childrenOf, flagOf, numberOf, textOf, type Element } from '../xml/element.js';

/** Pixels at a scale of 1. */
const ICON_SIZE = 32;
const DOT_SIZE = 10;
const MAX_SCALE = 8;
const MAX_WIDTH = 100;
const MAX_REFERENCES = 8;
const WHITE = '#ffffffff';
const CLEAR = '#00000000';

/** The colours in the names of the usual pins and paddles. */
const PIN_COLORS: readonly (readonly [RegExp, string])[] = [
  [/\b(ylw|yellow)\b/, '#ffd60aff'],
  [/\b(ltblu|lightblue)\b/, '#5ad7f0ff'],
  [/\b(blu|blue)\b/, '#4285f4ff'],
  [/\b(grn|green)\b/, '#34c759ff'],
  [/\bred\b/, '#f0453aff'],
  [/\bpink\b/, '#ff6fb5ff'],
  [/\bpurple\b/, '#a05ae6ff'],
  [/\borange\b/, '#ff9500ff'],
  [/\b(wht|white)\b/, WHITE],
];

/** KML writes aabbggrr. */
export function colorOf(parent: Element | undefined): string | undefined {
  const [, alpha = 'ff', blue, green, red] = /^#?(\w\w)?(\w\w)(\w\w)(\w\w)$/.exec(textOf(parent, 'color') ?? '') ?? [];
  const color = `#${red}${green}${blue}${alpha}`.toLowerCase();
  return /^#[\da-f]{8}$/.test(color) ? color : undefined;
}

/** What styles say. Each value of a later one overrules that of an earlier one. */
interface Look {
  iconColor?: string;
  scale?: number;
  /** Empty for a style that has no icon on purpose. */
  href?: string;
  lineColor?: string;
  width?: number;
  fillColor?: string;
  fill?: boolean;
  outline?: boolean;
}

export interface StyleContext {
  /** The style or style map that an address names. */
  readonly find: (url: string) => Element | undefined;
  /** An address for the icon, where it may be shown. */
  readonly icon: (href: string) => string | undefined;
}

/** Gives the placemarks of one document their styles. Those that look alike share an object. */
export class KmlStyles {
  readonly #context: StyleContext;
  readonly #looks = new Map<Element, Look>();
  readonly #styles = new Map<string, StoredStyle>();

  constructor(context: StyleContext) {
    this.#context = context;
  }

  of(
    placemark: Element,
    { atHeight, extruded }: Pick<StoredStyle, 'atHeight' | 'extruded'>,
    hasPoints: boolean,
    folder: string | undefined,
  ): StoredStyle {
    const look = this.#lookOf(placemark, 0);
    const label = labelOf(textOf(placemark, 'styleurl')) ?? folder;
    const key = JSON.stringify([look, label, atHeight, extruded, hasPoints]);
    let style = this.#styles.get(key);
    if (!style) {
      // An icon that no point uses is not asked for.
      const point = hasPoints ? this.#point(look) : undefined;
      this.#styles.set(key, (style = { point, ...linesOf(look), label, atHeight, extruded }));
    }
    return style;
  }

  /** Of a placemark, or of one pair of a style map. */
  #lookOf(owner: Element | undefined, depth: number): Look {
    if (!owner || depth > MAX_REFERENCES) return {};
    const url = textOf(owner, 'styleurl');
    const selectors = [
      url === undefined ? undefined : this.#context.find(url),
      childOf(owner, 'stylemap'),
      childOf(owner, 'style'),
    ];
    return selectors.reduce<Look>((look, each) => (each ? { ...look, ...this.#selected(each, depth) } : look), {});
  }

  #selected(selector: Element, depth: number): Look {
    let look = this.#looks.get(selector);
    if (look) return look;
    const pairs = childrenOf(selector, 'pair');
    const normal = pairs.find((pair) => textOf(pair, 'key') === 'normal') ?? pairs[0];
    this.#looks.set(selector, (look = normal ? this.#lookOf(normal, depth + 1) : ownLook(selector)));
    return look;
  }

  #point({ iconColor, scale, href }: Look): RendererSymbol | undefined {
    if (iconColor === undefined && scale === undefined && href === undefined) return undefined;
    if (href === '' || (scale !== undefined && scale <= 0)) return { color: CLEAR };
    const times = Math.min(scale ?? 1, MAX_SCALE);
    const image = href && this.#context.icon(href);
    if (image) return { icon: { image }, color: iconColor ?? WHITE, size: ICON_SIZE * times, upright: true };
    const name =
      href
        ?.slice(href.lastIndexOf('/') + 1)
        .toLowerCase()
        .replaceAll('_', '-') ?? '';
    const color =
      iconColor !== WHITE && iconColor ? iconColor : (PIN_COLORS.find(([words]) => words.test(name))?.[1] ?? iconColor);
    return { ...(color && { color }), size: Math.max(DOT_SIZE * times, DOT_SIZE / 2) };
  }
}

function ownLook(style: Element): Look {
  const [icon, line, polygon] = ['iconstyle', 'linestyle', 'polystyle'].map((name) => childOf(style, name));
  const look: Look = {
    iconColor: colorOf(icon),
    scale: numberOf(icon, 'scale'),
    href: childOf(icon, 'icon') && (textOf(icon, 'icon', 'href') ?? ''),
    lineColor: colorOf(line),
    width: numberOf(line, 'width'),
    fillColor: colorOf(polygon),
    fill: flagOf(polygon, 'fill'),
    outline: flagOf(polygon, 'outline'),
  };
  return Object.fromEntries(Object.entries(look).filter(([, value]) => value !== undefined));
}

/** What a style does not mention is left to the layer. */
function linesOf({ lineColor, width, fillColor, fill, outline }: Look): Pick<StoredStyle, 'line' | 'polygon'> {
  const line =
    lineColor === undefined && width === undefined
      ? undefined
      : { color: lineColor ?? WHITE, width: Math.max(0, Math.min(width ?? 1, MAX_WIDTH)) };
  const color = fill === false ? CLEAR : fillColor;
  const edge = outline === false || line?.width === 0 ? false : line;
  if (color === undefined && edge === undefined) return {};
  return { line, polygon: { ...(color && { color }), ...(edge !== undefined && { outline: edge }) } };
}

/** A style's id in words, unless a program made it up. */
function labelOf(url: string | undefined): string | undefined {
  const id = url?.slice(url.indexOf('#') + 1);
  if (!id || /^(m?s[nh]?_|m_|(icon|line|poly)-|(icon|line|poly)?style(map)?[\W_]*\d*$|[\W\d_]+$)|\d{3}/i.test(id))
    return undefined;
  const words = id
    .replace(/([a-z])([A-Z])/g, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`)
    .replace(/[_-]+/g, ' ');
  const name = words.replace(/^style | style( map)?$/i, '').trim();
  return name.charAt(0).toUpperCase() + name.slice(1) || undefined;
}
