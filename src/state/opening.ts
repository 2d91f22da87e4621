import {itemsToFit} from '../layout/height.js';
import {acceptanceOf, end} from './actions/exit.js';
import {doNext} from './agenda.js';
import {intervalsOf} from './keymap.js';
import {hasResult, itemsOf, totalCount} from './list/list.js';
import {resultEvents} from './list/results.js';
import type {State} from './state.js';
import {emit, withScreen, type Change} from './step.js';

/** The finder opens only once a table is loaded, or reports progress. With a `start` binding it always waits. */
const awaitsTable = ({options, search, keymap}: State) =>
  options.table !== undefined && (search.progress === 100 || (keymap.get('start') ?? []).length > 0);

/** Whether more input is needed to decide `--sync`, `--select-1`, `--exit-0` or `--height=~`. */
function isUndecided(state: State): boolean {
  const {options} = state;
  const {result, source} = state.search;
  const matchesNeeded = options.select1 ? 2 : options.exit0 ? 1 : 0;
  const isSync = options.sync || awaitsTable(state);
  return (
    source.reading &&
    (isSync || result.count < matchesNeeded || totalCount(state) < itemsToFit(options, state.screen.terminal))
  );
}

const hasAnswer = ({options, search: {result}}: State) =>
  result.queryError === undefined && ((options.select1 && result.count === 1) || (options.exit0 && result.count === 0));

/**
 * Leaves the phase `deciding` as soon as it can: with the answer of `--select-1` or `--exit-0`, or by firing `start`.
 */
export function openIfReady(state: State): Change {
  if (state.phase !== 'deciding' || isUndecided(state)) return state;
  const {options} = state;
  const {result, source} = state.search;
  if (hasAnswer(state)) {
    return end(state, {...acceptanceOf(state, [...itemsOf(result)]), kind: 'answer', query: options.query});
  }
  const missed = hasResult(state) ? resultEvents(state, {hasLoaded: !source.reading}) : [];
  const fittedItems = Math.min(totalCount(state), itemsToFit(options, state.screen.terminal));
  const opened = withScreen({...state, phase: 'starting'}, {fittedItems});
  return emit(doNext(opened, [{kind: 'event', name: 'start'}, ...missed]), {type: 'open'}, intervalsOf(state.keymap), {
    type: 'start-input-timer',
    generation: source.generation,
  });
}
