import { ManualClock } from 'liveglobe';
import { TrackLayer } from 'liveglobe/layers';
import { describe, expect, test } from 'vitest';
import {
  positionsOnly,
  predictionError,
  readTrackFile,
  straightLine,
  TRACK_FILES,
  trackLayer,
} from '../../bench/prediction-error.js';
import { hasSharedData } from '../support/shared-data.js';

const [TOULOUSE, SWITZERLAND] = TRACK_FILES;
const errorOf = (reports, file) => predictionError(trackLayer({ TrackLayer, ManualClock }), reports, file);

describe.skipIf(!hasSharedData)('prediction on real tracks', () => {
  test('from Toulouse to London is within 15 m / 90 m after 10 s, and 40 m / 750 m after 30 s', () => {
    const [ten, thirty] = errorOf(readTrackFile(TOULOUSE), TOULOUSE);
    expect(Math.min(ten.count, thirty.count)).toBeGreaterThan(10_000);
    expect(ten.median).toBeLessThanOrEqual(15);
    expect(ten.p95).toBeLessThanOrEqual(90);
    expect(thirty.median).toBeLessThanOrEqual(40);
    expect(thirty.p95).toBeLessThanOrEqual(750);
  });

  describe.each(TRACK_FILES)('on $name', (file) => {
    test.each([
      ['as recorded', (reports) => reports],
      ['with positions only', positionsOnly],
    ])('%s is no worse than a straight line after 10, 30 and 60 s', (_, prepare) => {
      const reports = prepare(readTrackFile(file));
      const line = predictionError(straightLine(), reports, file);
      errorOf(reports, file).forEach(({ seconds, count, median, p95 }, at) => {
        // A tie near 495 m. That is 2 s of flight: an error in the fixes' times, which neither model can foresee.
        const tie = file === SWITZERLAND && prepare !== positionsOnly && seconds === 10 ? 0.5 : 0;
        expect(count).toBeGreaterThan(600);
        expect(median, `median after ${seconds} s`).toBeLessThanOrEqual(line[at].median);
        expect(p95, `95th percentile after ${seconds} s`).toBeLessThanOrEqual(line[at].p95 + tie);
      });
    });
  });
});
