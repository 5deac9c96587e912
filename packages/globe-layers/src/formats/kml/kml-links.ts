import { extensionOf } from '../intake/file-names.js';
import type { NamedBytes, ReadRequest } from '../reader.js';

const IMAGE_TYPES: Readonly<Record<string, string>> = { jpg: 'jpeg', svg: 'svg+xml', tif: 'tiff' };
const ABSOLUTE = /^([a-z][a-z\d+.-]*:|[/\\]{2})/i;

/** Archives are made on systems that ignore letter case, and part folders with either slash. */
function keyOf(path: string): string {
  const steps: string[] = [];
  for (const step of path.normalize().toLowerCase().split(/[/\\]/)) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

function unescapedPath(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}

const typeOf = ({ name }: NamedBytes): string => {
  const extension = extensionOf(name);
  return `image/${Object.hasOwn(IMAGE_TYPES, extension) ? IMAGE_TYPES[extension] : extension.replace(/\W/g, '')}`;
};

/** Finds what a document links to. It fetches nothing, and gives out only the addresses that may be fetched. */
export class KmlLinks {
  /** Pictures on other sites. */
  readonly withheld = new Set<string>();
  /** Pictures that should have come with the file. */
  readonly missing = new Set<string>();
  readonly #files: ReadonlyMap<string, NamedBytes>;
  readonly #request: ReadRequest;
  readonly #dataUrls = new Map<NamedBytes, string>();

  constructor(request: ReadRequest) {
    this.#request = request;
    this.#files = new Map(request.files.map((file) => [keyOf(file.name), file]));
  }

  /** A file of the same archive. */
  file(href: string, from: NamedBytes): NamedBytes | undefined {
    if (ABSOLUTE.test(href)) return undefined;
    const paths = [href, unescapedPath(href)].flatMap((path) => [`${from.name || '_'}/../${path}`, path]);
    return paths.map((path) => this.#files.get(keyOf(path))).find(Boolean);
  }

  icon(href: string, from: NamedBytes): string | undefined {
    const file = this.file(href, from);
    if (!file) return this.#address(href);
    let url = this.#dataUrls.get(file);
    if (url === undefined) {
      let binary = '';
      for (let at = 0; at < file.bytes.length; at += 8192)
        binary += String.fromCharCode(...file.bytes.subarray(at, at + 8192));
      this.#dataUrls.set(file, (url = `data:${typeOf(file)};base64,${btoa(binary)}`));
    }
    return url;
  }

  overlay(href: string, from: NamedBytes): Blob | string | undefined {
    const file = this.file(href, from);
    return file ? new Blob([file.bytes as Uint8Array<ArrayBuffer>], { type: typeOf(file) }) : this.#address(href);
  }

  #address(href: string): string | undefined {
    if (/^data:image\//i.test(href)) return href;
    const { url, options } = this.#request;
    // To its documents, an archive is a folder.
    const base = href.startsWith('../') ? url?.replace(/\.kmz(?=$|[?#])/i, '$&/') : url;
    const address = URL.canParse(href, base) ? new URL(href, base) : undefined;
    if (!address || !/^https?:$/.test(address.protocol)) return void this.missing.add(href);
    const beside = base !== undefined && !ABSOLUTE.test(href) && address.origin === new URL(base).origin;
    return beside || options.remoteImages === true ? address.href : void this.withheld.add(href);
  }
}
