import { messageOf, quote } from '../../../../globe-feeds/src/quote.js';
import type { GroundOverlay } from '../feature-table.js';
import type { FeatureGeometry } from '../geojson-types.js';
import { childOf, numberOf, textOf, type Element } from '../xml/element.js';
import type { PendingFeature } from '../xml/loose-properties.js';
import type { KmlDocument, KmlLibrary } from './kml-document.js';
import { PlacemarkShape } from './kml-geometry.js';
import { kmlProperties } from './kml-properties.js';
import { colorOf } from './kml-styles.js';
import { overlayCorners } from './overlay-corners.js';

const MAX_LINK_DEPTH = 16;
const NOT_SHOWN: ReadonlyMap<string, string> = new Map([
  ['networklink', 'network link'],
  ['screenoverlay', 'screen overlay'],
  ['photooverlay', 'photo overlay'],
  ['model', 'model'],
  ['tour', 'tour'],
]);

/** Where in the tree an element is. */
interface Scope {
  readonly document: KmlDocument;
  readonly folders: readonly string[];
  readonly time: Element | undefined;
  readonly links: number;
}

/** Walks through folders and the links within an archive, and gathers what they hold. */
export class KmlContents {
  readonly features: PendingFeature[] = [];
  /** How many there are of each thing that is not shown. */
  readonly leftOut = new Map<string, number>();
  readonly #overlays: { readonly order: number; readonly overlay: GroundOverlay }[] = [];
  readonly #library: KmlLibrary;
  readonly #visited = new Set<KmlDocument>();

  constructor(library: KmlLibrary, document: KmlDocument) {
    this.#library = library;
    this.#visited.add(document);
    this.#walk(document.root, { document, folders: [], time: undefined, links: 0 });
  }

  /** The lowest first. */
  get overlays(): GroundOverlay[] {
    return [...this.#overlays].sort((a, b) => a.order - b.order).map(({ overlay }) => overlay);
  }

  #walk(parent: Element, outer: Scope): void {
    for (const element of parent.children) {
      const { name } = element;
      const scope = { ...outer, time: childOf(element, 'timestamp') ?? childOf(element, 'timespan') ?? outer.time };
      if (name === 'placemark') this.#placemark(element, scope);
      else if (name === 'groundoverlay') this.#overlay(element, scope);
      else if (name === 'kml' || name === 'document' || name === 'folder') {
        // The outermost document names the whole file.
        const title =
          name === 'folder' || (parent.name !== 'kml' && parent.name !== '') ? textOf(element, 'name') : undefined;
        this.#walk(element, title ? { ...scope, folders: [...scope.folders, title] } : scope);
      } else if (name !== 'networklink' || !this.#follow(element, scope)) this.#leaveOut(name, 1);
    }
  }

  #leaveOut(name: string, count: number): void {
    const words = NOT_SHOWN.get(name);
    if (words && count > 0) this.leftOut.set(words, (this.leftOut.get(words) ?? 0) + count);
  }

  #placemark(placemark: Element, { document, folders, time }: Scope): void {
    const { clock, schemas, styles } = document;
    let shape: PlacemarkShape | undefined;
    try {
      shape = new PlacemarkShape(placemark, clock);
      this.#leaveOut('model', shape.models);
    } catch (error) {
      document.warn(`The placemark in line ${document.xml.lineOf(placemark)} has no shape: ${messageOf(error)}`);
    }
    const times = shape?.times.some(Number.isFinite) ? shape.times : undefined;
    this.features.push({
      geometry: shape?.geometry,
      times,
      id: placemark.attributes?.get('id'),
      properties: kmlProperties(placemark, { schemas, clock, folders, time }, times ?? []),
      style: shape?.geometry && styles.of(placemark, shape, hasPoints(shape.geometry), folders.at(-1)),
    });
  }

  #overlay(element: Element, { document }: Scope): void {
    try {
      const href = textOf(element, 'icon', 'href');
      if (!href) throw new Error('it names no picture.');
      const corners = overlayCorners(element);
      const image = this.#library.links.overlay(href, document.file);
      if (!image) return;
      const overlay = { name: textOf(element, 'name'), image, corners, color: colorOf(element) };
      this.#overlays.push({ order: numberOf(element, 'draworder') ?? 0, overlay });
    } catch (error) {
      document.warn(`The ground overlay in line ${document.xml.lineOf(element)} is left out: ${messageOf(error)}`);
    }
  }

  /** False where the link leads out of the archive. A document is read once, however many links lead to it. */
  #follow(link: Element, scope: Scope): boolean {
    const href = textOf(link, 'link', 'href') ?? textOf(link, 'url', 'href') ?? '';
    const file = /\.kml$/i.test(href) ? this.#library.links.file(href, scope.document.file) : undefined;
    if (!file || scope.links === MAX_LINK_DEPTH) return false;
    try {
      const document = this.#library.open(file);
      if (this.#visited.has(document)) return true;
      this.#visited.add(document);
      const name = textOf(link, 'name');
      const folders = name ? [...scope.folders, name] : scope.folders;
      this.#walk(document.root, { ...scope, document, folders, links: scope.links + 1 });
    } catch (error) {
      this.#library.warn(`${quote(file.name)} is left out: ${messageOf(error)}`);
    }
    return true;
  }
}

function hasPoints(geometry: FeatureGeometry): boolean {
  return geometry.type === 'GeometryCollection' ? geometry.geometries.some(hasPoints) : geometry.type.endsWith('Point');
}
