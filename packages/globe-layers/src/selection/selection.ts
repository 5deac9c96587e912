import { Observable, Subject } from 'rxjs';
import type { TrackStore } from '../track/track-store.js';

/** How objects change a selection: replace it, join it, leave it, are all that may stay of it, or swap in and out. */
export type SelectionMode = 'new' | 'add' | 'remove' | 'subset' | 'invert';

/** Whether an object is selected afterwards, by whether it was before and whether it is among those named. */
const OUTCOMES: Record<SelectionMode, (was: boolean, named: boolean) => boolean> = {
  new: (_, named) => named,
  add: (was, named) => was || named,
  remove: (was, named) => was && !named,
  subset: (was, named) => was && named,
  invert: (was, named) => was !== named,
};

export function checkMode(mode: SelectionMode): SelectionMode {
  if (Object.hasOwn(OUTCOMES, mode)) return mode;
  throw new RangeError(`The selection mode "${mode}" is none of ${Object.keys(OUTCOMES).join(', ')}.`);
}

/** What a selection needs of the objects, each of which has a number. */
export type Selectable = Pick<TrackStore, 'watchers' | 'idAt' | 'slotOf' | 'setSelected'>;

/** Tells a query from an id or a list of ids. */
export function isQuery<Query extends object>(which: string | Iterable<string> | Query): which is Query {
  if (which === undefined || which === null) {
    throw new TypeError(
      `select takes an id, a list of ids or a query, but got ${String(which)}. [] clears the selection.`,
    );
  }
  return typeof which === 'object' && !(Symbol.iterator in which);
}

/** The selected ids of a layer. An object that is removed leaves it. */
export class Selection {
  readonly #store: Selectable;
  readonly #ids = new Set<string>();
  readonly #change = new Subject<ReadonlySet<string>>();
  #copy: ReadonlySet<string> | undefined;
  #unannounced = false;

  /** Gives the selection at once, and then after every change. */
  readonly ids$ = new Observable<ReadonlySet<string>>((subscriber) => {
    const subscription = this.#change.subscribe(subscriber);
    subscriber.next(this.ids);
    return subscription;
  });

  constructor(store: Selectable) {
    this.#store = store;
    store.watchers.add({
      removing: (_, id) => {
        if (this.#ids.delete(id)) this.#noteChange();
      },
    });
  }

  /** A set that stays as it is when the selection changes. */
  get ids(): ReadonlySet<string> {
    return (this.#copy ??= new Set(this.#ids));
  }

  apply(slots: readonly number[], mode: SelectionMode): void {
    const store = this.#store;
    const outcome = OUTCOMES[checkMode(mode)];
    const named = new Set(slots.flatMap((slot) => store.idAt(slot) ?? []));
    for (const id of new Set([...this.#ids, ...named])) {
      const was = this.#ids.has(id);
      if (outcome(was, named.has(id)) === was) continue;
      if (was) this.#ids.delete(id);
      else this.#ids.add(id);
      store.setSelected(store.slotOf(id) ?? 0, !was);
      this.#noteChange();
    }
    this.announce();
  }

  /** Tells of the changes so far in one event, once the store is at rest. */
  announce(): void {
    if (!this.#unannounced) return;
    this.#unannounced = false;
    if (this.#change.observed) this.#change.next(this.ids);
  }

  complete(): void {
    this.#change.complete();
  }

  #noteChange(): void {
    this.#copy = undefined;
    this.#unannounced = true;
  }
}
