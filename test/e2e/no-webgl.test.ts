/* global start */
import { chromium } from 'playwright';
import { expect, test } from 'vitest';
import { testChromiumOptions } from '../support/chromium.js';
import { useGlobePage } from './globe-page.js';

async function launch() {
  const options = await testChromiumOptions();
  return chromium.launch({ ...options, args: [...options.args, '--disable-webgl2'] });
}

const open = useGlobePage({ launch });

test('without WebGL2 the globe throws, and leaves one readable message however often it is tried', async () => {
  const page = await open();
  for (let attempt = 0; attempt < 2; attempt++) {
    await expect(page.evaluate(() => start())).rejects.toThrow(/needs WebGL2/);
  }
  expect(await page.getByRole('alert').allInnerTexts()).toEqual([expect.stringMatching(/needs WebGL2.*Update the/)]);
  expect(await page.getByRole('alert').isVisible()).toBe(true);
  expect(await page.locator('canvas').count()).toBe(0);
});
