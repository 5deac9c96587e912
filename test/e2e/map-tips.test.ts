import { expect, test } from 'vitest';
import { useGlobePage } from './globe-page.js';

const openPage = useGlobePage();
const WAIT = { timeout: 10_000 };

/** A page with one disc, which `object` moves and describes. `picks` counts the picks that have been drawn. */
async function openScene(options = {}, prepare) {
  const page = await openPage({ prepare });
  await page.evaluate(async (options) => {
    await start({ camera: { lon: 0, lat: 0, range: 1e5 } });
    Object.assign(window, { picks: 0, out: 0, mostOut: 0, hovered: [] });
    window.object = { x: 200, y: 150, properties: { name: '<b>Ada</b>', crew: ['a'] } };
    const places = new Map();
    window.layer = globe.layers.add(discs([], options));
    layer.hit = () => ({ id: 'ada', properties: structuredClone(object.properties) });
    layer.draw = (frame) => {
      const key = `${object.x},${object.y}`;
      if (!places.has(key)) places.set(key, discs([globe.view.windowToGeographic(object)], { radius: 12 }));
      places.get(key).draw(frame);
      if (object.moving) frame.redrawAt(frame.time);
      if (frame.pass !== 'pick') return;
      picks++;
      mostOut = Math.max(mostOut, ++out);
      void frame.finished.then(() => out--);
    };
    window.change = (changes) => (Object.assign(object, changes), layer.invalidate());
    await globe.whenIdle();
  }, options);
  const text = () => page.evaluate(() => document.querySelector('[role=tooltip]')?.textContent);
  const picksDuring = async (work) => {
    await page.waitForTimeout(250);
    const before = await page.evaluate('picks');
    await work?.();
    await page.waitForTimeout(300);
    return (await page.evaluate('picks')) - before;
  };
  return { page, picksDuring, expectTip: (expected) => expect.poll(text, WAIT).toBe(expected) };
}

test('a tip is text, follows the data under a still pointer, and goes on leave, drag and destroy', async () => {
  const { page, expectTip } = await openScene({ mapTip: '{name}\n{alt} m' });
  await page.mouse.move(200, 150);
  await expectTip('<b>Ada</b>\n0 m');
  expect(await page.locator('b').count()).toBe(0);
  await page.evaluate(() => change({ properties: { name: 'Bea' } }));
  await expectTip('Bea\n0 m');
  await page.evaluate(() => change({ x: 300 }));
  await expectTip(undefined);
  await page.evaluate(() => change({ x: 200 }));
  await expectTip('Bea\n0 m');

  await page.mouse.move(450, 350);
  await expectTip(undefined);
  await page.mouse.move(200, 150);
  await expectTip('Bea\n0 m');
  await page.mouse.down();
  await page.mouse.move(203, 150);
  await expectTip(undefined);
  await page.mouse.up();
  await expectTip('Bea\n0 m');
  await page.evaluate(() => globe.destroy());
  await expectTip(undefined);
});

test('a tip is themed, and stays on the canvas, where the page allows no inline style', async () => {
  const forbidStyles = (page) =>
    page.route('**/globe-page.html', async (route) => {
      const response = await route.fetch();
      await route.fulfill({
        response,
        headers: { ...response.headers(), 'content-security-policy': "style-src 'none'" },
      });
    });
  const { page, expectTip } = await openScene({ mapTip: 'name' }, forbidStyles);
  const name = 'A long name '.repeat(12).trim();
  await page.evaluate(async (name) => {
    window.refused = 0;
    document.addEventListener('securitypolicyviolation', () => refused++);
    Object.assign(container.style, { width: '220px', height: '200px' });
    container.style.setProperty('--liveglobe-tip-color', 'rgb(1, 2, 3)');
    await globe.whenIdle();
    change({ x: 210, y: 190, properties: { name } });
  }, name);
  const canvas = await page.locator('canvas').boundingBox();
  expect(canvas.x, "the body's own style attribute is refused").toBe(8);
  await page.mouse.move(canvas.x + 210, canvas.y + 190);
  await expectTip(name);
  const tip = page.getByRole('tooltip');
  const { x, y, width, height } = await tip.boundingBox();
  expect(Math.min(x - canvas.x, y - canvas.y, canvas.x + 220 - x - width, canvas.y + 190 - y - height)).toBeGreaterThan(
    0,
  );
  expect(await tip.evaluate((box) => [getComputedStyle(box).color, refused])).toEqual(['rgb(1, 2, 3)', 0]);
});

test('hover$ fires on change alone, and picks only when it must, one at a time', async () => {
  const { page, picksDuring } = await openScene();
  const hovered = () => page.evaluate('hovered');
  expect(await picksDuring(() => page.mouse.move(200, 150, { steps: 5 }))).toBe(0);
  await page.evaluate(() => void globe.hover$.subscribe((hit) => hovered.push(hit?.properties.crew.join() ?? 'none')));
  await expect.poll(hovered, WAIT).toEqual(['a']);
  expect(await picksDuring()).toBe(0);

  const { frames, picked } = await page.evaluate(async () => {
    const before = picks;
    let frames = 0;
    globe.afterDraw$.subscribe(() => frames++);
    change({ moving: true });
    while (picks < before + 4) await new Promise(requestAnimationFrame);
    change({ moving: false, properties: { crew: ['a', 'b'] } });
    return { frames, picked: picks - before };
  });
  expect(picked).toBeLessThan(frames);
  await expect.poll(hovered, WAIT).toEqual(['a', 'a,b']);
  await page.mouse.move(100, 100);
  await expect.poll(hovered, WAIT).toEqual(['a', 'a,b', 'none']);
  expect(await page.evaluate('mostOut')).toBe(1);
});

test("a tip that throws is reported once, and leaves the layer on; a group's tip serves its layers", async () => {
  const { page, expectTip } = await openScene();
  await page.evaluate(() => void (layer.mapTip = (hit) => hit.missing.name));
  await page.mouse.move(200, 150);
  await page.evaluate(() => change({ moving: true }));
  await page.waitForFunction('picks > 3');
  expect(await page.evaluate('errors')).toEqual([expect.stringContaining("reading 'name'")]);
  await page.evaluate(() => {
    globe.layers.remove(layer);
    layer.mapTip = undefined;
    globe.layers.add(new window.GroupLayer({ layers: [layer], mapTip: 'id' }));
  });
  await expectTip('ada');
});
