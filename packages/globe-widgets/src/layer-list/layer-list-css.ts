import { CARD_CSS } from '../card.js';

export const LAYER_LIST_CSS = `${CARD_CSS}
.liveglobe-corner > .liveglobe-layer-list { width: 19em; }
.liveglobe-corner > .liveglobe-layer-list:has(> .liveglobe-card-body[hidden]) { width: auto; }
.liveglobe-layer-list > .liveglobe-card-body { padding: 5px 6px 6px 12px; }
.liveglobe-layer-list input { margin: 0; accent-color: var(--lg-accent); cursor: pointer; }
.liveglobe-card.liveglobe-layer-list li > ul {
  margin-inline-start: 6px;
  padding-inline-start: 14px;
  border-inline-start: 1px solid var(--lg-line);
}
.liveglobe-layer-head, .liveglobe-layer-tools { display: flex; align-items: center; gap: 2px; }
.liveglobe-layer-head label {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 8px;
  min-width: 0;
  padding: 4px 0;
  cursor: pointer;
}
.liveglobe-layer-head input { flex: none; width: 13px; height: 13px; }
.liveglobe-layer-list [data-off] label { color: var(--lg-muted); }
.liveglobe-layer-fold[aria-expanded='false'] > .liveglobe-icon { rotate: -90deg; }
.liveglobe-layer-head > .liveglobe-button[aria-expanded='true']:last-child { color: var(--lg-accent); }
.liveglobe-layer-tools, .liveglobe-layer-note, .liveglobe-layer-list .liveglobe-problem { margin-inline-start: 21px; }
.liveglobe-layer-tools { padding-bottom: 4px; }
.liveglobe-layer-list .liveglobe-layer-tools input { flex: 1; width: 0; min-width: 50px; margin-inline-end: 8px; }
.liveglobe-layer-note { color: var(--lg-muted); font-size: 0.92em; }
.liveglobe-layer-list .liveglobe-problem { display: flex; align-items: start; font-size: 0.92em; }
.liveglobe-layer-list .liveglobe-problem > span { flex: 1; }
.liveglobe-layer-note:not(:empty), .liveglobe-layer-list .liveglobe-problem > span:not(:empty) { padding-bottom: 3px; }
.liveglobe-layer-none { padding: 4px 0; color: var(--lg-muted); }
.liveglobe-spinner {
  flex: none;
  box-sizing: border-box;
  width: 12px;
  height: 12px;
  margin: 0 6px;
  border: 1.5px solid var(--lg-line);
  border-top-color: var(--lg-accent);
  border-radius: 50%;
}
@media (prefers-reduced-motion: no-preference) {
  .liveglobe-spinner { animation: liveglobe-spin 1s linear infinite; }
}
@keyframes liveglobe-spin { to { rotate: 1turn; } }`;
