import { measureText, textTemplate, type Color, type Frame, type TextStyle, type View } from 'liveglobe';
import { RING_GAP } from '../selection/highlight.js';
import { Chore, ViewWatch } from '../track/chore.js';
import { fieldReader, type Field } from '../track/fields.js';
import type { Locator } from '../track/locator.js';
import type { Symbols } from '../track/symbol-levels.js';
import type { TrackPart } from '../track/track-part.js';
import type { TrackScene } from '../track/track-scene.js';
import type { Track } from '../track/track.js';
import { Declutter, HOLD_SECONDS, MAX_LABELS, type Contender } from './declutter.js';
import { FADE_MS, LabelPainter, type ShownLabel } from './label-painter.js';

export interface LabelOptions<Item = Track> {
  /** A field's name, a template such as '{callsign}\n{alt:0} m', or a function. */
  readonly text: Field<unknown, Item>;
  /** A number by which the higher wins where labels collide. Default: the one that was there first. */
  readonly priority?: Field<unknown, Item>;
  /** Metres from the camera. Default: as far as the symbols are more than dots. Selected objects have no limit. */
  readonly maxDistance?: number;
  /** CSS pixels. Default 12. */
  readonly size?: number;
  readonly color?: Color;
  readonly haloColor?: Color;
  readonly haloWidth?: number;
  /** A CSS font family. */
  readonly font?: string;
  readonly bold?: boolean;
}

/** A label that has a place, with its box in CSS pixels. */
export interface PlacedLabel {
  readonly id: string;
  readonly text: string;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

interface Label extends Contender, ShownLabel {
  readonly id: string;
  textWidth: number;
  textHeight: number;
}

/** What a frame may spend on the search for more labels: objects looked at, and texts made. */
const OBJECTS_PER_FRAME = 2048;
const TEXTS_PER_FRAME = 128;

/** Of more objects than this, a search takes an even sample, and the next searches take the rest. */
const OBJECTS_PER_SEARCH = 32_768;

/** Pixels between a symbol and its label, and the most that a large model pushes it aside. */
const GAP = 3;
const MAX_INDENT = 150;

/** Labels for as many objects as have room. A frame's work is bounded by the labels placed, not by the objects. */
export class TrackLabels implements TrackPart {
  readonly #scene: TrackScene;
  readonly #symbols: () => Symbols;
  readonly #maxDistance: number | undefined;
  readonly #style: TextStyle;
  readonly #textOf: (slot: number) => string;
  readonly #priorityOf: ((slot: number) => unknown) | undefined;
  readonly #painter: LabelPainter;
  readonly #declutter = new Declutter<Label>((label) => this.#leave(label));
  readonly #leaving = new Map<number, Label>();
  readonly #watch = new ViewWatch();
  readonly #search = new Chore(() => this.#findMore());
  /** The view and the time that the placed labels' boxes are for. */
  #settled: { readonly view: View; readonly locator: Locator; readonly time: number } | undefined;
  #searches = 0;
  /** Searches begun since anything changed, and since the labels were last at rest. */
  #sinceChange = 0;
  #sinceRest = 0;
  #stirred = false;
  #fadingUntil = 0;
  #fading = false;
  #outdated = false;
  #redraw = false;

  constructor(scene: TrackScene, options: LabelOptions, symbols: () => Symbols) {
    const { text, priority, maxDistance, size = 12, ...style } = options;
    this.#scene = scene;
    this.#symbols = symbols;
    this.#maxDistance = maxDistance;
    this.#style = { color: '#f2f6fa', ...style, size };
    this.#textOf = textTemplate(typeof text === 'string' ? text : fieldReader(scene, text), (name) =>
      fieldReader(scene, name),
    );
    this.#priorityOf = priority === undefined ? undefined : fieldReader(scene, priority);
    this.#painter = new LabelPainter(scene, this.#style);
  }

  get loading(): boolean {
    // Where labels keep coming and going, there is no last fade to wait for.
    const churning = this.#stirred && this.#sinceRest > 2;
    return this.#search.behind || (this.#fading && !this.#search.busy && !churning);
  }

