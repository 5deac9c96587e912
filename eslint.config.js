import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const ENTRY_POINTS = ['liveglobe', 'liveglobe/layers', 'liveglobe/feeds', 'liveglobe/widgets'];

/** Imports run one way, and reach another package only through its public entry point. */
function mayImport(folder, allowed, { node = false, within = '**', reaches = '$^' } = {}) {
  const message = `${folder} may import: ${allowed.join(', ') || 'no other package'}.`;
  return {
    files: [`packages/${folder}/src/${within}/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: ENTRY_POINTS.filter((name) => !allowed.includes(name)).map((name) => ({ name, message })),
          patterns: [
            { regex: `(^|/)(?!${reaches})(globe-[a-z]+|demo|relay)/|^@liveglobe/${node ? '' : '|^node:'}`, message },
          ],
        },
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '.scratch'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['packages/*/src/**/*.ts', 'examples/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] } },
  mayImport('globe-core', []),
  mayImport('globe-feeds', []),
  mayImport('globe-layers', ['liveglobe', 'liveglobe/feeds']),
  // File readers share the feeds' code for text, tables and threads, which is not public.
  mayImport('globe-layers', ['liveglobe', 'liveglobe/feeds'], { within: '{formats,jobs}/**', reaches: 'globe-feeds/' }),
  mayImport('globe-widgets', ['liveglobe']),
  mayImport('relay', ['liveglobe/feeds', 'liveglobe/layers'], { node: true }),
  mayImport('demo', ENTRY_POINTS),
  {
    files: ['packages/globe-feeds/src/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'location', 'navigator'] },
  },
);
