import { loadDrawingKit } from '../../packages/globe-core/src/draw/load-drawing-kit.js';
import { loadModelLevel } from '../../packages/globe-layers/src/models/lazy-model-level.js';
import { loadLineCode } from '../../packages/globe-layers/src/trails/load-line-code.js';

// These tests read the very first frame. The end-to-end tests go the way of a page, which loads both on first use.
await Promise.all([loadDrawingKit(), loadModelLevel(), loadLineCode()]);
