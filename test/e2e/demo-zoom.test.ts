import { expect, test } from 'vitest';
import { PATIENCE, useDemo } from './demo-page.js';
import { fixTime } from './fixed-time.js';

const openDemo = useDemo();
const START = Date.UTC(2027, 0, 15, 9);

test('from orbit to one aircraft: clusters, dots, icons with labels, and a model with its trail', async () => {
  const demo = await openDemo({ aircraft: 'default', prepare: (page) => fixTime(page, START) });
  const { page } = demo;
  await demo.layer('Air traffic').getByText('10,000 objects').waitFor();
  await page.evaluate(() => (window.traffic = [...window.globe.layers].find(({ name }) => name === 'Air traffic')));
  const id = await page.evaluate(
    () =>
      window.traffic.find({ extent: { west: -20, south: 45, east: -10, north: 60 }, where: { alt: { min: 9000 } } })[0],
  );
  /** The clusters and labels in view, and how many pixels across the aircraft in the middle can be picked. */
  const picture = () =>
    page.evaluate(async (id) => {
      const { globe, traffic } = window;
      await globe.whenIdle();
      const { x, y } = globe.view.geographicToWindow(traffic.get(id).estimated);
      const within = async (tolerance) =>
        (await globe.locateMultiple(x + 60, y, { tolerance })).some((hit) => hit.id === id);
      const reach = (await within(20)) ? 'model' : (await within(55)) ? 'icon' : 'dot';
      return { clusters: traffic.clusters().length > 0, labels: traffic.placedLabels().length > 0, reach };
    }, id);
  const position = () => page.evaluate((id) => window.traffic.get(id).estimated, id);

  await page.evaluate(() => window.globe.whenIdle());
  const cluster = await page.evaluate(() => {
    // America lies under the layer list.
    const europe = window.traffic.clusters().filter(({ position }) => Math.abs(position.lon) < 20);
    const [{ position, count }] = europe.sort((a, b) => b.count - a.count);
    return { count, ...window.globe.view.geographicToWindow(position) };
  });
  await page.mouse.move(cluster.x, cluster.y);
  await page.getByText(`${cluster.count} objects. Click to zoom in.`).waitFor();
  await page.mouse.click(cluster.x, cluster.y);
  await expect.poll(async () => (await demo.camera()).range, PATIENCE).toBeLessThan(8e6);
  expect(await demo.panel.isVisible()).toBe(false);

  await demo.lookAt(await position(), 4e6);
  expect(await picture()).toEqual({ clusters: false, labels: false, reach: 'dot' });
  await demo.lookAt(await position(), 2e5);
  expect(await picture()).toEqual({ clusters: false, labels: true, reach: 'icon' });

  await demo.clickMiddle();
  await demo.panel.getByRole('button', { name: 'Follow' }).click();
  for (const seconds of [10, 20]) {
    await fixTime(page, START + 1000 * seconds);
    await expect
      .poll(() => page.evaluate((id) => window.traffic.trailOf(id).length, id), PATIENCE)
      .toBeGreaterThan(seconds / 10);
  }
  expect(await picture()).toEqual({ clusters: false, labels: true, reach: 'model' });
  expect(await demo.camera()).toMatchObject(await position());
  await demo.panel.getByRole('button', { name: 'Stop following' }).click();
  expect(await page.evaluate(() => window.globe.camera.following)).toBe(false);
  expect(demo.errors).toEqual([]);
});
