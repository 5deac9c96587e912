export { drawTrackLines, dropLines, leaders } from './guide-lines.js';
export { TRAIL_SHADER } from './trail-shader.js';
