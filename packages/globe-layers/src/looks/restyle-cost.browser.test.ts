import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { meterGl } from '../../../../test/support/gl-meter.js';
import { styledTracks } from '../../../../test/support/styled-tracks.js';

const crowd = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id: `${id}`,
    lon: (id % 100) / 200,
    lat: Math.floor(id / 100) / 500,
    properties: { n: id % 100, m: 1 },
  }));

async function metered(renderer, count) {
  const scene = await styledTracks({ renderer, symbol: { type: 'dot', size: 2 } }, crowd(count));
  const meter = meterGl(scene.globe.canvas.getContext('webgl2'));
  return { ...scene, meter, frame: () => meter.during(() => scene.globe.redraw()) };
}

const BY_N = { type: 'class-breaks', field: 'n', breaks: [50] };
/** Bytes for an object's motion record, and for one texel of another table. */
const [MOTION, TEXEL] = [60, 20];

describe('what a renderer costs', () => {
  test('no bytes in a frame, and as many draw calls as no renderer, with 40 icons too', async () => {
    const scene = await metered(undefined, 5000);
    const plain = scene.frame();
    await scene.restyle({ renderer: BY_N });
    expect(scene.frame()).toEqual({ ...plain, bytes: 0 });
    const symbolOf = ({ id }) => ({ size: 3, icon: { shape: [0, 1, 1, -1, -1, (id % 40) / 50] } });
    await scene.restyle({ renderer: { type: 'custom', symbolOf } });
    expect(scene.frame()).toMatchObject({ bytes: 0, drawCalls: plain.drawCalls });
  });

  test('one texel for an object whose look changes, one more for its chart, and none where it stays', async () => {
    const scene = await metered(BY_N, 5000);
    const report = (properties) => {
      for (let id = 0; id < 5000; id += 500) scene.layer.upsert({ id: `${id}`, properties });
      return scene.frame().bytes / 10;
    };
    expect([report({ n: 1 }), report({ n: 99 })]).toEqual([MOTION, MOTION + TEXEL]);
    await scene.restyle({ renderer: { type: 'chart', fields: ['n', 'm'], size: 6, sameSize: true } });
    expect([report({ other: 1 }), report({ m: 50 })]).toEqual([MOTION, MOTION + TEXEL]);
  });

  test('nothing on the GPU once it is gone', async () => {
    const scene = await metered(undefined, 10);
    const cycle = async () => {
      await scene.restyle({ renderer: { type: 'chart', fields: ['n'] } });
      const during = scene.meter.objects;
      await scene.restyle({ renderer: undefined });
      return [during, scene.meter.objects];
    };
    // The first round compiles shaders, which are kept.
    const [during, after] = await cycle();
    expect([during > after, await cycle()]).toEqual([true, [during, after]]);
  });
});

describe('classes that are drawn from the data', () => {
  async function drifting() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const field = vi.fn(({ properties }) => properties.n);
    const scene = await metered({ type: 'class-breaks', field, method: 'equal-interval', classCount: 2 }, 101);
    const later = async () => {
      vi.advanceTimersByTime(60_000);
      while (scene.layer.loading) await new Promise(requestAnimationFrame);
    };
    await later();
    return { ...scene, field, later };
  }

  test('follow a drift after a pause and a surge at once, and an idle layer does nothing', async () => {
    const { globe, layer, labels, field, later } = await drifting();
    layer.upsert({ id: '0', properties: { n: 200 } });
    await globe.whenIdle();
    expect(labels()).toEqual(['0 – 49.5', '49.5 – 99']);
    await later();
    expect(labels()).toEqual(['0 – 100', '100 – 200']);
    layer.upsert(crowd(50).map((report) => ({ ...report, id: `new ${report.id}`, properties: { n: 400 } })));
    await globe.whenIdle();
    expect(labels()).toEqual(['0 – 200', '200 – 400']);
    field.mockClear();
    await later();
    expect(field).not.toHaveBeenCalled();
  });

  test('cost no upload and no new legend where a fitting changes nothing', async () => {
    const { globe, layer, meter, field, frame, later } = await drifting();
    const { legend } = layer;
    layer.upsert({ id: '5', properties: { n: 6 } });
    frame();
    field.mockClear();
    // Frames in between would take the uploads away from the meter.
    layer.visible = false;
    await later();
    layer.visible = true;
    expect([field.mock.calls.length > 100, meter.during(() => globe.redraw()).bytes]).toEqual([true, 0]);
    expect(layer.legend).toBe(legend);
  });
});
