export type { Corner } from './corners.js';
export type { Widget, WidgetOptions } from './widget.js';
export { Credits, type CreditsOptions } from './credits/credits.js';
export { IdentifyPanel, type IdentifyPanelOptions } from './identify-panel/identify-panel.js';
export { LayerList, type LayerListOptions } from './layer-list/layer-list.js';
export type { LegendItemStyle, LegendPart } from './legend/items.js';
export { Legend, type LegendOptions } from './legend/legend.js';
export { MapTips, type MapTipsOptions } from './map-tips/map-tips.js';
export { Title, type TitleOptions } from './title/title.js';
