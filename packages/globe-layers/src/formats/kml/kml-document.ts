import { quote } from '../../../../globe-feeds/src/quote.js';
import type { Warn } from '../file-text.js';
import type { NamedBytes, ReadOptions } from '../reader.js';
import { childOf, textOf, type Element } from '../xml/element.js';
import { XmlDocument } from '../xml/xml-document.js';
import { XmlTimes } from '../xml/xml-values.js';
import type { KmlLinks } from './kml-links.js';
import { addSchema, type Schemas } from './kml-properties.js';
import { KmlStyles } from './kml-styles.js';

const PROSE = new Set(['name', 'description', 'snippet', 'text', 'value', 'simpledata']);
const RECORDS = new Set(['placemark', 'groundoverlay']);

/** The documents of one file or archive. Each is parsed once, when it is first needed. */
export class KmlLibrary {
  readonly options: ReadOptions;
  readonly links: KmlLinks;
  readonly warn: Warn;
  readonly #documents = new Map<NamedBytes, KmlDocument>();

  constructor(options: ReadOptions, links: KmlLinks, warn: Warn) {
    [this.options, this.links, this.warn] = [options, links, warn];
  }

  open(file: NamedBytes, progress?: (share: number) => void): KmlDocument {
    let document = this.#documents.get(file);
    if (!document) {
      const warn: Warn =
        this.#documents.size === 0 ? this.warn : (sentence) => this.warn(`In ${quote(file.name)}: ${sentence}`);
      this.#documents.set(file, (document = new KmlDocument(file, this, warn, progress)));
    }
    return document;
  }
}

/** One parsed document, with what its placemarks refer to. */
export class KmlDocument {
  readonly file: NamedBytes;
  readonly xml: XmlDocument;
  readonly root: Element;
  readonly clock: XmlTimes;
  readonly styles: KmlStyles;
  readonly schemas: Schemas = new Map();
  readonly warn: Warn;
  readonly #selectors = new Map<string, Element>();

  constructor(file: NamedBytes, library: KmlLibrary, warn: Warn, progress?: (share: number) => void) {
    const { options, links } = library;
    [this.file, this.warn] = [file, warn];
    this.xml = new XmlDocument(file.bytes, options.encoding, warn);
    this.clock = new XmlTimes(this.xml, options, warn);
    const take = (element: Element): boolean => {
      const id = element.attributes?.get('id');
      if (id && (element.name === 'style' || element.name === 'stylemap')) this.#selectors.set(id, element);
      if (element.name === 'schema') addSchema(this.schemas, element);
      // Google Earth's web version wraps each style, and puts the id on the wrapper.
      const wrapped = element.name === 'cascadingstyle' ? childOf(element, 'style') : undefined;
      if (id && wrapped) this.#selectors.set(id, wrapped);
      return false;
    };
    this.root = this.xml.parse({ prose: PROSE, records: RECORDS, take, progress });
    this.styles = new KmlStyles({
      find: (url) => {
        const [path, id] = url.includes('#') ? url.split('#') : ['', url];
        const other = /\.kml$/i.test(path) ? links.file(path, file) : undefined;
        return (other ? library.open(other) : this).#selectors.get(id);
      },
      icon: (href) => links.icon(href, file),
    });
  }

  get name(): string | undefined {
    const top = childOf(this.root, 'kml') ?? this.root;
    return textOf(top, 'document', 'name') ?? textOf(top, 'folder', 'name');
  }
}
