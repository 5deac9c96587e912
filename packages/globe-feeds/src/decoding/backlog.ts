import { joinBatches } from '../join-batches.js';
import type { ReportBatch } from '../report.js';
import { newestReports } from './newest-reports.js';
import type { Outcome } from './steps.js';

/** More batches than this at once are passed on as one. */
const MAX_SEPARATE = 16;
/** Where the messages that had to wait hold more reports than this, the feed is overloaded. */
const OVERLOAD_REPORTS = 4096;

type Decoded = Outcome<ReportBatch>;

const reportsIn = (outcomes: readonly Decoded[]): number =>
  outcomes.reduce((sum, outcome) => sum + ('batch' in outcome ? outcome.batch.reports.length : 0), 0);

/** What is decoded and not yet passed on. For a live source its size follows the number of ids, not of messages. */
export class Backlog {
  /** How many messages it stems from. */
  messages = 0;
  readonly #live: boolean;
  #outcomes: Decoded[] = [];
  #overloaded = false;
  /** The number of reports at which it is next merged. Doubling keeps the work for each report constant. */
  #mergeAt = OVERLOAD_REPORTS;

  constructor(live: boolean) {
    this.#live = live;
  }

  add(outcome: Decoded): void {
    this.#outcomes.push(outcome);
  }

  /** Makes room, for a backlog that has to wait. */
  compact(): void {
    if (this.#live && this.#outcomes.length + reportsIn(this.#outcomes) > this.#mergeAt) {
      this.#mergeAt = OVERLOAD_REPORTS + 2 * reportsIn(this.gather());
    }
  }

  /** Makes one batch of many. Under overload it has only the newest report of each id. */
  gather(): readonly Decoded[] {
    const outcomes = this.#outcomes;
    if (this.messages < 2) return outcomes;
    const total = reportsIn(outcomes);
    this.#overloaded ||= this.#live && total > OVERLOAD_REPORTS;
    if (!this.#overloaded && outcomes.length <= MAX_SEPARATE) return outcomes;

    const gathered: Decoded[] = [];
    const good = outcomes.filter((outcome) => 'batch' in outcome);
    if (good.length > 0) {
      const joined = joinBatches(good.map(({ batch }) => batch));
      const batch = this.#overloaded ? { ...joined, reports: newestReports(joined.reports) } : joined;
      const superseded = good.reduce((sum, each) => sum + (each.superseded ?? 0), total - batch.reports.length);
      gathered.push({ batch, fromMessage: good.some((outcome) => outcome.fromMessage), superseded });
    }
    const bad = outcomes.filter((outcome) => 'failure' in outcome);
    const last = bad.at(-1);
    if (last) gathered.push({ ...last, count: bad.reduce((sum, { count }) => sum + count, 0) });
    // The status is to end on what came last.
    return (this.#outcomes = last === outcomes.at(-1) ? gathered : gathered.reverse());
  }
}
