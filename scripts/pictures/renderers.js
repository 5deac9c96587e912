// Makes the pictures of docs/renderers.md: node scripts/pictures/renderers.js [NAME...]
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { withSourcePage } from '../source-page.js';

const fromCore = createRequire(new URL('../../packages/globe-core/package.json', import.meta.url));
const world = JSON.parse(readFileSync(fromCore.resolve('world-atlas/countries-110m.json'), 'utf8'));
const countries = fromCore('topojson-client').feature(world, world.objects.countries).features;

const viewport = { width: 884, height: 360 };

await withSourcePage('/scripts/pictures/renderers-page.js', { viewport }, async ({ page, call }) => {
  const devtools = await page.context().newCDPSession(page);
  const all = await call('setUp', countries);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
    await call('show', name);
    const { data } = await devtools.send('Page.captureScreenshot', { format: 'webp', quality: 80 });
    writeFileSync(new URL(`../../docs/images/renderer-${name}.webp`, import.meta.url), Buffer.from(data, 'base64'));
  }
});
