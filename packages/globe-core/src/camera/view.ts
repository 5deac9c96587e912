import { vec3 } from 'gl-matrix';
import {
  clamp,
  EARTH_RADIUS,
  RADIANS,
  toLonLat,
  toVector,
  vector,
  type Geocentric,
  type Geographic,
  type Vector,
  type WindowPoint,
} from '../geo/coordinates.js';
import { combine, cross, normalize } from '../geo/rotation.js';
import { HOME, toBearing, type CameraPose } from './pose.js';
import type { Extent } from '../geo/extent.js';
import { extentOfView } from './view-extent.js';

/** Degrees across the shorter side of the canvas, so that a phone held upright sees the whole globe too. */
const FIELD_OF_VIEW = 40;

/** The near plane as a share of the distance to the nearest thing expected: the ground, or the point looked at. */
const NEAR_SHARE = 0.05;

/** A round patch of the globe with the air above it: the shape in which groups of things are culled. */
export interface Cap {
  /** The middle, on the unit sphere. */
  readonly center: Geocentric;
  /** Radians from the middle to the rim. */
  readonly angle: number;
  /** Metres that its contents reach above or below the surface, before exaggeration. */
  readonly height: number;
}

/** A rectangle on the canvas, in CSS pixels. */
export interface WindowRectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface ViewSettings {
  readonly pose: CameraPose;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  readonly exaggeration: number;
  /** The part of the canvas that is being drawn, where that is not all of it. */
  readonly region?: WindowRectangle;
  /** A magnified view's focal length, and its pixel that lies straight ahead. */
  readonly lens?: readonly [focalLength: number, x: number, y: number];
}

/** What the camera sees: conversions between geographic, geocentric and window coordinates, and culling. */
export class View {
  /** Column-major. It takes metres from the eye, along the geocentric axes, to clip space. */
  readonly viewProjection = new Float64Array(16);
  /** Whether this is a magnified part of a globe's picture, as a mirror draws it. */
  declare readonly magnified?: true;
  /** @internal The camera's position in globe radii, and its axes. */
  axes = { eye: vector(), right: vector(), up: vector(), forward: vector() };
  #settings: ViewSettings = { pose: HOME, width: 0, height: 0, pixelRatio: 1, exaggeration: 1 };
  #focalLength!: number;
  /** The pixel that lies straight ahead. */
  #x!: number;
  #y!: number;
  #eyeRadius = 1;

  /** @internal */
  constructor(settings: Partial<ViewSettings> = {}) {
    this.update(settings);
  }

  /** CSS pixels. */
  get width(): number {
    return this.#settings.width;
  }

  get height(): number {
    return this.#settings.height;
  }

  /** Device pixels per CSS pixel. */
  get pixelRatio(): number {
    return this.#settings.pixelRatio;
  }

  /** The factor on every height. */
  get exaggeration(): number {
    return this.#settings.exaggeration;
  }

  get eye(): Geocentric {
    const [x, y, z] = this.axes.eye;
    return { x, y, z };
  }

