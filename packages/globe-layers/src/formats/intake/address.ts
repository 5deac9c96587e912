import {
  bareAddress,
  hideSecrets,
  namesSecret,
  unescapeUrlPart,
} from '../../../../globe-feeds/src/transports/address.js';
import { withoutFolders } from './file-names.js';

/** Makes a URL absolute. Undefined where it is none. */
export function addressOf(url: string | URL): URL | undefined {
  if (URL.canParse(url)) return new URL(url);
  try {
    // A Request knows the base URL of a page or a worker without the DOM.
    return new URL(new Request(url).url);
  } catch {
    return undefined;
  }
}

const hasPath = (url: URL): boolean => url.protocol !== 'data:' && url.protocol !== 'blob:';

/** The name of the file, or empty. */
export function nameIn(url: URL): string {
  return hasPath(url) ? unescapeUrlPart(withoutFolders(url.pathname.replace(/\/$/, ''))) : '';
}

/** What links within the file are relative to. It has no keys. */
export function baseOf(url: URL | undefined): string | undefined {
  return url && hasPath(url) ? bareAddress(url) : undefined;
}

/** Blanks out the keys of a request, which a server or the platform may echo. */
export function withoutKeys(
  text: string,
  url: URL | undefined,
  headers: Readonly<Record<string, string>> = {},
): string {
  const keys = Object.entries(headers).flatMap(([name, value]) =>
    namesSecret(name) ? [String(value), ...String(value).split(' ').slice(1)] : [],
  );
  return hideSecrets(text, url, keys);
}
