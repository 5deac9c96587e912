import type { Clock, Frame, GlobeDisplay } from 'liveglobe';
import { openRecording, ReplayClock, replayFeed } from 'liveglobe/feeds';
import { from, Subscription, switchMap } from 'rxjs';
import { DueQueue } from '../../prediction/due-queue.js';
import type { Sliced } from '../../renderers/fitting.js';
import type { RendererSymbol } from '../../renderers/renderer.js';
import type { ShapeKind } from '../../renderers/scheme.js';
import type { TrackSymbol } from '../../symbols/symbol.js';
import { STRIDE } from '../errand.js';
import { legAt, LONGEST_LEG_SECONDS } from './legs.js';
import { Marks, type MarkSetting } from './marks.js';
import type { TimedLines, TimeSpan } from './timed-lines.js';

/** A marker on each timed line while the clock is within its times. The GPU moves it from one fix to the next. */
export class MovingMarks extends Marks {
  readonly #lines: TimedLines;
  readonly #clock: Clock | undefined;
  readonly #due = new DueQueue();
  readonly #present: Uint8Array;
  /** The time of the last frame. It is Infinity before the first, which so counts as a jump back. */
  #time = Infinity;
  #subscription: Subscription | undefined;
  /** Whether a replay clock has yet to learn of the lines' times. */
  #joining = false;

  constructor(setting: MarkSetting, lines: TimedLines, clock: Clock | undefined) {
    super(setting, { name: 'Timed tracks', clock, coastSeconds: 2 * LONGEST_LEG_SECONDS });
    this.#lines = lines;
    this.#clock = clock;
    this.#present = new Uint8Array(lines.features.length);
  }

  override get loading(): boolean {
    return this.#joining || super.loading;
  }

  override prepare(frame: Frame): void {
    const time = this.#clock?.now() ?? frame.time;
    if (this.workings[0].store.size === this.#present.length) {
      if (time < this.#time) this.#present.forEach((_, slot) => this.#place(slot, time));
      while (this.#due.firstTime <= time) this.#place(this.#due.firstSlot, time);
      this.#time = time;
    }
    super.prepare(frame);
  }

  override drawImmediate(frame: Frame): void {
    super.drawImmediate(frame);
    const wait = this.#due.firstTime - this.#time;
    const pace = this.#clock ? (this.globe?.clock.rate || 1) / this.#clock.rate : 1;
    if (frame.pass === 'color' && Number.isFinite(wait * pace)) frame.redrawAt(frame.time + wait * pace);
  }

  protected override activate(globe: GlobeDisplay): void {
    const subscription = (this.#subscription = new Subscription());
    const clock = this.#clock ?? globe.clock;
    subscription.add(this.#clock?.change$.subscribe(() => this.invalidate()));
    if (!(clock instanceof ReplayClock)) return;
    // A replay clock takes its range from its feeds, and runs only while one is listened to.
    const recording = openRecording(recordingOver(this.#lines.span));
    this.#joining = true;
    const join = (): void => {
      this.#joining = false;
      this.invalidate();
    };
    subscription.add(join);
    subscription.add(
      from(recording)
        .pipe(switchMap((opened) => replayFeed(opened, { clock })))
        .subscribe({ next: join, error: (error: unknown) => (this.reportError(error), join()) }),
    );
  }

  protected override passivate(): void {
    this.#subscription?.unsubscribe();
  }

  protected *fill(): Sliced<void> {
    this.features = this.#lines.features;
    for (let slot = 0; slot < this.features.length; slot++) {
      if (slot % STRIDE === 0) yield;
      this.workings[0].store.upsert({ id: String(slot) }, NaN, NaN);
    }
  }

  protected kindOf(): ShapeKind {
    return 'point';
  }

  protected symbolFor({ icon = 'arrow', color, upright }: RendererSymbol): TrackSymbol {
    return { type: 'icon', icon, color, upright };
  }

  /** The line has the label. */
  protected labelFor(): undefined {
    return undefined;
  }

  protected override isPresent(slot: number): boolean {
    return this.#present[slot] === 1;
  }

  #place(slot: number, time: number): void {
    const { store } = this.workings[0];
    const { report, until } = legAt(this.setting, this.#lines, slot, time);
    this.#present[slot] = Number(report !== undefined);
    if (until < Infinity) this.#due.set(slot, until);
    else this.#due.remove(slot);
    if (!report) return store.file(slot);
    // With no past, the report is taken as it is, and not weighed against a prediction.
    store.motions.open(slot);
    store.upsert(report, time, time);
  }
}

function recordingOver({ start, end }: TimeSpan): string {
  const records = [start, end].map((at) => ({ at, reports: [{ id: 'span' }] }));
  return [{ liveglobe: 'recording', version: 1 }, ...records].map((record) => `${JSON.stringify(record)}\n`).join('');
}
