import type {Environment} from '../../base/environment.js';
import {builtInSearcher} from '../../grep/built-in/index.js';
import {ripgrepSearcher} from '../../grep/ripgrep.js';
import {rowsOf, withHits} from '../../grep/rows.js';
import type {GrepRequest, GrepSearcher, Hit} from '../../grep/types.js';
import {grepRequestOf} from '../../options/grep.js';
import type {Options} from '../../options/options.js';
import {findProgram} from '../../platform/programs.js';
import {createEngine} from '../../search/engine.js';
import {debounced, type Source} from './sources.js';
import {wrapEngine} from './wrap-engine.js';

const MOST_HITS = 100_000;
/** A limit on bytes too, since far fewer hits in minified files could fill the memory. */
const MOST_BYTES = 512 * 1024 * 1024;
/**
 * Threads find files in any order, so the hits within this time of the first are sorted. In a small tree that is all.
 */
const GATHERING_MS = 15;
const MOST_GATHERED = 250;

type Plan = {
  readonly request: GrepRequest;
  readonly options: Options;
  /** Whether nothing is listed before all has been found and sorted. */
  readonly isSorted: boolean;
  /** The hits of a list whose order of files is to be kept. */
  readonly earlier: readonly Hit[];
  /** Filled as they are listed. */
  readonly hits: Hit[];
  readonly warn: ((message: string) => void) | undefined;
};

function sorted(hits: Hit[], earlier: readonly Hit[]): Hit[] {
  const ranks = new Map(earlier.map(({path}, rank) => [path, rank]));
  const rankOf = ({path}: Hit) => ranks.get(path) ?? earlier.length;
  return hits.sort((a, b) =>
    a.path === b.path ? a.line - b.line : rankOf(a) - rankOf(b) || (a.path < b.path ? -1 : 1),
  );
}

const summaryOf = ([first = '', ...others]: readonly string[]) =>
  others.length === 0 ? first : `${first}, and ${others.length} more`;

const searchSource =
  (searcher: GrepSearcher, {request, options, isSorted, earlier, hits, warn}: Plan): Source =>
  (open, report) => {
    const intake = open({read0: true, isGathered: true, present: result => withHits(result, hits, options.acceptNth)});
    const isLimited = options.filter === undefined;
    if (request.patterns.length === 0 && isLimited) {
      intake.end();
      return () => undefined;
    }
    const gathered: Hit[] = [];
    const warnings: string[] = [];
    let timer: NodeJS.Timeout | undefined;
    let bytes = 0;

    function list() {
      const batch = hits.length === 0 ? sorted(gathered.splice(0), earlier) : gathered.splice(0);
      for (const hit of batch) hits.push(hit);
      for (let start = 0; start < batch.length; start += 1000) intake.write(rowsOf(batch.slice(start, start + 1000)));
    }

    function stop() {
      clearTimeout(timer);
      stopSearch();
    }

    function finish(message: string | undefined) {
      stop();
      list();
      if (message !== undefined) report.stopped(message);
      intake.end();
    }

    function onHits(found: readonly Hit[]) {
      for (const hit of found) {
        const count = hits.length + gathered.length;
        bytes += hit.text.length;
        if (isLimited && (count === MOST_HITS || bytes > MOST_BYTES)) {
          finish(`stopped at ${String(count).replace(/\B(?=\d{3}$)/, ',')} results`);
          return;
        }
        gathered.push(hit);
      }
      if (hits.length > 0 || (!isSorted && gathered.length >= MOST_GATHERED)) list();
      else if (!isSorted) timer ??= setTimeout(list, GATHERING_MS);
    }

    const stopSearch = searcher.search(request.patterns.length > 0 ? request : {...request, patterns: ['']}, {
      onHits,
      onWarning: warn ?? (message => warnings.push(message)),
      onEnd: error => finish(error ?? (warnings.length > 0 ? summaryOf(warnings) : undefined)),
    });
    return stop;
  };

export const grepEngine = wrapEngine(createEngine, (result, {present}) => present?.(result) ?? result);

export type GrepSources = ReturnType<typeof grepSources>;

/** Makes the lists of `--grep`. If `warn` is given, warnings go to it rather than to the info line. */
export function grepSources(env: Environment, warn?: (message: string) => void) {
  const program = findProgram('rg', env);
  const searcher = program === undefined ? builtInSearcher(env) : ripgrepSearcher(program, env);
  let hits: Hit[] = [];

  function sourceFor(query: string, options: Options, isRefresh = false): Source {
    const earlier = isRefresh ? hits : [];
    const isSorted = isRefresh || options.filter !== undefined;
    hits = [];
    const source = searchSource(searcher, {
      request: grepRequestOf(options, query),
      options,
      isSorted,
      earlier,
      hits,
      warn,
    });
    // Waiting one turn lets a burst of keys start a single search, and lets their echo be drawn first.
    return query === '' ? source : debounced(source, 0);
  }

  return {sourceFor, close: searcher.close};
}
