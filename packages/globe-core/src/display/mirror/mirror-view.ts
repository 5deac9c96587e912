import { changePose, HOME, type CameraPose } from '../../camera/pose.js';
import type { View, ViewSettings } from '../../camera/view.js';
import type { WindowPoint } from '../../geo/coordinates.js';
import { checkPositive } from '../globe-options.js';

/** What is left out follows the globe. */
export interface MirrorOptions {
  /** CSS pixels. */
  readonly width?: number;
  readonly height?: number;
  /** Canvas pixels per CSS pixel. */
  readonly pixelRatio?: number;
  /** Where its camera differs from the globe's. */
  readonly camera?: Partial<CameraPose>;
  /** Shows a part of the globe's picture this many times as large. Without it, the view is fitted to the size. */
  readonly magnification?: number;
  /** The pixel of the globe's picture that a magnified one has in its middle. Default: the middle. */
  readonly center?: WindowPoint;
}

export function checkMirrorOptions(options: MirrorOptions): MirrorOptions {
  for (const name of ['width', 'height', 'pixelRatio', 'magnification'] as const) {
    if (options[name] !== undefined) checkPositive(`A mirror's ${name}`, options[name]);
  }
  const { camera, center } = options;
  if (camera) changePose(HOME, camera);
  if (center !== undefined && !(Number.isFinite(center?.x) && Number.isFinite(center.y))) {
    throw new RangeError(`A mirror's center needs x and y as numbers, but got ${JSON.stringify(center)}.`);
  }
  return options;
}

/** Brings a mirror's view up to date. One that has not changed is left alone, or its tiles would be chosen again. */
export function aimMirror(view: View, main: View, options: MirrorOptions): void {
  const settings = mirrorSettings(main, options);
  if (JSON.stringify(settings) === JSON.stringify(view.settings)) return;
  view.update(settings);
  Object.assign(view, { magnified: settings.lens && true });
}

/** A magnified view keeps the eye where it is, so that it is exactly a part of the other: a crop, drawn larger. */
function mirrorSettings(main: View, options: MirrorOptions): ViewSettings {
  const { width = main.width, height = main.height, pixelRatio = main.pixelRatio, camera = {} } = options;
  const { magnification, center = { x: main.width / 2, y: main.height / 2 } } = options;
  const pose = changePose(main.settings.pose, camera);
  const lens: ViewSettings['lens'] = magnification
    ? [
        magnification * main.focalLength,
        width / 2 + magnification * (main.width / 2 - center.x),
        height / 2 + magnification * (main.height / 2 - center.y),
      ]
    : undefined;
  return { pose, width, height, pixelRatio, exaggeration: main.exaggeration, lens };
}
