import {pathToFileURL} from 'node:url';
import Fuse from 'fuse.js';
import fuzzysort from 'fuzzysort';
import {Fzf} from 'fzf';
import type * as Library from '../src/library/match.js';
import {projectPath} from '../test/support/scratch.js';
import {mean, timed, type Contender} from './run-suite.js';
import {prefixesOf} from './searching.js';

const limit = 20;

/** Indexes strings, and gives the way to search them. */
type Prepare = (strings: string[]) => (query: string) => unknown;

const {createMatcher} = (await import(pathToFileURL(projectPath('dist/library/match.js')).href)) as typeof Library;

/** Each with its default settings, prepared for repeated searches. They rank by different rules. */
const libraries: Readonly<Record<string, Prepare>> = {
  inkling(strings) {
    const matcher = createMatcher(strings);
    return query => matcher.match(query, {limit});
  },
  'fzf (npm)'(strings) {
    const finder = new Fzf(strings, {limit});
    return query => finder.find(query);
  },
  fuzzysort(strings) {
    fuzzysort.cleanup();
    const targets = fuzzysort.snapshot(strings);
    return query => fuzzysort.go(query, targets, {limit});
  },
  'fuse.js'(strings) {
    const fuse = new Fuse(strings);
    return query => fuse.search(query, {limit});
  },
};

export const matchers = (strings: string[], queries: readonly string[]): Contender[] =>
  Object.entries(libraries).map(([name, prepare]) => ({
    name,
    measure() {
      const start = performance.now();
      const search = prepare(strings);
      const indexing = performance.now() - start;
      const times = queries.flatMap(prefixesOf).map(query => timed(() => search(query)));
      return {'Index (ms)': indexing, 'Search, mean (ms)': mean(times), 'Search, worst (ms)': Math.max(...times)};
    },
  }));
