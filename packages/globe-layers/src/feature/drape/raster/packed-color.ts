/** Red in the lowest byte and alpha in the highest, not premultiplied, as a signed 32-bit number. */
export type PackedColor = number;

/** From four numbers between 0 and 1. */
export function packColor(rgba: readonly number[]): PackedColor {
  return rgba.reduce((packed, part, index) => packed | (Math.round(255 * part) << (8 * index)), 0);
}

/** From 0 to 1. Alpha is channel 3. */
export const channelOf = (color: PackedColor, channel: number): number => ((color >>> (8 * channel)) & 255) / 255;
