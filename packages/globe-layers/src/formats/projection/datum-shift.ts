import proj4 from 'proj4';
import type { CoordinateSystem } from './coordinate-system.js';
import { WGS84, type Shift } from './datums.js';

/** From this many metres of published error on, the user is told. */
const NOTABLE_ERROR = 2;

/** NAD83 and its like are taken for WGS84 by everybody, at a published error of up to this. */
const USUAL_ERROR = 4;

/** Degrees. Data spills over the edge of a shift's area and must not tear there. Farther out, no shift means anything. */
const MARGIN = 1;

/** Brings degrees on a datum to WGS84. As PROJ does, it takes the most accurate shift that holds at each point. */
export class DatumShift {
  readonly #system: CoordinateSystem;
  readonly #shifts: readonly Shift[];
  /** The shifts that were used. Those that change nothing have no converter. */
  readonly #converters = new Map<Shift, proj4.Converter | undefined>();
  #strayed = false;

  constructor(system: CoordinateSystem) {
    this.#system = system;
    const { ownShift: parameters, datum } = system;
    this.#shifts = parameters ? [{ box: [-180, -90, 180, 90], accuracy: 0, parameters }] : (datum?.shifts ?? []);
  }

  apply(position: number[]): number[] {
    if (this.#shifts.length === 0) return position;
    let best: Shift | undefined;
    for (const shift of this.#shifts) {
      // The box of a shift for the sea takes in much land.
      const isBetter = !best || (shift.accuracy < best.accuracy && !shift.offshore);
      if (isBetter && degreesOutside(shift, position) === 0) best = shift;
    }
    const shift =
      best ?? this.#shifts.reduce((a, b) => (degreesOutside(b, position) < degreesOutside(a, position) ? b : a));
    if (!this.#converters.has(shift)) this.#converters.set(shift, this.#converterFor(shift));
    const converter = this.#converters.get(shift);
    if (converter && !best) this.#strayed = true;
    return converter && (best || degreesOutside(shift, position) < MARGIN) ? converter.forward(position) : position;
  }

  /** What may be off in the positions so far. */
  get warnings(): string[] {
    const { datum, datumName, grid } = this.#system;
    const name = datum?.name ?? datumName;
    const advice = 'To give a shift, set the option "crs" to a PROJ string with +towgs84.';
    if (this.#shifts.length === 0) {
      if (datum?.code === WGS84 || (!grid && !name && this.#hasModernEllipsoid)) return [];
      const subject = grid
        ? `The grid ${grid} is not at hand`
        : `No shift to WGS84 is known for ${name ? `the datum ${name}` : 'a datum with no name'}`;
      const error = this.#hasModernEllipsoid && !grid ? 'a few metres or more' : 'hundreds of metres';
      return [`${subject}, so positions are not shifted and may be off by ${error}. ${advice}`];
    }
    if (this.#strayed) {
      return [
        `Some positions are outside the area of the datum ${name}, where no shift to WGS84 is published. They may be off by hundreds of metres.`,
      ];
    }
    const errors = [...this.#converters].map(([{ accuracy }, moves]) =>
      moves || accuracy > USUAL_ERROR ? accuracy : 0,
    );
    const error = Math.max(0, ...errors);
    if (error < NOTABLE_ERROR) return [];
    const amount = Number.isFinite(error) ? `positions may be off by about ${error} m` : 'its accuracy is not known';
    return [`The shift from the datum ${name} to WGS84 is approximate: ${amount}.`];
  }

  get #hasModernEllipsoid(): boolean {
    const { a, b } = this.#system;
    return Math.abs(a - 6378137) < 1 && Math.abs(b - 6356752.3) < 1;
  }

  #converterFor({ parameters }: Shift): proj4.Converter | undefined {
    if (this.#hasModernEllipsoid && parameters.every((value) => value === 0)) return undefined;
    const { a, b } = this.#system;
    return proj4(`+proj=longlat +a=${a} +b=${b} +towgs84=${parameters.join()}`, 'WGS84');
  }
}

function degreesOutside({ box }: Shift, position: number[]): number {
  const width = box[2] - box[0] + (box[2] < box[0] ? 360 : 0);
  const pastWest = (position[0] - box[0] + 1080) % 360;
  const across = pastWest <= width ? 0 : Math.min(pastWest - width, 360 - pastWest);
  return Math.max(across, box[1] - position[1], position[1] - box[3]);
}
