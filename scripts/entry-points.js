import { fileURLToPath } from 'node:url';

const source = (name) => fileURLToPath(new URL(`../packages/globe-${name}/src/index.ts`, import.meta.url));

/** The library's entry points, by the name of the file that each is built into. */
export const entryPoints = {
  core: source('core'),
  layers: source('layers'),
  feeds: source('feeds'),
  widgets: source('widgets'),
};

/** Packages import each other by the names that users import. This resolves those names to the source. */
export const sourceAliases = Object.entries(entryPoints).map(([name, replacement]) => ({
  find: name === 'core' ? /^liveglobe$/ : new RegExp(`^liveglobe/${name}$`),
  replacement,
}));
