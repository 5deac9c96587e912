import { connect, type ConnectionOptions, type NatsConnection, type Subscription } from '@nats-io/transport-node';
import { relayKit } from 'liveglobe/feeds';
import type { Log } from '../log.js';
import { causeOf, trustAdvice } from '../system-errors.js';

const { backoff, delay, messageOf, unescapeUrlPart } = relayKit;

const PING_MS = 5000;
/** Ticks that the server has yet to confirm, before a publisher leaves some out. */
const MOST_UNCONFIRMED = 25;

interface Listener {
  readonly subject: string;
  readonly hear: (subject: string, message: Buffer) => void;
  subscription?: Subscription;
}

/** A connection to NATS that keeps coming back, with its subscriptions. It holds no message for later. */
export class Bus {
  /** Why there is no connection, once that is known. */
  failure: string | undefined;
  readonly #log: Log;
  readonly #listeners = new Set<Listener>();
  readonly #lifetime = new AbortController();
  #connection: NatsConnection | undefined;
  #unconfirmed = 0;

  constructor(servers: readonly URL[], log: Log) {
    this.#log = log;
    void this.#stayConnected(servers);
  }

  get connected(): boolean {
    return this.#connection?.isClosed() === false;
  }

  /** False while the server is away, or does not keep up. */
  get ready(): boolean {
    return this.connected && this.#unconfirmed < MOST_UNCONFIRMED;
  }

  get maxMessageBytes(): number {
    return this.#connection?.info?.max_payload ?? 2 ** 20;
  }

  /** Returns the function that ends it. */
  subscribe(subject: string, hear: Listener['hear']): () => void {
    const listener: Listener = { subject, hear };
    this.#listeners.add(listener);
    if (this.connected) this.#attach(listener);
    return () => {
      this.#listeners.delete(listener);
      listener.subscription?.unsubscribe();
    };
  }

  publish(subject: string, message: Uint8Array): void {
    try {
      if (this.connected) this.#connection?.publish(subject, message);
    } catch (error) {
      this.#complain(error);
    }
  }

  /** Has the server confirm what has been published, which is what `ready` goes by. */
  confirm(): void {
    const connection = this.#connection;
    const settle = (): void => void (connection === this.#connection && this.#unconfirmed--);
    this.#unconfirmed++;
    connection?.flush().then(settle, settle);
  }

  async close(): Promise<void> {
    this.#lifetime.abort();
    await this.#connection?.close();
  }

  async #stayConnected(servers: readonly URL[]): Promise<void> {
    const { signal } = this.#lifetime;
    const waitAfter = backoff({ firstSeconds: 0.25, maxSeconds: 5 });
    for (let failures = 1; !signal.aborted; failures++) {
      let cause: unknown;
      try {
        const connection = await connect(connectionOptions(servers));
        if (signal.aborted) return await connection.close();
        [this.#connection, this.#unconfirmed, this.failure, failures] = [connection, 0, undefined, 1];
        this.#log.say(`NATS: connected to ${connection.getServer()}`);
        for (const listener of this.#listeners) this.#attach(listener);
        cause = (await connection.closed()) ?? 'the connection was closed';
      } catch (error) {
        cause = error;
      }
      const failure = `NATS cannot be reached: ${causeOf(cause)}.`;
      if (failure !== this.failure && !signal.aborted) this.#log.say(`${failure}${trustAdvice(failure)} Trying again.`);
      this.failure = failure;
      await delay(waitAfter(failures), signal);
    }
  }

  #attach(listener: Listener): void {
    listener.subscription = this.#connection?.subscribe(listener.subject, {
      callback: (error, message) => {
        try {
          if (error) throw error;
          const { buffer, byteOffset, length } = message.data;
          listener.hear(message.subject, Buffer.from(buffer, byteOffset, length));
        } catch (failure) {
          this.#complain(failure);
        }
      },
    });
  }

  #complain(error: unknown): void {
    this.#log.seldom('nats', `NATS: a message was dropped: ${messageOf(error)}`);
  }
}

function connectionOptions(servers: readonly URL[]): ConnectionOptions {
  const [{ username, password, protocol }] = servers;
  const [user, pass] = [username, password].map(unescapeUrlPart);
  return {
    name: 'liveglobe',
    servers: servers.map(({ host }) => host),
    reconnect: false,
    ignoreClusterUpdates: true,
    pingInterval: PING_MS,
    ...(protocol === 'tls:' && { tls: {} }),
    ...(pass ? { user, pass } : user && { token: user }),
  };
}
