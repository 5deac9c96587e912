import { messageFeed } from 'liveglobe/feeds';
import { filter, firstValueFrom, of, Subject } from 'rxjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeGlobe, T } from '../../../../test/support/scene.js';
import { TrackLayer } from './track-layer.js';

function plugIn(feed = new Subject()) {
  const globe = makeGlobe();
  const errors = [];
  globe.error$.subscribe(({ error }) => errors.push(error.message));
  return { globe, feed, errors, layer: globe.layers.add(new TrackLayer({ feed })) };
}

const at = (id, time?) => ({ id, lon: 0, lat: 0, time });
const ageOf = (layer, id) => (layer.now() - layer.get(id).reported.time) / 1000;

describe('a track layer with a feed', () => {
  test('takes single reports, arrays and batches', () => {
    const { feed, layer } = plugIn();
    feed.next(at('a'));
    feed.next([at('b')]);
    feed.next({ reports: [at('c')] });
    expect([...layer.ids()]).toEqual(['a', 'b', 'c']);
  });

  test.each([
    [true, ['b']],
    [false, ['a', 'b']],
  ])('after {A, B} then {B} with snapshot %s holds %j', (snapshot, ids) => {
    const { feed, layer } = plugIn();
    feed.next({ snapshot, reports: [at('a'), at('b')] });
    feed.next({ snapshot, reports: [at('b')] });
    expect([...layer.ids()]).toEqual(ids);
  });

  test('takes a large snapshot from a feed over several tasks, in order with what follows, and whenIdle waits', async () => {
    const feed = Object.assign(new Subject(), { status$: of({ state: 'open' }) });
    const { globe, layer } = plugIn(feed);
    feed.next([at('unlisted')]);
    const reports = Array.from({ length: 50_000 }, (_, id) => ({ id: `${id}`, lon: id % 360, lat: id % 80 }));
    feed.next({ snapshot: true, reports });
    feed.next({ removed: ['7'], reports: [at('later')] });
    feed.complete();
    expect(layer.size).toBe(1);
    await globe.whenIdle();
    expect([layer.size, ...['unlisted', '7', '49999', 'later'].map((id) => !!layer.get(id))]).toEqual([
      50_000,
      false,
      false,
      true,
      true,
    ]);
  });

  describe("a large snapshot from a feed's worker", () => {
    const reports = Array.from({ length: 20_000 }, (_, id) => ({ id: `${id}`, lon: id % 180, lat: id % 80 }));
    const text = JSON.stringify({ snapshot: true, reports });

    test('is unpacked only as the layer takes it in', async () => {
      const messages = new Subject();
      const { layer } = plugIn(messageFeed(messages, { format: 'json' }));
      layer.upsert(at('unlisted'));
      const sizes = new Set();
      const { parse } = JSON;
      const spy = vi.spyOn(JSON, 'parse').mockImplementation((...given) => (sizes.add(layer.size), parse(...given)));
      onTestFinished(() => spy.mockRestore());
      messages.next(text);
      await vi.waitUntil(() => layer.size === 20_000, 20_000);
      expect([sizes.size > 20, layer.get('unlisted'), layer.get('19999').reported.lat]).toEqual([true, undefined, 79]);
    });

    test('is an ordinary batch for another subscriber', async () => {
      const messages = new Subject();
      const { feed, layer } = plugIn(messageFeed(messages, { format: 'json' }));
      const batch = firstValueFrom(feed);
      messages.next(text);
      expect((await batch).reports).toEqual(reports);
      await vi.waitUntil(() => layer.size === 20_000, 20_000);
    });

    test('does not hold the feed up for one layer when another leaves in the middle of it', async () => {
      const messages = new Subject();
      const { globe, feed, layer } = plugIn(messageFeed(messages, { format: 'json' }));
      const other = globe.layers.add(new TrackLayer({ feed }));
      const passedOn = firstValueFrom(feed.status$.pipe(filter((status) => status.reports > 0)));
      messages.next(text);
      await passedOn;
      globe.layers.remove(other);
      messages.next(JSON.stringify(at('later')));
      await vi.waitUntil(() => layer.size === 20_001, 20_000);
      expect(other.size).toBeLessThan(20_000);
    });
  });

  test('takes no more slices once it has left the globe', async () => {
    const feed = Object.assign(new Subject(), { status$: of({ state: 'open' }) });
    const { globe, layer } = plugIn(feed);
    feed.next(Array.from({ length: 20_000 }, (_, id) => at(`${id}`)));
    globe.layers.remove(layer);
    await globe.whenIdle();
    expect([layer.size, layer.loading]).toEqual([0, false]);
  });

  test('drops nothing when a message is unusable, and says why', async () => {
    const messages = new Subject();
    const { layer, errors } = plugIn(messageFeed(messages));
    messages.next(JSON.stringify({ snapshot: true, reports: [at('a')] }));
    messages.next('<html>Bad gateway</html>');
    await vi.waitFor(() => expect(errors).toEqual([expect.stringMatching(/HTML/i)]), 10_000);
    expect(layer.size).toBe(1);
  });

  test.each([600_000, -600_000])('shows a fix 2 s old as 2 s old when our clock is off by %d ms', (error) => {
    const { globe, feed, layer } = plugIn();
    feed.next({ time: T - error, reports: [at('a', T - error - 2000)] });
    expect(ageOf(layer, 'a')).toBe(2);
    globe.clock.advance(5000);
    expect(ageOf(layer, 'a')).toBe(7);
  });

  test('does not set an earthquake moving when its place and time are revised', () => {
    const { globe, feed, layer } = plugIn();
    const defaults = { kind: 'event', coastSeconds: Infinity };
    feed.next({ defaults, reports: [at('a', T - 9000)] });
    globe.clock.advance(60_000);
    feed.next({ defaults, reports: [{ ...at('a', T - 8000), lon: 0.03 }] });
    globe.clock.advance(60_000);
    expect(layer.get('a').estimated).toMatchObject({ lon: 0.03, lat: 0 });
  });

  test('counts a few seconds of delivery as age', () => {
    const { feed, layer } = plugIn();
    feed.next({ time: T - 8000, reports: [at('a', T - 9000)] });
    expect(ageOf(layer, 'a')).toBe(9);
  });

  test('lets a file that nobody updates go stale, and ignores one wrong stamp', () => {
    const { globe, feed, layer } = plugIn();
    for (let poll = 0; poll < 20; poll++) {
      feed.next({ time: T, reports: [at('a', T)] });
      globe.clock.advance(10_000);
    }
    feed.next({ time: T + 30 * 86_400_000, reports: [] });
    expect(ageOf(layer, 'a')).toBe(200);
    expect(layer.get('a').status).toBe('stale');
  });

  test('listens only while it is on a globe, and keeps its objects in between', () => {
    const { globe, feed, layer } = plugIn();
    feed.next(at('a'));
    globe.layers.remove(layer);
    expect(feed.observed).toBe(false);
    globe.layers.add(layer);
    feed.next(at('b'));
    expect(layer.size).toBe(2);
    globe.destroy();
    expect(feed.observed).toBe(false);
  });

  test('reports a feed that fails, and keeps what it has', () => {
    const { feed, layer, errors } = plugIn();
    feed.next(at('a'));
    feed.error(new Error('The broker has gone.'));
    expect(errors).toEqual(['The broker has gone.']);
    expect(layer.valid && layer.size).toBe(1);
  });

  test("gives reports from before it was added the globe's time", () => {
    const layer = new TrackLayer();
    layer.upsert(at('a'));
    makeGlobe().layers.add(layer);
    expect(layer.get('a')).toMatchObject({ reported: { time: T }, status: 'live' });
  });
});
