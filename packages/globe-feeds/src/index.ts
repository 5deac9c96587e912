// Feeds and their reports
export { checkReport } from './check-report.js';
export type { Feed, FeedClock, FeedOptions, FeedStatus, FeedView } from './feed.js';
export type { FeedDefaults, ObjectKind, ReportBatch, SourceHealth, TrackReport } from './report.js';

// Transports
export { relayFeed, type RelayFeedOptions } from './relay-wire/relay-feed.js';
export type { RetryOptions } from './transports/backoff.js';
export type { Fresh, HeaderValues } from './transports/endpoint.js';
export { eventSourceFeed, type EventSourceFeedOptions } from './transports/event-source-feed.js';
export { messageFeed, type MessageFeedOptions, type SourceMessage } from './transports/message-feed.js';
export { mqttFeed, type MqttFeedOptions } from './transports/mqtt-feed.js';
export { pollingFeed, type PollingFeedOptions, type PollUrl } from './transports/polling-feed.js';
export type { SubscribeMessages } from './transports/subscription.js';
export { webSocketFeed, type WebSocketFeedOptions } from './transports/web-socket-feed.js';

// Decoding
export { decode, decodeBatch, type DecodeOptions } from './decode.js';
export type { CustomDecoder, FeedMessage } from './decoders/custom.js';
export type { FormatChoice } from './decoders/format-choice.js';
export type { FieldMap, FieldSource, FieldUnits, FormatOptions, SpeedUnit } from './decoders/format-options.js';
export type { FeedFormat } from './decoders/formats.js';
export type { MessageContext } from './decoders/message.js';
export { StreamDecoder } from './decoders/stream-decoder.js';
export type { MessageData } from './decoders/text.js';

// Record and replay
export type { RecordingData } from './recording/file/chunks.js';
export { openRecording, type OpenRecordingOptions, type Recording } from './recording/open-recording.js';
export type { ReplayFeedOptions } from './recording/play/player.js';
export { ReplayClock, type ReplayClockOptions } from './recording/play/replay-clock.js';
export { recordFeed, type RecordFeedOptions } from './recording/record-feed.js';
export { rememberedFeed, type RememberedFeed, type RememberedFeedOptions } from './recording/remembered-feed.js';
export { replayFeed, type ReplayFeed } from './recording/replay-feed.js';
export { rewindableFeed, type RewindableFeed, type RewindableFeedOptions } from './recording/rewindable-feed.js';
export type { ReportSource } from './recording/source.js';

// Tasks
export { TaskPool, type TaskOptions, type TaskPoolOptions } from './tasks/task-pool.js';
export type { Task, TaskContext } from './tasks/task.js';

/** @internal */
export * as relayKit from './relay-wire/kit.js';
