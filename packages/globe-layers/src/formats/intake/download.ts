import { PageRefusal } from '../../../../globe-feeds/src/transports/endpoint.js';
import { chunksOf, HttpError, httpRequest } from '../../../../globe-feeds/src/transports/http-request.js';
import { nameIn } from './address.js';
import { collect, type ChunkedFile, type Gathering } from './gather.js';
import { checkBytes } from './limits.js';

const SHAPEFILE_SIBLINGS = ['dbf', 'prj', 'cpg'];

/** Stores that hide their listing answer 403 for a file that is not there, or that a signed address does not cover. */
const MISSING = [401, 403, 404, 410];

/** The file at an address, and after it a shapefile's other files. */
export async function download(
  url: URL,
  headers: HeadersInit | undefined,
  { signal, progress }: Gathering,
): Promise<ChunkedFile[]> {
  const counts: { received: number; expected: number }[] = [];
  const sum = (key: 'received' | 'expected'): number => counts.reduce((total, count) => total + count[key], 0);

  async function body(address: URL, response: Response): Promise<ChunkedFile> {
    const count = { received: 0, expected: Number(response.headers.get('Content-Length')) };
    counts.push(count);
    checkBytes(sum('expected'));
    const writer = await collect(chunksOf(response), signal, (size) => {
      count.received = size;
      checkBytes(sum('received'));
      // The length is that of the compressed body, where the server compresses.
      progress(sum('received') <= sum('expected') ? sum('received') / sum('expected') : undefined);
    });
    return { name: nameIn(address), chunks: writer.finish() };
  }

  async function sibling(extension: string): Promise<ChunkedFile[]> {
    const spellings = [extension, extension.toUpperCase()];
    for (const spelling of url.pathname.endsWith('SHP') ? spellings.reverse() : spellings) {
      const address = new URL(url);
      address.pathname = url.pathname.slice(0, -3) + spelling;
      try {
        const response = await httpRequest(address, { headers, signal });
        // The server of a single-page application answers every unknown path with its page.
        if (!response.headers.get('Content-Type')?.startsWith('text/html')) return [await body(address, response)];
        await response.body?.cancel();
      } catch (error) {
        // A 404 from another origin seldom has the CORS header, and then looks like a refusal.
        if (error instanceof PageRefusal || (error instanceof HttpError && MISSING.includes(error.status))) continue;
        throw new Error(`Its .${spelling} file cannot be loaded. ${(error as Error).message}`, { cause: error });
      }
    }
    return [];
  }

  const response = await httpRequest(url, { headers, signal });
  const siblings = /\.shp$/i.test(url.pathname) ? SHAPEFILE_SIBLINGS : [];
  return (await Promise.all([body(url, response), ...siblings.map(sibling)])).flat();
}
