// Prediction error on real tracks, beside that of a straight line. See docs/prediction.md.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { sourceAliases } from '../scripts/entry-points.js';
import { hasSharedData } from '../test/support/shared-data.js';
import {
  positionsOnly,
  predictionError,
  readTrackFile,
  straightLine,
  TRACK_FILES,
  trackLayer,
} from './prediction-error.js';

if (!hasSharedData) process.exit(1);

const load = async (name) => {
  const { replacement } = sourceAliases.find(({ find }) => find.test(name));
  const root = fileURLToPath(new URL('..', import.meta.url));
  return (await runnerImport(replacement, { root, logLevel: 'error', resolve: { alias: sourceAliases } })).module;
};
const library = { ...(await load('liveglobe')), ...(await load('liveglobe/layers')) };

const cell = ({ seconds, median, p95 }) => [`${seconds} s`, `${median.toFixed(1)} / ${p95.toFixed(1)}`];

for (const [title, prepare] of [
  ['As recorded', (reports) => reports],
  ['Positions only', positionsOnly],
]) {
  console.log(`\n${title}: median / 95th percentile of the error in metres, by how far ahead`);
  const rows = TRACK_FILES.flatMap((file) => {
    const reports = prepare(readTrackFile(file));
    return Object.entries({ 'straight line': straightLine(), liveglobe: trackLayer(library) }).map(([name, model]) => {
      const errors = predictionError(model, reports, file);
      return { file: file.name, model: name, cases: errors[0].count, ...Object.fromEntries(errors.map(cell)) };
    });
  });
  console.table(rows);
}
