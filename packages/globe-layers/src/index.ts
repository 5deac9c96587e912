export type { Cluster, ClusterOptions } from './clusters/clusters.js';
export { FeatureLayer } from './feature/feature-layer.js';
export type { FeatureLayerOptions, FeatureStyle } from './feature/feature-options.js';
export { FeatureSource, type FeatureField, type FeatureSourceOptions } from './feature/feature-source.js';
export type { TimeSpan } from './feature/marks/timed-lines.js';
export type { FeatureQuery } from './feature/queries/find-features.js';
export type { LoadProgress } from './feature/read-source.js';
export type { FeatureFormat } from './formats/format-names.js';
export type { Feature, FeatureGeometry } from './formats/geojson-types.js';
export type { GraphicElement, GraphicSymbol } from './graphics/element.js';
export { GraphicsLayer, type GraphicsLayerOptions } from './graphics/graphics-layer.js';
export { ImageryLayer, type ImageryLayerOptions } from './imagery/imagery-layer.js';
export type { LabelOptions, PlacedLabel } from './labels/track-labels.js';
export { loadModel } from './models/load-model.js';
export type { ModelName, ModelSymbol } from './models/model-symbol.js';
export type { Measures } from './outlines/measure.js';
export type { MotionMode } from './prediction/motions.js';
export type {
  BiUniqueRenderer,
  ChartRenderer,
  ClassBreaksRenderer,
  CustomRenderer,
  DotDensityRenderer,
  ProportionalRenderer,
  Ramp,
  Renderer,
  RendererClass,
  RendererSymbol,
  RepresentationRenderer,
  ScaleDependentRenderer,
  SimpleRenderer,
  UniqueValueRenderer,
} from './renderers/renderer.js';
export type { TrackQuery } from './selection/query.js';
export type { SelectionMode } from './selection/selection.js';
export type { IconName } from './symbols/icons.js';
export type { DotSymbol, IconSymbol, SymbolLevel, TrackSymbol } from './symbols/symbol.js';
export type { TrackFeed } from './track/feed-link.js';
export type { Condition, Field, Where } from './track/fields.js';
export type { TrackStatus, TrackTiming } from './track/timing.js';
export { TrackLayer } from './track/track-layer.js';
export type { TrackLayerOptions, TrackStyle } from './track/track-options.js';
export type { Track } from './track/track.js';
export type { ColorRamp } from './trails/color-ramp.js';
export type { LeaderOptions } from './trails/guide-lines.js';
export type { TrackLineOptions } from './trails/line-shader.js';
export type { TrailPoint } from './trails/trail-table.js';
export type { TrailOptions } from './trails/trails.js';
