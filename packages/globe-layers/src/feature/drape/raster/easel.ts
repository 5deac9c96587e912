import type { JobContext } from '../../../jobs/job.js';
import { Coverage } from './coverage.js';
import { Ink } from './ink.js';
import { Sheet } from './sheet.js';
import { TileGrid, type Patch } from './tile-grid.js';

/** All that painting one patch takes. */
export interface Easel {
  readonly grid: TileGrid;
  readonly sheet: Sheet;
  readonly coverage: Coverage;
  readonly ink: Ink;
}

/** As in `ImageData`. Undefined for a blank patch. */
export type Pixels = Uint8ClampedArray<ArrayBuffer> | undefined;

/** Paints a patch within a job. The worker keeps the buffers for the next, unless painting throws and leaves them dirty. */
export function onEasel(patch: Patch, { kept, transfer }: JobContext, paint: (easel: Easel) => void): Pixels {
  const key = `easel ${patch.size}`;
  const tools = (kept.get(key) as Omit<Easel, 'grid'> | undefined) ?? makeTools(patch.size);
  kept.delete(key);
  paint({ ...tools, grid: new TileGrid(patch) });
  tools.ink.dry();
  const pixels = tools.sheet.take();
  kept.set(key, tools);
  if (pixels) transfer(pixels.buffer);
  return pixels;
}

function makeTools(size: number): Omit<Easel, 'grid'> {
  const sheet = new Sheet(size);
  return { sheet, coverage: new Coverage(size), ink: new Ink(sheet) };
}
