import { isObject } from '../check-report.js';
import { objectIdOf, omitsFeatures } from '../decoders/arcgis-answer.js';
import { checkSize, toText } from '../decoders/text.js';
import { HttpError } from './http-request.js';

/** Services send 1,000 or 2,000 features a page. This ends a poll where one never stops. */
const MAX_PAGES = 500;

type Page = Record<string, unknown> & { features: unknown[] };

/**
 * Fetches the rest of an ArcGIS query that its service has cut short, and gives all as one answer. That answer still
 * says `exceededTransferLimit` where the rest cannot be had. An answer that is whole is given back as it is.
 */
export async function withAllPages(
  first: ArrayBuffer,
  url: URL,
  fetchPage: (url: URL) => Promise<ArrayBuffer>,
): Promise<ArrayBuffer | string> {
  // Only what has to be paged is parsed here, away from the decoder's worker.
  const head = /"exceededTransferLimit"\s*:\s*true/.test(new TextDecoder().decode(first)) && pageIn(first);
  if (!head || !omitsFeatures(head)) return first;
  const wanted = Number(url.searchParams.get('resultRecordCount')) || Infinity;
  let offset = Number(url.searchParams.get('resultOffset')) || 0;
  const texts = new Map<string, string>();
  let size = 0;
  let whole = false;
  let page: Page | undefined = head;
  for (let count = 1; page; count++) {
    const before = texts.size;
    for (const feature of page.features) {
      if (texts.size === wanted) break;
      const text = JSON.stringify(feature);
      checkSize((size += text.length));
      // Pages overlap where rows are added between them.
      texts.set(objectIdOf(feature, head) ?? text, text);
    }
    whole = !omitsFeatures(page) || texts.size === wanted;
    // A service that does not know resultOffset sends its first page again.
    if (whole || texts.size === before || count === MAX_PAGES) break;
    offset += page.features.length;
    page = await fetchPage(from(url, offset)).then(pageIn, unlessRefused);
  }
  const { features, properties, ...rest } = head;
  const opening = JSON.stringify({ ...rest, exceededTransferLimit: !whole }).slice(0, -1);
  return `${opening},"features":[${[...texts.values()].join()}]}`;
}

/** Undefined for anything else, such as the error of a service that has no pages. */
function pageIn(body: ArrayBuffer): Page | undefined {
  try {
    const value: unknown = JSON.parse(toText(body).text);
    return isObject(value) && Array.isArray(value.features) ? (value as Page) : undefined;
  } catch {
    return undefined;
  }
}

function unlessRefused(failure: unknown): undefined {
  if (!(failure instanceof HttpError && failure.status === 400)) throw failure;
}

/** Leaves the rest of the query as the user has encoded it. */
function from(url: URL, offset: number): URL {
  const pairs = url.search.slice(1).split('&');
  const search = [...pairs.filter((pair) => !pair.startsWith('resultOffset=')), `resultOffset=${offset}`].join('&');
  return Object.assign(new URL(url), { search });
}
