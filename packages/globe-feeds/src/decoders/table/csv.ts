import { quote } from '../../quote.js';
import type { FeedDefaults, TrackReport } from '../../report.js';
import type { Format } from '../format.js';
import type { FormatOptions } from '../format-options.js';
import { checkEncoding } from '../text.js';
import { angleTexts, usualAngle, type AngleText } from './angle-columns.js';
import { FIELDS, readName } from './column-names.js';
import { planColumns, type Plan } from './column-plan.js';
import { FieldMapper } from './field-map.js';
import { isUnitRow, TOTAL } from './layout.js';
import { someRow, TableReader, type ReadRow, type TableKind } from './table-reader.js';

/** A list of places: nothing in it moves or goes stale. */
const TIMELESS: FeedDefaults = { liveSeconds: Infinity, expireSeconds: Infinity };

/** Comma-separated values, and their kin with semicolons, tabs or bars. */
export default {
  shape: 'a header row with columns for longitude and latitude (name them in "fields" if their names are unusual)',
  snapshot: false,
  recognises: (message, options, named) =>
    someRow(message, (cells) => {
      if (isHeadless(options)) return true;
      const { columns } = planColumns(cells, options);
      return Boolean(columns.lon && columns.lat) || (named && resemblesHeader(cells, options));
    }),
  open(options) {
    checkEncoding(options.encoding);
    const kind = new PositionTable(options);
    const table = new TableReader(kind);
    return {
      read(message, batch) {
        table.read(message, batch);
        batch.defaults = kind.defaults;
      },
      end(batch) {
        table.end(batch);
        batch.defaults = kind.defaults;
      },
    };
  },
} satisfies Format;

function isHeadless({ fields }: FormatOptions): boolean {
  return typeof fields?.lon === 'number' && typeof fields.lat === 'number';
}

function resemblesHeader(cells: readonly string[], options: FormatOptions): boolean {
  return [{}, options].some((each) => Object.keys(planColumns(cells, each).columns).length > 1);
}

class PositionTable implements TableKind {
  readonly headless: boolean;
  defaults: FeedDefaults | undefined;
  readonly #options: FormatOptions;
  readonly #mapper: FieldMapper;
  /** The last row that was nearly a header, and whether a row as wide has come after it. */
  #nearly: { width: number; fault: string; followed: boolean } | undefined;

  constructor(options: FormatOptions) {
    this.#options = options;
    this.#mapper = new FieldMapper(options, true);
    this.headless = isHeadless(options);
  }

  header(cells: readonly string[], delimiter: string): ReadRow | undefined {
    const names = this.headless ? cells.map(() => '') : cells;
    const plan = planColumns(names, this.#options);
    const fault = this.#missing(plan, names);
    if (fault) {
      if (resemblesHeader(cells, this.#options)) this.#nearly = { width: cells.length, fault, followed: false };
      else if (this.#nearly?.width === cells.length) this.#nearly.followed = true;
      return undefined;
    }
    this.#mapper.numbers.wary = delimiter === ';';
    const { time, date, speed } = plan.columns;
    this.defaults = time || date || speed || plan.defaults?.kind ? plan.defaults : { ...TIMELESS, ...plan.defaults };
    return this.#rowReader(names, plan);
  }

  explain(ended: boolean): string | undefined {
    return ended || this.#nearly?.followed ? this.#nearly?.fault : undefined;
  }

  #missing({ columns }: Plan, names: readonly string[]): string | undefined {
    const { fields = {}, id } = this.#options;
    const header = (): string => `the header has ${names.slice(0, 20).map(quote).join(', ')}`;
    const lost = FIELDS.find((field) => fields[field] != null && fields[field] !== '#' && !columns[field]);
    if (lost) return `fields.${lost} names ${quote(fields[lost])}, but ${header()}.`;
    const axis = columns.lon ? (columns.lat ? undefined : 'lat') : 'lon';
    if (axis) return `No column is known to hold "${axis}": ${header()}. Name it in fields.${axis}.`;
    if (!columns.id && columns.time && id === undefined && fields.id !== '#') {
      return (
        `No column is known to hold the id: ${header()}. Name it in fields.id, ` +
        'or set fields.id to "#" if each row is another object, or set the option "id" if all are one.'
      );
    }
    return Object.values(columns).find(({ fault }) => fault)?.fault;
  }

  #rowReader(names: readonly string[], headerPlan: Plan): ReadRow {
    const { id, fields } = this.#options;
    let plan = headerPlan;
    let rows = 0;
    const withAngles = angleJoiner(names, headerPlan);
    return (cells) => {
      if (rows++ === 0 && !this.headless && isUnitRow(cells, plan.measures)) {
        plan = withUnits(plan, names, cells, this.#options);
        rows = 0;
        return undefined;
      }
      if (!this.headless && cells.length > names.length && cells.slice(names.length).some(Boolean)) {
        throw new Error(
          `it has ${cells.length} cells and the header ${names.length}. Quote a cell that holds the separator.`,
        );
      }
      const draft = this.#read(plan, withAngles(cells));
      const placed = 'lat' in draft || 'lon' in draft;
      if (cells.length < names.length && !placed)
        throw new Error(`it has only ${cells.length} of ${names.length} cells.`);
      if (!placed && cells.filter(Boolean).length < 2)
        throw new Error(`it has nothing but ${quote(cells.find(Boolean))}.`);
      if (TOTAL.test(cells[0]) && !(placed && (!plan.columns.time || 'time' in draft))) {
        throw new Error('it is a row of totals.');
      }
      if (!plan.columns.id) draft.id = fields?.id === '#' || id === undefined ? String(rows) : id;
      else if (!draft.id) throw new Error(`its id, in ${quote(plan.columns.id.name)}, is empty.`);
      return draft as unknown as TrackReport;
    };
  }

  #read(plan: Plan, cells: readonly string[]): Record<string, unknown> {
    try {
      return this.#mapper.readValues(plan, cells);
    } catch (error) {
      const id = plan.columns.id && cells[plan.columns.id.index];
      throw id ? new Error(`id ${quote(id)}: ${(error as Error).message}`, { cause: error }) : error;
    }
  }
}

/** Brings minutes, seconds and hemispheres into the two cells of a row's place. The first row with a place shows where they are. */
function angleJoiner(names: readonly string[], { columns }: Plan): (cells: readonly string[]) => readonly string[] {
  const axes = [columns.lon, columns.lat].flatMap((column) => (column?.steps.length === 0 ? column.index : []));
  let angles: readonly AngleText[] | undefined;
  return (cells) => {
    if (axes.length < 2 || !axes.every((at) => names[at] && cells[at])) return cells;
    angles ??= angleTexts(names, [cells], axes) ?? [];
    if (angles.length === 0 && axes.every((at) => /^[-\d.,][\d.,]*$/.test(cells[at]))) return cells;
    const joined = [...cells];
    for (const [axis, at] of axes.entries()) joined[at] = usualAngle(angles[axis]?.(cells) ?? cells[at]);
    return joined;
  };
}

function withUnits(plan: Plan, names: readonly string[], units: readonly string[], options: FormatOptions): Plan {
  const used = new Set(Object.values(plan.columns).flatMap(({ field, index }) => (field === 'id' ? [] : index)));
  const named = names.map((name, at) => {
    const unit = units[at]?.replace(/^[([]|[)\]]$/g, '').replace(/^degrees_\w+/, '');
    return used.has(at) && unit && !readName(name).unit ? `${name} (${unit})` : name;
  });
  return planColumns(named, options);
}
