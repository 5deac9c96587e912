import { expect, test } from 'vitest';
import { PATIENCE, useDemo } from './demo-page.js';
import { fixTime } from './fixed-time.js';

const openDemo = useDemo();

/** Puts a simulated aircraft in the middle of the window. */
async function lookAtSimulated(demo) {
  const position = await demo.page.evaluate(
    () => [...window.globe.layers].find(({ name }) => name === 'Air traffic').get('sim-00042').estimated,
  );
  await demo.lookAt(position, 5000);
}

const stopClock = (page) => fixTime(page, Date.UTC(2027, 0, 15, 9));

test('it opens from loopback alone, on the Blue Marble, with 10,000 aircraft that are marked as simulated', async () => {
  const demo = await openDemo({ aircraft: 'default', prepare: stopClock });
  await expect.poll(() => demo.layer('Air traffic').innerText(), PATIENCE).toMatch(/Simulated\s+10,000 objects/);
  expect(await demo.layer('Air traffic').innerText()).not.toContain('rejected');
  expect(await demo.page.getByRole('contentinfo').innerText()).toMatch(/NASA Blue Marble.*OurAirports/s);

  // The Sahara is sand-coloured in the image, and dark on the map that shows without one.
  await demo.lookAt({ lon: 12, lat: 18 }, 1_500_000);
  const [red, , blue] = await demo.page.evaluate(({ x, y }) => {
    window.globe.redraw();
    const copy = new OffscreenCanvas(1, 1).getContext('2d');
    copy.drawImage(window.globe.canvas, -x, -y);
    return [...copy.getImageData(0, 0, 1, 1).data];
  }, demo.middle);
  expect(red).toBeGreaterThan(Math.max(100, blue + 20));

  await lookAtSimulated(demo);
  await demo.page.keyboard.press('Tab');
  await demo.page.keyboard.press('Enter');
  await expect.poll(() => demo.title(), PATIENCE).toBe('SIM-00042');
  expect(await demo.panel.innerText()).toMatch(/Simulated\s+Not a real flight/);
  expect(await demo.fact('destination')).toEqual([expect.stringMatching(/^.+ \([A-Z]{3}\)$/)]);

  // As after a night's sleep of the computer.
  await fixTime(demo.page, Date.UTC(2027, 0, 15, 19));
  await expect.poll(() => demo.fact('Time of fix'), PATIENCE).toEqual([expect.stringMatching(/ 18:59:5| 19:00:00/)]);
  expect(await demo.fact('Status')).toEqual(['Current']);

  const hosts = demo.requests.filter((url) => !/^(data|blob):/.test(url)).map((url) => new URL(url).hostname);
  expect([...new Set(hosts)]).toEqual(['127.0.0.1']);
  expect(demo.errors).toEqual([]);
});

test('on a phone a tap opens the panel, which fits the screen and leaves the object in sight', async () => {
  const viewport = { width: 360, height: 700 };
  const demo = await openDemo({ aircraft: 100, viewport, hasTouch: true, isMobile: true, prepare: stopClock });
  await demo.layer('Air traffic').getByText('100 objects').waitFor();
  await lookAtSimulated(demo);
  await demo.page.touchscreen.tap(demo.middle.x, demo.middle.y);
  await expect.poll(() => demo.title(), PATIENCE).toBe('SIM-00042');
  const [top, bottom] = [await demo.page.getByRole('complementary').boundingBox(), await demo.panel.boundingBox()];
  for (const { x, y, width, height } of [top, bottom]) {
    expect(Math.min(x, y, viewport.width - x - width, viewport.height - y - height)).toBeGreaterThan(0);
  }
  expect(top.y + top.height).toBeLessThan(demo.middle.y - 20);
  expect(bottom.y).toBeGreaterThan(demo.middle.y + 20);
});

test('without WebGL2 the page says what is missing, and offers no controls that would do nothing', async () => {
  const withoutWebGl = () => void (HTMLCanvasElement.prototype.getContext = () => null);
  const demo = await openDemo({ prepare: (page) => page.addInitScript(withoutWebGl) });
  expect(await demo.page.getByRole('alert').innerText()).toContain('needs WebGL2');
  expect(await demo.page.locator('button, input').count()).toBe(0);
  expect(demo.errors).toEqual([]);
});