  /** Metres from the camera down to the globe. */
  get eyeHeight(): number {
    return (this.#eyeRadius - 1) * EARTH_RADIUS;
  }

  /** A thing of size s at depth d covers `s * focalLength / d` CSS pixels. */
  get focalLength(): number {
    return this.#focalLength;
  }

  /** @internal A new object after every change, so that it can key a cache. */
  get settings(): ViewSettings {
    return this.#settings;
  }

  /** @internal Metres from the camera to the horizon. */
  get horizonDistance(): number {
    return tangentLength(this.#eyeRadius) * EARTH_RADIUS;
  }

  /** @internal */
  update(changes: Partial<ViewSettings>): void {
    const { pose, width, height, exaggeration, lens } = (this.#settings = { ...this.#settings, ...changes });
    const { up: vertical, right } = toBearing(pose);
    const ahead = cross(vertical, right);
    const [sin, cos] = [Math.sin(pose.tilt * RADIANS), Math.cos(pose.tilt * RADIANS)];
    const forward = combine(ahead, sin, vertical, -cos);
    const up = combine(ahead, cos, vertical, sin);
    const eye = combine(vertical, 1 + (pose.alt * exaggeration) / EARTH_RADIUS, forward, -pose.range / EARTH_RADIUS);
    this.axes = { eye, right, up, forward };
    this.#eyeRadius = vec3.length(eye);
    [this.#focalLength, this.#x, this.#y] = lens ?? [
      Math.max(1, Math.min(width, height)) / 2 / Math.tan((FIELD_OF_VIEW / 2) * RADIANS),
      width / 2,
      height / 2,
    ];

    // With the near plane tied to the height, depth steps stay near 15 m at the horizon from any height,
    // and the far plane can lie at infinity.
    const near = NEAR_SHARE * Math.min(pose.range, this.eyeHeight);
    // A row is an axis of the camera, scaled from pixels to clip space. A lens adds a share of the depth, which shifts.
    const [across, down] = [2 / Math.max(1, width), 2 / Math.max(1, height)];
    const rows = [
      combine(right, across * this.#focalLength, forward, across * (this.#x - width / 2)),
      combine(up, down * this.#focalLength, forward, down * (height / 2 - this.#y)),
      forward,
      forward,
    ];
    this.viewProjection.set([0, 1, 2].flatMap((column) => rows.map((row) => row[column])));
    this.viewProjection[14] = -2 * near;
  }

  /** @internal A copy that stays as it is when the camera moves. */
  with(changes: Partial<ViewSettings>): View {
    return new View({ ...this.#settings, ...changes });
  }

  /** Heights are exaggerated on the way in, and brought back on the way out. */
  geographicToGeocentric(position: Geographic): Geocentric {
    const [x, y, z] = this.#toVector(position);
    return { x, y, z };
  }

  geocentricToGeographic({ x, y, z }: Geocentric): Required<Geographic> {
    return { ...toLonLat([x, y, z]), alt: ((Math.hypot(x, y, z) - 1) * EARTH_RADIUS) / this.exaggeration };
  }

  /** Undefined behind the camera. A point behind the globe has a pixel too: ask `isVisible`. */
  geographicToWindow(position: Geographic): WindowPoint | undefined {
    return this.geocentricToWindow(this.geographicToGeocentric(position));
  }

  geocentricToWindow({ x, y, z }: Geocentric): WindowPoint | undefined {
    const { eye, right, up, forward } = this.axes;
    const offset = combine([x, y, z], 1, eye, -1);
    const scale = this.#focalLength / vec3.dot(offset, forward);
    if (!(scale > 0 && scale < Infinity)) return undefined;
    return { x: this.#x + vec3.dot(offset, right) * scale, y: this.#y - vec3.dot(offset, up) * scale };
  }

  /** The ground under a pixel, or undefined in the sky. */
  windowToGeographic(point: WindowPoint): Required<Geographic> | undefined {
    const ground = this.groundAt(point);
    return ground && { ...toLonLat(ground), alt: 0 };
  }

  windowToGeocentric(point: WindowPoint): Geocentric | undefined {
    const ground = this.groundAt(point);
    return ground && { x: ground[0], y: ground[1], z: ground[2] };
  }

  /** @internal */
  groundAt({ x, y }: WindowPoint): Vector | undefined {
    const { eye, right, up, forward } = this.axes;
    const aside = combine(right, x - this.#x, up, this.#y - y);
    const ray = normalize(combine(forward, this.#focalLength, aside, 1));
    const toMiddle = -vec3.dot(eye, ray);
    const tangentSquared = tangentLength(this.#eyeRadius) ** 2;
    const discriminant = toMiddle ** 2 - tangentSquared;
    if (!(toMiddle > 0 && discriminant >= 0)) return undefined;
    // The root in the form that does not subtract nearly equal numbers when the camera is low.
    return combine(eye, 1, ray, tangentSquared / (toMiddle + Math.sqrt(discriminant)));
  }

  /** Metres from the eye along the geocentric axes: what `lg_project` takes, and small enough for float32. */
  fromEye(position: Geographic): Vector {
    return combine(this.#toVector(position), EARTH_RADIUS, this.axes.eye, -EARTH_RADIUS);
  }

  /** Whether a point is in front of the horizon and within `margin` pixels of what is being drawn. */
  isVisible(position: Geographic, margin = 0): boolean {
    const point = this.#toVector(position);
    const reach = tangentLength(this.#eyeRadius) + tangentLength(vec3.length(point));
    return vec3.distance(point, this.axes.eye) <= reach && this.#inset(point[0], point[1], point[2], margin) >= 0;
  }

  /** The box round the ground in view. With sky on the canvas, it holds the whole horizon. */
  get extent(): Extent {
    return extentOfView(this);
  }

  /** How much of a cap is visible. It errs towards 'partly'. `margin` is how far symbols reach, in pixels. */
  classify({ center: { x, y, z }, angle, height }: Cap, margin = 0): 'outside' | 'partly' | 'inside' {
    const { eye } = this.axes;
    const lift = (height * this.exaggeration) / EARTH_RADIUS;
    const fromNadir = Math.acos(clamp((x * eye[0] + y * eye[1] + z * eye[2]) / this.#eyeRadius, -1, 1));
    const horizon = Math.acos(1 / this.#eyeRadius);
    if (fromNadir - angle > horizon + Math.acos(1 / (1 + lift))) return 'outside';
    const radius = 2 * Math.sin(Math.min(angle, Math.PI) / 2) + lift;
    const inset = this.#inset(x, y, z, margin);
    if (inset < -radius) return 'outside';
    return inset > radius && fromNadir + angle < horizon ? 'inside' : 'partly';
  }

  #toVector({ lon, lat, alt }: Geographic): Vector {
    return toVector(lon, lat, 1 + ((alt ?? 0) * this.exaggeration) / EARTH_RADIUS);
  }

  /** How far a point lies inside the nearest of the four planes that bound the drawn region, in globe radii. */
  #inset(x: number, y: number, z: number, margin: number): number {
    const { eye, right, up, forward } = this.axes;
    const { width, height, region } = this.#settings;
    const focal = this.#focalLength;
    // It runs for every cell that a frame culls, so it builds no vector.
    const dx = x - eye[0];
    const dy = y - eye[1];
    const dz = z - eye[2];
    const depth = dx * forward[0] + dy * forward[1] + dz * forward[2];
    const across = dx * right[0] + dy * right[1] + dz * right[2];
    const upwards = dx * up[0] + dy * up[1] + dz * up[2];
    return Math.min(
      insidePlane(depth, across, (region?.right ?? width) - this.#x + margin, focal),
      insidePlane(depth, -across, this.#x - (region?.left ?? 0) + margin, focal),
      insidePlane(depth, upwards, this.#y - (region?.top ?? 0) + margin, focal),
      insidePlane(depth, -upwards, (region?.bottom ?? height) - this.#y + margin, focal),
    );
  }
}

/** How far a point lies within the plane through the eye that meets the screen `limit` pixels aside. */
function insidePlane(depth: number, aside: number, limit: number, focal: number): number {
  return (depth * limit - aside * focal) / Math.sqrt(limit * limit + focal * focal);
}

/** From a point at `radius` to its horizon. Two points see each other when no further apart than their two tangents. */
function tangentLength(radius: number): number {
  return Math.sqrt(Math.max(0, (radius - 1) * (radius + 1)));
}
