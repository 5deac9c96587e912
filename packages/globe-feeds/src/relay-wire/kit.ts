// What the `liveglobe` command takes from this package besides the public API. Both ship together, so it may change.
export { isObject } from '../check-report.js';
export { createFeed } from '../create-feed.js';
export { FORMAT_NAMES } from '../decoders/formats.js';
export { checkSize } from '../decoders/text.js';
export { timeField } from '../decoders/time-field.js';
export { messageOf, quote, shorten } from '../quote.js';
export { chunksOf } from '../recording/file/chunks.js';
export { isRecording, RecordReader } from '../recording/file/record-reader.js';
export { namesSecret, unescapeUrlPart } from '../transports/address.js';
export { backoff } from '../transports/backoff.js';
export { delay } from '../transports/delay.js';
export { stayConnected, type Connection } from '../transports/stay-connected.js';
export { writeAbout } from './about.js';
export { FrameReader } from './frame-reader.js';
export { FrameWriter, type FrameHead } from './frame-writer.js';
export { VERSION } from './layout.js';
export { WireObject } from './wire-object.js';
