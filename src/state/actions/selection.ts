import {runToEnd} from '../../search/steps.js';
import {chosenItems, currentItem, matchesOf, totalCount} from '../list/list.js';
import type {Way} from '../list/pointer.js';
import {matchesToSelect, selectMatches, type SelectionJob, type SelectionOutcome} from '../list/select-matches.js';
import {clearSelection, deselect, select} from '../list/select.js';
import type {State} from '../state.js';
import {emit, showError, withChain, withList, withOptions, withSearch, type Change} from '../step.js';
import {action, actionWith, readsAll, type ActionGroup} from './define.js';
import {move} from './movement.js';

const onCurrent = (change: (state: State, item: number) => State) => (state: State) => {
  const item = currentItem(state);
  return item === undefined ? state : change(state, item);
};

const showLimit = (state: State) =>
  state.options.checklist ? showError(state, `Choose at most ${state.options.multi}`) : state;

/** Under `--checklist`, a limit of 1 moves the mark, and going over another limit shows a message. */
function toggleItem(state: State, item: number): State {
  const {checklist, multi} = state.options;
  const {selection} = state.list;
  if (selection.has(item)) return deselect(state, [item]);
  if (multi === 0 || selection.size < multi) return select(state, [item]);
  return checklist && multi === 1 ? select(clearSelection(state), [item]) : showLimit(state);
}

const toggle = onCurrent(toggleItem);

const toggleThen = (way: Way) => (state: State) => {
  const toggled = toggle(state);
  return toggled.list.selection === state.list.selection ? state : move(toggled, way);
};

/** Up to this many items take a few milliseconds. A longer list is left to the runtime, and the agenda is parked. */
const SHORT_LIST = 50_000;

function changeAll(state: State, change: SelectionJob['change']): Change {
  const {result} = state.search;
  const job = {change, result, selection: state.list.selection, limit: state.options.multi};
  if (job.limit === 0) return state;
  // Reading the last match that is needed has the matches sorted that far.
  matchesOf(result).at(matchesToSelect(job) - 1);
  if (totalCount(state) <= SHORT_LIST) return applySelection(state, runToEnd(selectMatches(job)));
  return emit(withChain(state, {parked: 'selection'}), {type: 'select-matches', job});
}

export function applySelection(state: State, {selection, isOverLimit}: SelectionOutcome): State {
  const selected = withList(state, {selection});
  return isOverLimit ? showLimit(selected) : selected;
}

function toggleAll(state: State): Change {
  const {count, at} = state.search.result;
  return count === 1 ? toggleItem(state, at(0) ?? 0) : changeAll(state, 'toggle');
}

function changeMulti(state: State, text: string): State {
  if (!/^(\+?\d+)?$/.test(text)) return state;
  const multi = text === '' ? Infinity : Number(text);
  return multi === state.options.multi ? state : withOptions(clearSelection(state), {multi});
}

function exclude(state: State, items: Iterable<number>): State {
  const {generation} = state.search.result.items;
  const earlier = state.search.excluded.generation === generation ? state.search.excluded.items : [];
  const excluded = new Set([...earlier, ...items]);
  return deselect(withSearch(state, {excluded: {generation, items: excluded}}), excluded);
}

const growsUpward = (state: State) => state.options.layout === 'default';

export const selectionActions: ActionGroup = {
  select: action(
    'Select the current item',
    onCurrent((state, item) => select(state, [item])),
  ),
  deselect: action(
    'Deselect the current item',
    onCurrent((state, item) => deselect(state, [item])),
  ),
  toggle: action('Select or deselect the current item', toggle),
  'toggle-then-down': action('Toggle the current item, and if that worked move down', toggleThen('down'), {
    reportedAs: 'toggle-down',
  }),
  'toggle-then-up': action('Toggle the current item, and if that worked move up', toggleThen('up'), {
    reportedAs: 'toggle-up',
  }),
  'toggle-down': action('Toggle the current item and move down', state => move(toggle(state), 'down'), {
    reportedAs: 'down',
  }),
  'toggle-up': action('Toggle the current item and move up', state => move(toggle(state), 'up'), {reportedAs: 'up'}),
  'toggle-in': action('Toggle the current item and move toward the first', state =>
    toggleThen(growsUpward(state) ? 'down' : 'up')(state),
  ),
  'toggle-out': action('Toggle the current item and move toward the last', state =>
    toggleThen(growsUpward(state) ? 'up' : 'down')(state),
  ),
  'select-all': action('Select every match', state => changeAll(state, 'select'), readsAll),
  'deselect-all': action('Deselect every match', state => changeAll(state, 'deselect')),
  'toggle-all': action('Toggle every match', toggleAll, readsAll),
  'clear-multi': action('Deselect everything, matching or not', clearSelection, {reportedAs: 'clear-selection'}),
  'change-multi': actionWith('Set how many items can be selected; no number means any', changeMulti, {
    argument: 'optional',
  }),
  exclude: action(
    'Take the current item out of the list',
    onCurrent((state, item) => exclude(state, [item])),
  ),
  'exclude-multi': action('Take the selected items out of the list', state => exclude(state, chosenItems(state))),
};
