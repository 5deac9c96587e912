import { expect, test } from 'vitest';
import { useGlobePage } from './globe-page.js';
import { fixTime } from './fixed-time.js';

const open = useGlobePage({ modules: true });

test("the fleet example shows its file's red sails, and a click on one selects that yacht", async () => {
  const requests = [];
  const prepare = async (page) => {
    page.on('request', (request) => requests.push(request.url()));
    await fixTime(page, Date.UTC(2026, 0, 15));
  };
  const page = await open({ example: 'fleet', prepare });
  const { reds, sail } = await page.evaluate(async () => {
    const { globe } = window;
    await globe.whenIdle();
    globe.redraw();
    const { width, height } = globe.canvas;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(globe.canvas, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const isRed = (at) => data[4 * at] > 100 && data[4 * at] > 2 * data[4 * at + 1];
    const pixels = Array.from({ length: width * height }, (_, at) => at).filter(isRed);
    const at = pixels.findLast((at) => [-1, 1, -width, width].every((step) => isRed(at + step)));
    return { reds: pixels.length, sail: { x: (at % width) + 0.5, y: Math.floor(at / width) + 0.5 } };
  });
  expect(reds).toBeGreaterThan(300);

  await page.mouse.click(sail.x, sail.y);
  await page.waitForFunction(() => window.fleet.selection.size === 1);
  const foot = await page.evaluate(() => {
    const { globe, fleet } = window;
    return globe.view.geographicToWindow(fleet.get([...fleet.selection][0]).estimated);
  });
  expect(Math.hypot(foot.x - sail.x, foot.y - sail.y)).toBeLessThan(40);
  expect(requests.filter((url) => url.endsWith('.gltf'))).toHaveLength(1);
  expect(requests.filter((url) => /draco\.ts|\.wasm/.test(url))).toEqual([]);
});
