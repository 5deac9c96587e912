import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { compactGlsl } from './scripts/compact-glsl.js';
import { sourceAliases } from './scripts/entry-points.js';
import { workerSources } from './scripts/worker-sources.js';
import { testChromiumOptions } from './test/support/chromium.js';

const BROWSER_TESTS = '{packages/*/src,test}/**/*.browser.test.ts';
/** About half of them, by the time they take. */
const FIRST_BROWSER_TESTS = 'packages/globe-layers/src/{track,labels,prediction,clusters}/**/*.browser.test.ts';
const E2E_TESTS = 'test/{e2e/**/*,conformance/gltf}.test.ts';

/** For browser tests, which have no files. Undefined where the shared data is absent. */
async function readSharedText(_context, name) {
  const { hasSharedData, readShared } = await import('./test/support/shared-data.js');
  return hasSharedData ? readShared(name).toString() : undefined;
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  plugins: [workerSources(), compactGlsl()],
  // Named up front, because a dependency that is discovered late reloads the page under a running test.
  optimizeDeps: { include: [...Object.keys(manifest.dependencies), 'fast-check', 'geographiclib-geodesic'] },
  test: {
    // Loading the library anew for each file takes longer than most files' tests.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          maxWorkers: '100%',
          include: ['{packages/*/src,test}/**/*.test.ts'],
          exclude: [BROWSER_TESTS, E2E_TESTS],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          sequence: { groupOrder: 1 },
          include: [BROWSER_TESTS],
          setupFiles: ['test/support/load-lazy-code.ts'],
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1000, height: 700 },
            commands: { readSharedText },
            provider: playwright({ launchOptions: await testChromiumOptions() }),
            // A browser compiles its shaders on one thread, whichever page asks, so only a second browser fills a second core.
            instances: [
              { browser: 'chromium', name: 'browser 1', include: [FIRST_BROWSER_TESTS] },
              { browser: 'chromium', name: 'browser 2', exclude: [FIRST_BROWSER_TESTS] },
            ],
          },
        },
      },
      {
        extends: true,
        test: { name: 'e2e', sequence: { groupOrder: 2 }, include: [E2E_TESTS], maxWorkers: 2, testTimeout: 120_000 },
      },
    ],
  },
});
