import { quote } from '../quote.js';
import type { TrackReport } from '../report.js';
import type { BatchBuilder } from './batch-builder.js';
import { AIRCRAFT } from './defaults.js';
import { known } from './fields.js';
import type { Format } from './format.js';
import { eachLine } from './lines.js';
import { SbsClock } from './sbs-clock.js';
import { FOOT, FOOT_PER_MINUTE, KNOT } from './units.js';

/** The start of a record and its delimiter. A spreadsheet may have saved the file with semicolons or tabs. */
const RECORD = /(?<![A-Za-z])(MSG|MLAT|SEL|ID|AIR|STA|CLK)([,;\t]) ?\d?\2/;
const WHOLE_START = /(?<![A-Za-z])(?:MSG|MLAT)([,;\t]) ?[1-8]\1(?:[ \d-]{0,12}\1){2} ?~?[\dA-Fa-f]{6} ?\1/;

/** A line has 22. With fewer than this, the cut may have fallen inside a value. */
const LEAST_FIELDS = 19;

/** No airfield is higher. Above it, a set ground flag is a fault of reception. */
const HIGHEST_GROUND = 15_000 * FOOT;

/** SBS-1, or BaseStation: the lines that dump1090 and readsb send on port 30003. */
export default {
  shape: 'lines such as "MSG,3,1,1,4B1234,…"',
  snapshot: false,
  defaults: AIRCRAFT,
  recognises: ({ head }, _, named) => (named ? RECORD : WHOLE_START).test(unquoted(head)),
  open(options) {
    const clock = new SbsClock(options.timeZone);
    return {
      read: (message, batch) => eachLine(message, batch, (line) => readLine(line, message.arrival, clock, batch)),
    };
  },
} satisfies Format;

/** No field can hold a delimiter, so a spreadsheet's quotes mean nothing. */
function unquoted(text: string): string {
  return text.replaceAll('"', '');
}

function readLine(quoted: string, arrival: number | undefined, clock: SbsClock, batch: BatchBuilder): void {
  const line = unquoted(quoted);
  const start = RECORD.exec(line);
  if (!start) {
    if (/^(#|sep=.?$|[,;\s]*$)/.test(line)) return;
    throw new Error(`${quote(line)} is not an SBS record, which starts with "MSG,".`);
  }
  const [, kind, delimiter] = start;
  if (kind !== 'MSG' && kind !== 'MLAT') return void batch.skipped++;

  const fields = line
    .slice(start.index)
    .split(delimiter)
    .map((field) => (delimiter === ',' ? field : field.replace(',', '.')).trim())
    // pandas writes the whole numbers of a column with gaps so, flags and squawks too.
    .map((field) => (field.endsWith('.0') ? field.slice(0, -2) : field));
  // Lines are trimmed, which takes empty last fields along where tabs part them.
  if (delimiter === '\t') while (fields.length < LEAST_FIELDS) fields.push('');
  if (fields.length < LEAST_FIELDS) throw new Error(`the record is cut short: it has ${fields.length} of 22 fields.`);
  if (!/^~?[\da-f]{6}$/i.test(fields[4]))
    throw new Error(`the address ${quote(fields[4])} is not 6 hexadecimal digits.`);

  const values = readValues(fields, kind === 'MLAT');
  const time = arrival ?? clock.read(fields[6], fields[7], line.slice(0, start.index));
  // Live times are by our own clock, and say nothing of the receiver's.
  if (arrival === undefined && time !== undefined) batch.time = time;
  if (Object.keys(values).length === 0) batch.skipped++;
  // In lower case, as readsb's JSON and OpenSky write it.
  else batch.push({ id: fields[4].toLowerCase(), ...values, ...known({ time }) });
}

function readValues(fields: readonly string[], multilaterated: boolean): Omit<TrackReport, 'id'> {
  const [callsign, altitude, speed, track, lat, lon, rate, squawk, , emergency, , ground] = fields.slice(10);
  const alt = feet('altitude', altitude, FOOT);
  const flagged = fields[1] === '2' ? true : flag(ground);
  const onGround = flagged && alt !== undefined && alt > HIGHEST_GROUND ? undefined : flagged;
  const alarm = squawk === '' ? undefined : flag(emergency);
  const properties = known({
    callsign: callsignOf(callsign),
    squawk: squawk === '' ? undefined : squawk.padStart(4, '0'),
    // Some receivers write 0 on every line, so the flag counts only beside the squawk that it comes from.
    emergency: alarm === undefined ? undefined : alarm ? 'general' : 'none',
    onGround,
    source: multilaterated ? 'MLAT' : undefined,
  });
  return known({
    lon: decimal('longitude', lon),
    lat: decimal('latitude', lat),
    alt: onGround ? 0 : alt,
    speed: decimal('speed', speed, KNOT),
    course: decimal('track', track),
    verticalRate: onGround ? 0 : feet('vertical rate', rate, FOOT_PER_MINUTE),
    properties: Object.keys(properties).length > 0 ? properties : undefined,
  });
}

/** Receivers pad it with spaces, NULs, "@" or "_". */
function callsignOf(text: string): string | undefined {
  const callsign = text.replace(/[@_\0]/g, ' ').trim();
  if (/^[ -~]*$/.test(callsign)) return callsign || undefined;
  throw new Error(`the call sign ${quote(text)} has characters that no transponder sends.`);
}

/** dump1090 puts an H after a value that comes from satellites and not from air pressure. */
function decimal(name: string, text: string, scale = 1): number | undefined {
  if (text === '') return undefined;
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)H?$/.test(text)) return scale * parseFloat(text);
  throw new Error(`${name} ${quote(text)} is not a number.`);
}

/** Receivers write whole feet, so three decimals are more likely a spreadsheet's mark for thousands. */
function feet(name: string, text: string, scale: number): number | undefined {
  if (!/^-?[1-9]\d?\.\d{3}$/.test(text)) return decimal(name, text, scale);
  throw new Error(`${name} ${quote(text)} may mean thousands. Save the file without thousands separators.`);
}

/** True is written -1. */
function flag(text: string | undefined): boolean | undefined {
  return text === '0' ? false : text === '-1' || text === '1' ? true : undefined;
}
