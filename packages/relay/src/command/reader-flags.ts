import type { SourceSettings } from '../config/schema.js';
import { UsageError, type Flags } from './flags.js';

/** The flags that say how to read data. All commands take them. */
export const READER_FLAGS = [
  'format',
  'fields',
  'units',
  'id',
  'time-zone',
  'date-order',
  'decimal',
  'encoding',
] as const;

type ReaderFlags = Flags<'fields' | 'units'> & Pick<Flags<(typeof READER_FLAGS)[number]>, 'last'>;

/** The settings of a source that the flags stand for, not yet checked. */
export function readerSettings({ all, last }: ReaderFlags): Partial<SourceSettings> {
  const settings = {
    format: last.format as SourceSettings['format'],
    fields: pairs('fields', all.fields, (column) => (/^\d+$/.test(column) ? Number(column) : column)),
    units: pairs('units', all.units, (unit) => unit),
    id: last.id,
    timeZone: last['time-zone'],
    dateOrder: last['date-order'],
    decimal: last.decimal,
    encoding: last.encoding,
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

/** The flag that a setting came from. */
export function flagOf(path: string): string {
  const setting = path.replace(/^sources\[\d+\]\./, '').replace(/s\[\d+\]$|Seconds$/, '');
  return setting === 'name' || setting === 'url' ? `A source's ${setting}` : flagFor(setting);
}

/** A decoder names options as code and a config file spell them. This gives its message in terms of the flags. */
export function inFlags(message: string): string {
  return message
    .replace(/the option "(\w+)"/g, (_, option: string) => flagFor(option))
    .replace(/(?<=^|: )(?:timeZone|dateOrder|decimal|encoding|axisOrder)(?= must )/g, flagFor)
    .replace(/(?<=^|[:,] |\b(?:in|and|which|[Ss]et) )(fields|units)\.(\w+)/g, '--$1 $2');
}

/** How a call should word a decoder's messages. A config file spells options as the decoders do. */
export function wordingFor(args: readonly string[]): (message: string) => string {
  return args.some((arg) => /^--config(=|$)/.test(arg)) ? String : inFlags;
}

function flagFor(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function pairs(flag: string, lists: string[], convert: (value: string) => unknown): object | undefined {
  if (lists.length === 0) return undefined;
  const entries = lists.flatMap((list) => list.split(/,(?=\s*\w+=)/)).map((pair) => /^\s*(\w+)=(.+)$/.exec(pair));
  return Object.fromEntries(
    entries.map((match) => {
      if (match) return [match[1], convert(match[2])];
      const example = flag === 'units' ? 'alt=ft,speed=kn' : 'id=callsign,lon=x,lat=y';
      throw new UsageError(`--${flag} takes pairs, as in ${example}.`);
    }),
  );
}
