import { expect, test } from 'vitest';
import { useGlobePage } from './globe-page.js';

const openPage = useGlobePage();
const WAIT = { timeout: 20_000 };

test('widgets: features have a legend, a tip and properties, and the list hides a layer', async () => {
  const page = await openPage({ example: 'widgets', viewport: { width: 800, height: 500 } });
  const { x, y } = await page.evaluate(async () => {
    await globe.whenIdle();
    return globe.view.geographicToWindow({ lon: 4.1, lat: 51.95 });
  });
  const region = (name) => page.getByRole('region', { name });
  const textOf = (locator) =>
    expect.poll(async () => (await locator.allInnerTexts()).join().replace(/\s+/g, ' '), WAIT);
  await textOf(region('Legend')).toMatch(/Ports Calls in a week 500 .*Ferries Daily Weekly Waves Height in metres/);
  await page.mouse.move(x + 10, y + 10);
  await textOf(page.getByRole('tooltip')).toBe('Rotterdam Ports');
  await page.mouse.click(x + 10, y + 10);
  await textOf(region('Identified objects')).toContain('name Rotterdam calls 500');
  await page.keyboard.press('Escape');
  await textOf(region('Identified objects')).toBe('');
  await textOf(page.getByRole('note')).toBe('Made-up figures · Natural Earth');
  await page.getByRole('checkbox', { name: 'Waves' }).uncheck();
  await textOf(region('Legend')).toMatch(/Weekly$/);
  await textOf(page.getByRole('note')).toBe('Natural Earth');
});
