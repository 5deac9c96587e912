export type { Corner } from './corners.js';
export type { Widget, WidgetOptions } from './widget.js';
