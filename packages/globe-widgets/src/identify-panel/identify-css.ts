import { CARD_CSS } from '../card.js';

export const IDENTIFY_CSS = `${CARD_CSS}
.liveglobe-corner > .liveglobe-identify { width: 22em; }
/* What the user has just asked for gives up less height than the other panels. */
.liveglobe-corner > .liveglobe-card.liveglobe-widget.liveglobe-identify { flex-shrink: 0.35; min-height: 6.5em; }
.liveglobe-card.liveglobe-identify .liveglobe-card-head { align-items: start; gap: 6px; padding-inline-end: 6px; }
.liveglobe-identify-names { flex: 1; min-width: 0; max-height: 4.6em; overflow: hidden; }
.liveglobe-identify-name { font-size: 1.12em; }
.liveglobe-identify-layer { color: var(--lg-muted); font-weight: 400; }
.liveglobe-identify .liveglobe-card-body { padding-block: 6px 7px; }
.liveglobe-identify table { width: 100%; border-spacing: 0; table-layout: fixed; color: inherit; font: inherit; }
.liveglobe-identify table:not([hidden]) + table { margin-top: 5px; padding-top: 5px; border-top: 1px solid var(--lg-line); }
.liveglobe-identify :is(th, td) { padding: 2px 0; font-weight: 400; text-align: start; vertical-align: top; }
.liveglobe-identify th { width: 36%; padding-inline-end: 10px; color: var(--lg-muted); }
.liveglobe-identify td { white-space: pre-line; font-variant-numeric: tabular-nums; }
.liveglobe-identify-steps {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: space-between;
  padding: 3px 6px;
  border-top: 1px solid var(--lg-line);
  color: var(--lg-muted);
}`;

/** For what only a screen reader is told. */
export const UNSEEN_CSS = `
.liveglobe-unseen { position: absolute; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }`;
