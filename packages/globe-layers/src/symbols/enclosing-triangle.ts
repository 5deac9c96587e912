/** The x and the y of three corners. */
export interface Triangle {
  readonly cornersX: readonly number[];
  readonly cornersY: readonly number[];
}

/**
 * A small triangle with a level base round a shape, given how far the shape reaches along a unit direction.
 * Symbols are mostly mirrored, so it tries only sides of equal slope, with the tip up and with the tip down.
 */
export function enclosingTriangle(reach: (x: number, y: number) => number): Triangle {
  let best: Triangle = { cornersX: [], cornersY: [] };
  let leastArea = Infinity;
  for (let degrees = -77.5; degrees < 80; degrees += 5) {
    const [x, y] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const [left, right] = [reach(-x, y), reach(x, y)];
    const base = -Math.sign(y) * reach(0, -Math.sign(y));
    const tip = (left + right) / (2 * y);
    const cornersX = [(base * y - left) / x, (right - base * y) / x, (right - left) / (2 * x)];
    const area = Math.abs((cornersX[1] - cornersX[0]) * (tip - base));
    if (area < leastArea) [best, leastArea] = [{ cornersX, cornersY: [base, base, tip] }, area];
  }
  return best;
}
