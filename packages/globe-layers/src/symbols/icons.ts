import { Glyph, type GlyphSource } from 'liveglobe';

/**
 * The built-in icons, with the nose up. Each is the right half of a mirrored outline, from nose to
 * tail, as x and y within the unit circle, so that it fits its sprite however it is turned. A window is part of the
 * same outline, which reaches it along the middle.
 */
export const ICONS = {
  aircraft: [
    0, 0.96, 0.07, 0.9, 0.115, 0.76, 0.125, 0.3, 0.93, -0.2, 0.93, -0.35, 0.36, -0.16, 0.125, -0.13, 0.095, -0.6, 0.37,
    -0.81, 0.37, -0.92, 0, -0.84,
  ],
  ship: [
    0, 0.99, 0.12, 0.85, 0.22, 0.66, 0.29, 0.44, 0.32, 0.2, 0.32, -0.7, 0.29, -0.86, 0.22, -0.95, 0, -0.95, 0, -0.7,
    0.18, -0.7, 0.18, -0.42, 0, -0.42,
  ],
  vehicle: [
    0, 0.16, 0.24, 0.12, 0.32, 0.39, 0.17, 0.45, 0, 0.47, 0, 0.92, 0.22, 0.9, 0.36, 0.82, 0.42, 0.64, 0.42, 0.34, 0.52,
    0.3, 0.52, 0.21, 0.42, 0.23, 0.42, -0.7, 0.37, -0.85, 0.24, -0.91, 0, -0.92, 0, -0.7, 0.29, -0.66, 0.24, -0.46, 0,
    -0.48,
  ],
  person: [
    0, 0.95, 0.13, 0.91, 0.22, 0.82, 0.25, 0.69, 0.22, 0.56, 0.1, 0.45, 0.1, 0.39, 0.32, 0.35, 0.41, 0.22, 0.41, -0.27,
    0.25, -0.31, 0.22, -0.93, 0.04, -0.93, 0, -0.4,
  ],
  station: [
    0, 0.96, 0.12, 0.92, 0.19, 0.8, 0.19, -0.22, 0.33, -0.35, 0.39, -0.56, 0.33, -0.77, 0.19, -0.91, 0, -0.96, 0, 0.2,
    0.08, 0.2, 0.08, 0.78, 0, 0.82,
  ],
  satellite: [
    0, 0.56, 0.04, 0.56, 0.04, 0.34, 0.19, 0.34, 0.19, 0.05, 0.33, 0.05, 0.33, 0.27, 0.94, 0.27, 0.94, -0.27, 0.33,
    -0.27, 0.33, -0.05, 0.19, -0.05, 0.19, -0.34, 0.06, -0.34, 0.26, -0.6, 0, -0.6,
  ],
  arrow: [0, 0.96, 0.62, -0.74, 0, -0.38],
} as const satisfies Record<string, readonly number[]>;

export type IconName = keyof typeof ICONS;

const glyphs = new Map<IconName, Glyph>();

/** A built-in icon, or a glyph of the user's own. */
export function iconGlyph(icon: IconName | GlyphSource): Glyph {
  if (typeof icon !== 'string') return new Glyph(icon);
  let glyph = glyphs.get(icon);
  if (!glyph) glyphs.set(icon, (glyph = new Glyph(iconSource(icon))));
  return glyph;
}

export function iconSource(icon: IconName | GlyphSource): GlyphSource {
  if (typeof icon !== 'string') return icon;
  if (Object.hasOwn(ICONS, icon)) return { shape: mirrored(ICONS[icon]) };
  throw new RangeError(`There is no icon "${icon}". The icons are ${Object.keys(ICONS).join(', ')}.`);
}

/** Such an icon is not tinted unless a colour is given for it. */
export function hasOwnColors(icon: IconName | GlyphSource | undefined): boolean {
  return typeof icon === 'object' && !('shape' in icon);
}

function mirrored(half: readonly number[]): number[] {
  const outline = [...half];
  for (let at = half.length - 4; at > 0; at -= 2) outline.push(-half[at], half[at + 1]);
  return outline;
}
