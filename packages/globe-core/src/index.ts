export type { Camera, FlightOptions, FollowOptions } from './camera/camera.js';
export type { CameraPose } from './camera/pose.js';
export type { Cap, View } from './camera/view.js';
export { GlobeDisplay, type LayerError } from './display/globe-display.js';
export type { GlobeOptions } from './display/globe-options.js';
export { mirrorGlobe, type Mirror, type MirrorOptions } from './display/mirror/mirror.js';
export { toRgba, type Color } from './draw/color.js';
export { DrawBuffer } from './draw/draw-buffer.js';
export type {
  Drawing,
  LabelStyle,
  LinesStyle,
  LineStyle,
  LocalPoint,
  MarkersStyle,
  MarkerStyle,
  PolygonStyle,
  RectangleStyle,
  Replay,
} from './draw/drawing.js';
export type { Frame } from './draw/frame.js';
export type { Placement } from './draw/placement.js';
export { EARTH_RADIUS, splitPosition, type Geocentric, type Geographic, type WindowPoint } from './geo/coordinates.js';
export { extentWidth, type Extent } from './geo/extent.js';
export { Geometry, type Attribute, type GeometryOptions } from './gl/geometry.js';
export type { Uniforms } from './gl/prelude.js';
export type { Shader } from './gl/programs.js';
export type { GpuResource } from './gl/resources.js';
export { GlyphBatch } from './glyphs/glyph-batch.js';
export { glyphImage } from './glyphs/glyph-image.js';
export type { GlyphStyle, TextStyle } from './glyphs/glyph-records.js';
export { Glyph, type GlyphSource } from './glyphs/glyph.js';
export type { ShapeName } from './glyphs/shapes.js';
export { measureText } from './glyphs/text-layout.js';
export { CompositeLayer } from './layer/composite-layer.js';
export { CustomGlobeLayer, type Hit, type HitObject } from './layer/custom-globe-layer.js';
export type { CustomGlobeLayerOptions } from './layer/custom-globe-layer.js';
export { GroupLayer, type GroupLayerOptions } from './layer/group-layer.js';
export type { LayerCollection } from './layer/layer-collection.js';
export { Layer, type GroundSpot, type LayerOptions } from './layer/layer.js';
export type { LegendClass, LegendGroup, LegendPatch } from './layer/legend.js';
export { MeshBatch } from './meshes/mesh-batch.js';
export { meshBounds, type MeshBounds } from './meshes/mesh-bounds.js';
export type { Mesh, MeshTexture } from './meshes/mesh.js';
export type { LocateOptions } from './picking/pick.js';
export { textTemplate } from './picking/text-template.js';
export type { MapTip } from './picking/tip-text.js';
export { CustomCanvasLayer, type CanvasPatch } from './surface/custom-canvas-layer.js';
export { CustomTileLayer, type TileAddress, type TileLayerOptions } from './surface/custom-tile-layer.js';
export type { DrapedLayerOptions } from './surface/draped-layer.js';
export { ManualClock, type Clock } from './time/clock.js';
export { redrawTimer, type RedrawTimer } from './time/redraw-timer.js';
