import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import manifest from '../../package.json' with { type: 'json' };

const path = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The command serves the built demo, so that goes into the package beside it. */
const shipDemo = {
  name: 'ship-demo',
  writeBundle: () => cpSync(path('../demo/dist'), path('../../dist/demo'), { recursive: true }),
};

export default defineConfig({
  plugins: [shipDemo],
  // The optional native helpers of "ws" are left out.
  define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
  ssr: { noExternal: true },
  build: {
    ssr: path('src/main.ts'),
    target: 'node20',
    outDir: path('../../dist/relay'),
    emptyOutDir: true,
    rolldownOptions: {
      // The command uses the package's own decoders, and brings no copy of them.
      external: ['liveglobe/feeds', 'liveglobe/layers', ...Object.keys(manifest.dependencies)],
      output: { entryFileNames: 'liveglobe.js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