  /** The placed labels, where they are now. */
  placedIn(view: View): PlacedLabel[] {
    const locator = this.#scene.locator(view, this.#scene.host.now());
    return [...this.#declutter.placed.values()].flatMap(
      ({ slot, id, text, indent, textWidth: width, textHeight: height }) =>
        this.#scene.store.idAt(slot) === id && locator.find(slot)
          ? { id, text, left: locator.x + indent, top: locator.y - height / 2, width, height }
          : [],
    );
  }

  /** Has all labels placed again at once, after a change of filter, selection or symbols. */
  refresh(): void {
    this.#outdated = true;
    this.#sinceChange = this.#sinceRest = 0;
    this.#search.request(true);
  }

  prepare(frame: Frame, changed: readonly number[]): void {
    const { now, store, host } = this.#scene;
    if (changed.length > 0) this.#noteChanges(changed);
    // A pick and a mirror have views of their own. Labels are placed for the globe's.
    if (frame.view !== host.view()) return;
    const camera = this.#watch.check(frame.view);
    const settledAt = this.#settled?.time ?? now;
    const moved = store.schedule.isMoving(Math.min(now, settledAt)) && now !== settledAt;
    if (camera !== 'still' || moved) this.#search.request(camera === 'starts');
    this.#stirred = camera !== 'still' || moved || changed.length > 0;
    if (this.#stirred) this.#sinceChange = 0;
    // Boxes were checked for HOLD_SECONDS ahead. What is left of that must be enough for a fade.
    const expired = moved && (now < settledAt || now - settledAt > 1000 * HOLD_SECONDS - FADE_MS);
    if (camera !== 'still' || expired || this.#outdated) this.#settle(frame.view);
    this.#search.step();

    this.#fading = performance.now() < this.#fadingUntil;
    for (const label of this.#leaving.values()) {
      if (label.unseenAt > performance.now() && store.idAt(label.slot) === label.id) continue;
      this.#redraw = this.#leaving.delete(label.slot);
    }
    if (this.#redraw) this.#painter.set([...this.#leaving.values(), ...this.#declutter.placed.values()]);
    this.#redraw = false;
    if (this.#fading || this.#search.busy) host.invalidate();
    else this.#sinceRest = 0;
  }

  draw(frame: Frame): void {
    // Labels are not picked: one may lie over another object's symbol.
    if (frame.pass === 'color') this.#painter.draw(frame);
  }

  retire(frame: Frame): void {
    this.#painter.retire(frame);
  }

  #noteChanges(changed: readonly number[]): void {
    const { store, surged } = this.#scene;
    this.#search.request(surged);
    for (const slot of changed) {
      const label = this.#declutter.placed.get(slot);
      if (!label) continue;
      this.#outdated = true;
      if (store.idAt(slot) === label.id) this.#write(label);
    }
  }

  #settle(view: View): void {
    const { store, now } = this.#scene;
    this.#settled = { view, locator: this.#scene.locator(view), time: now };
    this.#outdated = false;
    this.#declutter.settle((label) => {
      const { indent } = label;
      const stays = store.idAt(label.slot) === label.id && label.text !== '' && this.#locate(label, 1.05);
      this.#redraw ||= label.indent !== indent;
      return stays;
    });
  }

