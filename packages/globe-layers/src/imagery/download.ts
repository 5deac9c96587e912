/** A server that never answers must not hold its place in the queue for ever. */
const TIMEOUT_MS = 60_000;

/** Reads the body of an error too, which frees the connection. */
export async function download(
  url: string,
  name: string,
  signal: AbortSignal,
): Promise<{ response: Response; blob: Blob }> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS);
  let response: Response | undefined;
  try {
    response = await fetch(url, { signal: AbortSignal.any([signal, timeout.signal]) });
    return { response, blob: await response.blob() };
  } catch (cause) {
    if (timeout.signal.aborted) throw new Error(`${name} did not arrive within ${TIMEOUT_MS / 1000} s.`, { cause });
    if (response) throw new Error(`${name} broke off before the end of its answer.`, { cause });
    throw new Error(`${name} could not be fetched. Is the server up, and does it allow this page (CORS)?`, { cause });
  } finally {
    clearTimeout(timer);
  }
}
