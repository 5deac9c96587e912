// A Vite plug-in that turns the workers, each feed format and each job into self-contained source text.
// A worker that starts from text needs no file of its own, so it runs the same under every bundler and under none.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { normalizePath } from 'vite';

const SOURCE = normalizePath(fileURLToPath(new URL('../packages/globe-feeds/src', import.meta.url)));
const LAYERS = posix.join(SOURCE, '../../globe-layers/src');
/** What a job gets for 'liveglobe'. The whole of it would bring the base map along. */
const CORE_FOR_JOBS = posix.join(SOURCE, '../../globe-core/src/geo/coordinates.ts');
const FORMATS = `${SOURCE}/decoders/formats.ts`;

/** Before a path under SOURCE: a module whose default export is that file's bundle. */
const TEXT = 'virtual:worker-text/';
/** The same for a path under LAYERS. */
const JOB_TEXT = 'virtual:job-text/';
/** The table of formats, with each entry loading text in place of code. */
const FORMAT_TEXTS = `${SOURCE}/decoders/formats.ts?worker-texts`;

const SOURCES = `export const workerSources = {
  decoding: () => import('${TEXT}decoding/decoding-worker-text'),
  stream: () => import('${TEXT}decoders/stream/stream-reader-text'),
  tasks: () => import('${TEXT}tasks/task-worker-text'),
  formats: () => import(${JSON.stringify(FORMAT_TEXTS)}),
};`;

/** The decoding worker asks the page for each format, so its own bundle holds none. */
const withoutFormats = {
  name: 'without-formats',
  transform: (code, id) => (normalizePath(id) === FORMATS ? code.replace(/import\('.+?'\)/g, 'undefined') : undefined),
};

/** One minified module with all that the file imports, and the files that went into it. */
async function bundleAlone(file) {
  const bundle = await rolldown({
    input: file,
    platform: 'browser',
    plugins: [
      withoutFormats,
      { name: 'core-for-jobs', resolveId: (id) => (id === 'liveglobe' ? CORE_FOR_JOBS : null) },
    ],
    logLevel: 'silent',
  });
  const [chunk] = (await bundle.generate({ format: 'es', minify: true, codeSplitting: false })).output;
  await bundle.close();
  if (chunk.imports.length > 0) throw new Error(`${file} cannot run in a worker: it imports ${chunk.imports}.`);
  return { text: chunk.code, files: chunk.moduleIds.filter((id) => !id.startsWith('\0')) };
}

/** Gives each `job(() => import('./file.js'))` the text of that file's bundle as a second argument. */
function withJobTexts(code, id) {
  const text = (path) => `${JOB_TEXT}${posix.relative(LAYERS, posix.join(posix.dirname(id), path))}-text`;
  const withText = (call, path) => `${call}, () => import('${text(path)}')`;
  return { code: code.replace(/\bjob\(\s*\(\) => import\('(\.[^']+)\.js'\)/g, withText), map: null };
}

export function workerSources() {
  return {
    name: 'liveglobe-worker-sources',
    enforce: 'pre',
    resolveId: (id) =>
      id.startsWith(TEXT) || id.startsWith(JOB_TEXT) ? `\0${id}` : id === FORMAT_TEXTS ? id : undefined,
    transform: (code, id) => (id.startsWith(LAYERS) && code.includes('job(') ? withJobTexts(code, id) : undefined),
    async load(id) {
      if (id.split('?')[0] === `${SOURCE}/tasks/worker-sources.ts`) return SOURCES;
      if (id === FORMAT_TEXTS) {
        const toText = (_, path) => `import('${TEXT}${posix.join('decoders', path)}-text')`;
        return readFileSync(FORMATS, 'utf8').replace(/import\('(.+?)\.js'\)/g, toText);
      }
      const prefix = [TEXT, JOB_TEXT].find((each) => id.startsWith(`\0${each}`));
      if (!prefix) return undefined;
      const path = id.slice(prefix.length + 1, -'-text'.length);
      const { text, files } = await bundleAlone(`${prefix === TEXT ? SOURCE : LAYERS}/${path}.ts`);
      for (const file of files) if (!file.includes('node_modules')) this.addWatchFile(file);
      return `export default ${JSON.stringify(text)};`;
    },
  };
}
