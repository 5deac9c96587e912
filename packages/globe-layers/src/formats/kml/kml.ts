import { quote } from '../../../../globe-feeds/src/quote.js';
import { buffersOf } from '../feature-table.js';
import type { Reader } from '../reader.js';
import { TableBuilder } from '../table-builder.js';
import { addFeatures } from '../xml/loose-properties.js';
import { KmlContents } from './kml-contents.js';
import { KmlLibrary } from './kml-document.js';
import { KmlLinks } from './kml-links.js';

/** The share of the time that parsing takes. */
const PARSE_SHARE = 0.6;

const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

/** KML, alone or with the other files of its KMZ. */
export default ((request, { transfer, progress }) => {
  const builder = new TableBuilder();
  const links = new KmlLinks(request);
  const library = new KmlLibrary(request.options, links, (sentence) => builder.warn(sentence));
  const document = library.open(request.files[0], (share) => progress(PARSE_SHARE * share));
  if (!document.root.children.some(({ name }) => /^(kml|document|folder|placemark|groundoverlay)$/.test(name))) {
    throw new Error('It is not KML: it has no "kml" element.');
  }
  const { features, overlays, leftOut } = new KmlContents(library, document);
  progress((1 + PARSE_SHARE) / 2);
  addFeatures(builder, features);

  const { withheld, missing } = links;
  if (withheld.size > 0) {
    builder.warn(
      `Not fetched: ${counted(withheld.size, 'picture')} on other sites. Dots stand in for icons, and overlays are left out. ` +
        'To fetch them, set the option "remoteImages".',
    );
  }
  if (missing.size > 0)
    builder.warn(`Not with the file: ${counted(missing.size, 'picture')}, such as ${quote([...missing][0])}.`);
  if (leftOut.size > 0)
    builder.warn(`Not shown: ${[...leftOut].map(([thing, count]) => counted(count, thing)).join(', ')}.`);
  const table = builder.finish({ overlays, name: document.name });
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;