  /** Sets a label's box and rank. False if its object is not to be labelled. `slack` stretches the distance limit. */
  #locate(label: Label, slack: number): boolean {
    const { store, clustered } = this.#scene;
    if (!this.#settled) return false;
    const { locator, view } = this.#settled;
    const { slot } = label;
    if (!locator.sees(slot)) return false;
    const { x, y, distance } = locator;
    const selected = store.isSelected(slot);
    if (!selected && (distance > slack * this.#limit || clustered.holds(store.cells.keyOf(slot)))) return false;
    const reach = this.#symbols().radiusAt(distance, view, slot);
    if (reach < 0) return false;
    label.indent = Math.round(Math.min(MAX_INDENT, reach) + GAP + (selected ? RING_GAP : 0));
    // The box takes in the symbol, so that no label covers a symbol that has a label.
    const radius = label.indent - GAP;
    label.left = x - radius;
    label.width = radius + label.indent + label.textWidth;
    label.height = Math.max(label.textHeight, 1.5 * radius);
    // The label of a line or a polygon with no symbol lies on its place.
    if (reach === 0 && this.#scene.styled?.tables.still) {
      label.left = x + (label.indent = -Math.round(label.textWidth / 2));
      label.width = label.textWidth;
    }
    label.top = y - label.height / 2;
    label.rank = selected ? Infinity : Math.min(Number.MAX_VALUE, Number(this.#priorityOf?.(slot)) || 0);
    const onward = locator.find(slot, 1000);
    label.driftX = onward ? locator.x - x : 0;
    label.driftY = onward ? locator.y - y : 0;
    return true;
  }

  get #limit(): number {
    return this.#maxDistance ?? this.#symbols().detailDistance;
  }

  #write(label: Label): void {
    const text = this.#textOf(label.slot);
    if (text === label.text) return;
    const { width, height } = measureText(text, this.#style);
    Object.assign(label, { text, textWidth: width, textHeight: height });
    this.#redraw ||= this.#declutter.placed.get(label.slot) === label;
  }

  *#findMore(): Generator<void> {
    const { store } = this.#scene;
    if (!this.#settled) return;
    const { view } = this.#settled;
    const runs = [store.selectedCells, store.cells].flatMap((cells) => {
      const reach = { maxDistance: cells === store.cells ? this.#limit : Infinity };
      const { starts = [], lengths = [] } = cells.findRuns(this.#scene.classifier(view, cells, reach), Infinity) ?? {};
      return starts.map((start, run) => ({ cells, start, length: lengths[run] }));
    });
    const stride = Math.ceil(runs.reduce((sum, { length }) => sum + length, 1) / OBJECTS_PER_SEARCH);
    const phase = this.#searches++ % stride;
    this.#sinceRest++;
    if (++this.#sinceChange < stride) this.#search.request();
    let [objects, texts] = [0, 0];
    for (const { cells, start, length } of runs) {
      // A few selected objects among a crowd need not wait for their turn.
      const [first, step] = cells === store.selectedCells && cells.count <= MAX_LABELS ? [0, 1] : [phase, stride];
      for (let index = start + first; index < start + length; index += step) {
        if (this.#consider(cells.list.words[index])) texts++;
        if (++objects < OBJECTS_PER_FRAME && texts < TEXTS_PER_FRAME) continue;
        objects = texts = 0;
        yield;
      }
    }
  }

  /** Offers an object's label, and says whether that went as far as making its text. */
  #consider(slot: number): boolean {
    const id = this.#scene.store.idAt(slot);
    if (id === undefined || this.#declutter.placed.has(slot)) return false;
    const box = { left: 0, top: 0, width: 0, height: 0, driftX: 0, driftY: 0, textWidth: 0, textHeight: 0 };
    const label: Label = { slot, id, text: '', indent: 0, rank: 0, unseenAt: 0, leaving: false, ...box };
    if (!this.#locate(label, 1) || this.#declutter.isBlocked(label)) return false;
    this.#write(label);
    const before = this.#declutter.placed.size;
    if (label.text === '' || !this.#locate(label, 1) || !this.#declutter.offer(label)) return true;

    // One that comes back while it is fading out goes on from the opacity that it has.
    const now = performance.now();
    label.unseenAt = now - Math.max(0, (this.#leaving.get(slot)?.unseenAt ?? 0) - now);
    this.#leaving.delete(slot);
    this.#startFade();
    // Those that it pushed out may have freed room for others.
    if (this.#declutter.placed.size <= before) this.#search.request();
    return true;
  }

  #leave(label: Label): void {
    const now = performance.now();
    label.unseenAt = now + Math.min(FADE_MS, now - label.unseenAt);
    label.leaving = true;
    this.#leaving.set(label.slot, label);
    this.#startFade();
  }

  #startFade(): void {
    this.#fadingUntil = performance.now() + FADE_MS;
    this.#redraw = true;
  }
}
