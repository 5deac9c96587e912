import { makeReports, seededRandom } from '../objects.js';
import { FOCAL_PIXELS, HEIGHT, projector, RADIANS, RADIUS, START, TRAIL, WIDTH } from './scene.js';

/** Each object reports this often, so a tenth of them do each second. */
export const REPORT_MS = 10_000;
/** A reported position is off by up to this many degrees, about 10 m. Only a close view has that to blend. */
const NOISE = 1e-4;
const BATCH = 50_000;

function placesOf({ count, spread, camera }) {
  const world = makeReports(count, START);
  if (spread === 'world') return world;
  if (spread === 'visible') return world.filter(projector(camera, -60));
  const degreesPerPixel = camera.range / FOCAL_PIXELS / RADIUS / RADIANS;
  return world.map((object) => ({
    ...object,
    lon: camera.lon + ((object.lon / 360) * WIDTH * degreesPerPixel) / Math.cos(camera.lat * RADIANS),
    lat: camera.lat + (Math.sin(object.lat * RADIANS) / 2) * HEIGHT * degreesPerPixel,
    alt: 3000 + object.alt / 4,
  }));
}

/** The truth: seeded objects that fly great circles. Each report is a new object with a new id string, as a feed's is. */
export class Fleet {
  #columns;
  #order;
  #labelled;
  #positionsOnly;
  #random = seededRandom(11);
  #sent = 0;

  constructor(job) {
    const places = placesOf(job);
    const column = (name) => [name, new Float64Array(places.map((place) => place[name]))];
    this.count = places.length;
    this.#labelled = job.labels;
    this.#positionsOnly = job.positionsOnly;
    this.#columns = Object.fromEntries(['lon', 'lat', 'alt', 'speed', 'course'].map(column));
    // Shuffled, so that the reports of a frame are not neighbours in anyone's buffers.
    const order = (this.#order = new Uint32Array(this.count));
    for (let at = 0; at < this.count; at++) {
      const other = Math.floor(this.#random() * (at + 1));
      order[at] = order[other];
      order[other] = at;
    }
  }

  indexOf = (id) => parseInt(id, 16);

  /** Where an object truly is. */
  at(index, time) {
    const { lon, lat, alt, speed, course } = this.#columns;
    const arc = (speed[index] * (time - START)) / 1000 / RADIUS;
    const [sinArc, cosArc] = [Math.sin(arc), Math.cos(arc)];
    const [sinLat, cosLat] = [Math.sin(lat[index] * RADIANS), Math.cos(lat[index] * RADIANS)];
    const [east, north] = [Math.sin(course[index] * RADIANS), Math.cos(course[index] * RADIANS)];
    const turn = Math.atan2(east * sinArc, cosLat * cosArc - sinLat * sinArc * north) / RADIANS;
    return {
      id: index.toString(16).padStart(6, '0'),
      lon: ((lon[index] + turn + 540) % 360) - 180,
      lat: Math.asin(sinLat * cosArc + cosLat * sinArc * north) / RADIANS,
      alt: alt[index],
      time,
      speed: speed[index],
      course: (Math.atan2(east * cosLat, north * cosLat * cosArc - sinLat * sinArc) / RADIANS + 360) % 360,
    };
  }

  #report(index, time) {
    const report = this.at(index, time);
    report.lat = Math.max(-90, Math.min(90, report.lat + NOISE * (2 * this.#random() - 1)));
    if (this.#positionsOnly) report.speed = report.course = undefined;
    if (this.#labelled) report.properties = { callsign: `LG${1000 + (index % 9000)}` };
    return report;
  }

  /** Batches with the last `fixes` reports of every object before the start, oldest first. */
  *history(fixes = 1) {
    const times = new Float64Array(this.count);
    this.#order.forEach((index, rank) => (times[index] = START - REPORT_MS * (1 - rank / this.count)));
    for (let back = fixes - 1; back >= 0; back--) {
      for (let first = 0; first < this.count; first += BATCH) {
        const report = (_, at) => this.#report(first + at, times[first + at] - back * (1000 * TRAIL.seconds + 1));
        yield Array.from({ length: Math.min(BATCH, this.count - first) }, report);
      }
    }
  }

  /** The reports that have come due since the last call. */
  due(time) {
    const reports = [];
    const total = Math.floor((this.count * (time - START)) / REPORT_MS);
    while (this.#sent < total) reports.push(this.#report(this.#order[this.#sent++ % this.count], time));
    return reports;
  }

  /** The objects that a camera sees, with their pixels. */
  seenBy(camera, time, inset) {
    const project = projector(camera, inset);
    const seen = [];
    for (let index = 0; index < this.count; index++) {
      const pixel = project(this.at(index, time));
      if (pixel) seen.push({ index, ...pixel });
    }
    return seen;
  }
}
