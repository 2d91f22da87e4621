// What a run leaves on disk for later ones. The code for each kind is loaded only if its option is given.
import type {Options} from '../options/options.js';
import type {Items} from '../search/types.js';
import {grepQuery} from '../state/list/source.js';
import type {State} from '../state/state.js';

/** The earlier queries of `--history`. */
export async function loadHistory({history}: Options): Promise<string[]> {
  return history === undefined ? [] : (await import('../system/history.js')).readHistory(history);
}

/** Adds the query to the history, unless the user aborted or the finder never opened. */
export async function addToHistory(
  ending: {readonly kind: string; readonly query: string},
  options: Options,
): Promise<void> {
  if (options.history === undefined || ending.kind === 'abort' || ending.kind === 'answer') return;
  const {appendHistory} = await import('../system/history.js');
  appendHistory(options.history, ending.query, options.historySize);
}

/** Under `--remember`, records what has been accepted. */
export async function addToRemembered(
  {chosen, items}: {readonly kind: string; readonly chosen?: readonly number[]; readonly items?: Items},
  options: Options,
): Promise<void> {
  if (options.remember === undefined || chosen === undefined || items === undefined) return;
  (await import('./remember.js')).rememberChoice(items, chosen, options, process.env);
}

/** Under `--grep`, keeps the search for `inkling grep --resume`, however the user has left it. */
export async function keepLastSearch(state: State): Promise<void> {
  const {grep, walker, select1, exit0} = state.options;
  const query = grepQuery(state);
  if (grep === undefined || query === '' || select1 || exit0) return;
  const settings = {...grep, hidden: walker.hidden, ignore: walker.ignore};
  (await import('../grep/last-search.js')).saveLastSearch(process.cwd(), {query, settings}, process.env);
}
