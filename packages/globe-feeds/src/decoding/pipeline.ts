import { toBytes, type MessageData } from '../decoders/text.js';
import { Inbox } from './inbox.js';
import { startRunner } from './start-runner.js';
import type { Outcome, OwnData, Runner, Setup, Step } from './steps.js';

export interface PipelineListener {
  /** Resolves once they have been taken in. */
  outcomes(outcomes: readonly Outcome[]): Promise<void>;
  /** Messages were dropped unread. */
  dropped(count: number): void;
  /** The decoder is ready, on one thread or the other. */
  started(inWorker: boolean): void;
}

/** Takes over a buffer, and copies the bytes of a view, whose owner may write to them again. */
export function own(data: MessageData): OwnData {
  if (typeof data === 'string' || data instanceof ArrayBuffer) return data;
  return toBytes(data).slice().buffer;
}

/**
 * Leads one source's messages through its decoder, in order. One group of steps is under way at a time, and what
 * comes meanwhile forms the next, so that a fast source crosses threads in large batches. While the listener is busy
 * with one group, the decoder goes on, and merges what it reads until the listener is free.
 */
export class Pipeline {
  /** Whether the decoder has something to say as time passes. */
  ticks = false;
  readonly #inbox: Inbox;
  readonly #listener: PipelineListener;
  readonly #start: () => Promise<Runner>;
  readonly #signal: AbortSignal;
  readonly #live: boolean;
  #runner: Promise<Runner> | undefined;
  /** Settles when the latest group is through. */
  #last = Promise.resolve(false);
  /** Whether the latest group has yet to start, so that a new step joins it. */
  #isOpen = false;
  #isListenerBusy = false;
  /** The run that reads ahead of a busy listener. */
  #ahead: Promise<void> | undefined;
  /** Messages that the decoder has been given, and whose outcomes it has not handed back. */
  #given = 0;
  /** Failures of the decoder itself, for the next group to report. */
  readonly #losses: Outcome[] = [];
  #ticking = false;
  /** Whether each message builds on the one before, as the relay's frames do, so that none may be dropped. */
  #isChain: boolean;

  constructor(setup: Setup, worker: boolean, listener: PipelineListener, signal: AbortSignal) {
    this.#inbox = new Inbox(setup.stream);
    this.#isChain = setup.format === 'relay';
    this.#listener = listener;
    this.#signal = signal;
    this.#live = setup.live;
    this.#start = async () => {
      const runner = await startRunner(setup, worker, signal);
      listener.started(runner.inWorker);
      return runner;
    };
  }

  get isBehind(): boolean {
    return this.#inbox.isBehind;
  }

  /** True where the decoder is more than a group behind, and no message may be dropped. */
  get isOverrun(): boolean {
    return this.#isChain && this.#inbox.groups > 1;
  }

  /** Gets the decoder ready while the transport connects. Where that fails, the first group reports it. */
  async prepare(): Promise<void> {
    await (this.#runner ??= this.#start()).catch(() => {});
  }

  /** Resolves once the step's outcome is out: true where a message of its group was usable. */
  add(step: Step): Promise<boolean> {
    if (this.#signal.aborted) return Promise.resolve(false);
    if (!this.#isOpen) this.#last = this.#last.then(() => this.#runGroup());
    this.#isOpen = true;
    // A transport that can stops at `isOverrun`, so a chain gets one message of grace.
    const mayDrop = this.#live && (!this.#isChain || this.isOverrun);
    this.#inbox.add(step);
    const dropped = mayDrop && step.kind === 'message' && this.#inbox.shed();
    if (dropped) this.#listener.dropped(dropped);
    this.#readAhead();
    return this.#last;
  }

  /** Does nothing while the last tick is still under way. */
  tick(now: number): void {
    if (this.#ticking) return;
    this.#ticking = true;
    void this.add({ kind: 'tick', now }).then(() => (this.#ticking = false));
  }

  /** Resolves once all that has been added is through. */
  async drained(): Promise<void> {
    await this.#last;
  }

  async #runGroup(): Promise<boolean> {
    // What comes while the decoder starts joins this group.
    if (!this.#signal.aborted) await this.prepare();
    this.#isOpen = false;
    let usable = false;
    let rounds = this.#inbox.groups;
    do {
      await this.#ahead;
      const decoded = await this.#run(false);
      const outcomes = [...this.#losses.splice(0), ...decoded];
      for (const outcome of outcomes) {
        if (!('batch' in outcome)) continue;
        usable ||= outcome.fromMessage;
        this.#isChain ||= outcome.batch.rest.format === 'relay';
      }
      this.#isListenerBusy = true;
      this.#readAhead();
      await this.#listener.outcomes(outcomes);
      this.#isListenerBusy = false;
    } while (--rounds > 0);
    return usable;
  }

  #readAhead(): void {
    if (!this.#isListenerBusy || this.#ahead || !this.#inbox.isBehind) return;
    this.#ahead = this.#run(true).then(() => {
      this.#ahead = undefined;
      this.#readAhead();
    });
  }

  async #run(hold: boolean): Promise<readonly Outcome[]> {
    const steps = this.#inbox.take();
    if (this.#signal.aborted) return [];
    const count = this.#given + steps.filter(({ kind }) => kind === 'message').length;
    this.#given = 0;
    let runner: Runner | undefined;
    try {
      runner = await (this.#runner ??= this.#start());
      const { outcomes, ticks } = await runner.run(steps, hold);
      this.ticks = ticks;
      if (hold) this.#given = count;
      return outcomes;
    } catch (failure) {
      runner?.close();
      this.#runner = undefined;
      this.ticks = false;
      this.#losses.push({ failure, count });
      return [];
    }
  }
}
