import type { MessageContext } from '../decoders/message.js';
import type { MessageData } from '../decoders/text.js';
import { delay } from './delay.js';
import type { Link } from './transport.js';
import { Watchdog } from './watchdog.js';

/** One attempt of a transport that pushes. Once `signal` is aborted it must let go of everything. */
export interface Connection {
  readonly signal: AbortSignal;
  opened(): void;
  /** A sign of life that is no message. */
  hear(): void;
  /** Resolves when the message is decoded. */
  receive(data: MessageData, context?: MessageContext): Promise<unknown>;
  /** For a source that can pause. Where the decoder is behind, it gives a promise to wait for before reading on. */
  backlog(): Promise<void> | undefined;
  /** Ends the attempt. The next one waits at least so many milliseconds, besides the usual wait. */
  close(failure?: unknown, wait?: number): void;
  /** Ends the attempt, and the feed with it. */
  end(failure?: unknown): void;
}

interface Ending {
  readonly failure: unknown;
  /** Undefined where there is to be no other attempt. */
  readonly wait: number | undefined;
}

export interface Persistence {
  /** Milliseconds without a sign of life after which a connection counts as dead. */
  readonly silence: number;
  readonly waitAfter: (failures: number) => number;
}

/** Connects again and again until the feed closes. What `connect` throws is a failure of that attempt. */
export async function stayConnected(
  link: Link,
  { silence, waitAfter }: Persistence,
  connect: (connection: Connection) => Promise<void>,
): Promise<void> {
  let failures = 0;
  while (!link.signal.aborted) {
    const attempt = new AbortController();
    let fruitful = false;
    let lastGroup: Promise<unknown> | undefined;
    let finish: (ending: Ending) => void;
    const ending = new Promise<Ending>((resolve) => (finish = resolve));
    const stop = (failure: unknown, wait?: number): void => {
      watchdog.stop();
      link.signal.removeEventListener('abort', leave);
      finish({ failure, wait });
      attempt.abort();
    };
    const leave = (): void => stop(undefined);
    const watchdog = new Watchdog(silence, (reason) => stop(reason, 0));
    link.signal.addEventListener('abort', leave);

    connect({
      signal: attempt.signal,
      opened() {
        if (attempt.signal.aborted) return;
        watchdog.hear();
        link.restart();
        link.opened();
      },
      hear: () => watchdog.hear(),
      receive(data, context) {
        if (link.isOverrun) stop('The messages come faster than they can be decoded.', 0);
        if (attempt.signal.aborted) return Promise.resolve();
        watchdog.hear();
        const group = link.receive([data], context);
        if (!fruitful && group !== lastGroup) void group.then((good) => (fruitful ||= good));
        return (lastGroup = group);
      },
      backlog() {
        if (!link.isBehind) return undefined;
        watchdog.paused = true;
        return link.drained().then(() => {
          watchdog.paused = false;
          watchdog.hear();
        });
      },
      close: (failure, wait = 0) => stop(failure, wait),
      end: (failure) => stop(failure),
    }).catch((failure: unknown) => stop(failure, 0));

    const { failure, wait } = await ending;
    if (wait === undefined) return link.ended(failure);
    await link.drained();
    // Opening is not enough to reset the wait: a server may accept every connection and drop it at once.
    failures = fruitful ? 1 : failures + 1;
    link.retrying(failure);
    await delay(wait + waitAfter(failures), link.signal);
  }
}
