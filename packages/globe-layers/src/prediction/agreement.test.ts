import { expect, test } from 'vitest';
import { seededRandom } from '../../../../bench/objects.js';
import { agreeWithin } from './agreement.js';
import { MotionRecords } from './motion-records.js';
import { Path } from './path.js';
import { Pose } from './pose.js';

const METRES = 20;
const COAST = 120;

function recordOf(fields) {
  const records = new MotionRecords();
  records.write(0, Object.assign(new Path(), { east: 0, north: 0, lead: 0 }, fields));
  return records;
}

function poseOf(records, time) {
  const pose = new Pose(records);
  pose.read(0, time, COAST);
  pose.face(0);
  return pose;
}

test('two paths agree only if their poses do, and nearly always if those are well within the limits', () => {
  const random = seededRandom(9);
  const within = (most) => most * (2 * random() - 1);
  const counts = { near: 0, agreed: 0, far: 0 };
  for (let round = 0; round < 3000; round++) {
    const [course, speed, verticalRate] = [360 * random(), 300 * random(), within(10)];
    const first = { lon: within(180), lat: within(70), alt: 3000 * random(), time: 1e12, speed, course, verticalRate };
    const old = recordOf({ ...first, facing: course });
    const fixTime = 1e12 + (round % 10 === 0 ? 200_000 : 10_000) * random();
    const { x, y, z, alt } = poseOf(old, fixTime);
    const [lon, lat] = [Math.atan2(y, x), Math.asin(z)].map((angle) => (angle * 180) / Math.PI + within(2e-4));
    const next = recordOf({ ...first, lon, lat, alt: alt + within(25), time: fixTime, facing: course + within(0.6) });

    const time = fixTime + within(200);
    const [a, b] = [poseOf(old, time), poseOf(next, time)];
    const worst = Math.max(
      (6_371_008.8 * Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z)) / METRES,
      Math.abs(a.alt - b.alt) / METRES,
      Math.hypot(a.facingX - b.facingX, a.facingY - b.facingY, a.facingZ - b.facingZ) / ((0.4 * Math.PI) / 180),
    );
    const agreed = agreeWithin(old.motion, next.motion, 0, time, COAST, METRES);
    if (agreed) expect(worst).toBeLessThan(1);
    if (worst >= 1) counts.far++;
    if (worst < 0.7) Object.assign(counts, { near: counts.near + 1, agreed: counts.agreed + agreed });
  }
  expect(Math.min(counts.near, counts.far)).toBeGreaterThan(100);
  expect(counts.agreed / counts.near).toBeGreaterThan(0.9);
});

test('a path that bends agrees with none', () => {
  const fields = { lon: 1, lat: 2, alt: 0, time: 0, speed: 0, course: 0, facing: 0, verticalRate: 0 };
  const [straight, bent] = [recordOf(fields).motion, recordOf({ ...fields, lead: 1 }).motion];
  const agree = (old, next) => agreeWithin(old, next, 0, 0, COAST, METRES);
  expect([agree(straight, straight), agree(straight, bent), agree(bent, straight)]).toEqual([true, false, false]);
});
