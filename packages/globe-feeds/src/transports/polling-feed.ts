import { checkOptions, createFeed } from '../create-feed.js';
import type { Feed, FeedOptions, FeedView } from '../feed.js';
import type { FeedDefaults, ReportBatch } from '../report.js';
import { backoff, type RetryOptions } from './backoff.js';
import { millisecondsOf } from './delay.js';
import { Endpoint, type Fresh, type HeaderValues } from './endpoint.js';
import { checkCredentials } from './http-request.js';
import { lengthened, usualInterval } from './poll-pace.js';
import { Poller, type PollSettings } from './poller.js';
import type { Link } from './transport.js';
import { fillView, namesView, sidesOf } from './view-url.js';
import { ViewState } from './view.js';

/** Options of `pollingFeed`. */
export interface PollingFeedOptions extends FeedOptions {
  /** From the start of one request to the start of the next. Default 5, or more for a format whose sources are slow. */
  readonly intervalSeconds?: number;
  /** How long a whole answer may take, or with `stream` the next chunk. Default 30. */
  readonly timeoutSeconds?: number;
  /** Sent with every request. A function is asked once, and again after each 401 or 403. */
  readonly headers?: Fresh<HeaderValues>;
  /** `'include'` sends a page's cookies to another origin. */
  readonly credentials?: RequestCredentials;
  /** The wait that is added to the interval after a failed poll. */
  readonly retry?: RetryOptions;
}

/** A URL, which may name the view, or a function of the view. */
export type PollUrl = string | URL | ((view: FeedView) => string | URL | Promise<string | URL>);

/**
 * A feed that fetches a URL again and again, one request at a time. A failed poll emits nothing. The URL may name the
 * view with {west}, {south}, {east}, {north}, {lon}, {lat}, {radiusKm} and {radiusNm}, or be a function of it.
 */
export function pollingFeed(url: PollUrl, options: PollingFeedOptions = {}): Feed {
  const { intervalSeconds, timeoutSeconds = 30, headers, credentials, retry, ...rest } = checkOptions(options);
  let seconds = intervalSeconds === undefined ? usualInterval({ format: String(rest.format) }) : intervalSeconds;
  millisecondsOf('intervalSeconds', seconds);
  const view = new ViewState();
  const followsView = typeof url === 'function' ? url.length > 0 : namesView(String(url));
  const example = followsView && typeof url !== 'function' ? fillView(String(url), view.view)[0] : url;
  const endpoint = new Endpoint(example, ['http'], options);
  checkCredentials(credentials);
  const settings: PollSettings = {
    ...addressing(url),
    endpoint,
    view,
    hasFreshKeys: typeof url === 'function' || typeof headers === 'function',
    interval: () => 1000 * seconds,
    timeout: millisecondsOf('timeoutSeconds', timeoutSeconds),
    waitAfter: backoff(retry),
    credentials,
    stream: rest.stream ?? false,
  };

  async function connect(link: Link): Promise<void> {
    if (followsView) await view.known(link.signal);
    await new Poller(link, settings).run();
  }

  /** Suits the interval to the format, and the format's defaults to the interval, where the user has left them open. */
  function adjust(batch: ReportBatch, size: number): ReportBatch {
    if (intervalSeconds === undefined) seconds = Math.max(seconds, usualInterval(batch));
    if (!batch.defaults && size === 0) return batch;
    const longer = Object.entries(lengthened(batch.defaults ?? {}, seconds)).filter(
      ([span]) => rest.defaults?.[span as keyof FeedDefaults] === undefined,
    );
    return longer.length === 0 ? batch : { ...batch, defaults: { ...batch.defaults, ...Object.fromEntries(longer) } };
  }

  const feed = createFeed({ connect: (link) => void connect(link), explain: endpoint.explain, adjust }, rest);
  return followsView ? Object.assign(feed, { setView: view.set }) : feed;
}

function addressing(url: PollUrl): Pick<PollSettings, 'urlsFor' | 'keyOf'> {
  if (typeof url === 'function') {
    return { urlsFor: (view) => sidesOf(view).map((side) => () => url(side)), keyOf: (view) => JSON.stringify(view) };
  }
  const fill = (view: FeedView): string[] => fillView(String(url), view);
  return { urlsFor: (view) => fill(view).map((each) => () => each), keyOf: (view) => fill(view).join() };
}
