import {bestMatches, chosenItems, currentItem} from '../list/list.js';
import type {Way} from '../list/pointer.js';
import {clearSelection, deselect, keepSelected, select} from '../list/selection.js';
import type {State} from '../state.js';
import {complain, withOptions, withSearch} from '../step.js';
import {action, actionWith, readsAll, type ActionGroup} from './define.js';
import {step} from './movement.js';

const onCurrent = (change: (state: State, item: number) => State) => (state: State) => {
  const item = currentItem(state);
  return item === undefined ? state : change(state, item);
};

/** Selects as many items as `--multi` allows. Under `--checklist`, going over the limit shows a message. */
function check(state: State, items: readonly number[] | Float64Array): State {
  const {checklist, multi} = state.options;
  if (!checklist || multi === 0 || state.list.selection.size + items.length <= multi) return select(state, items);
  if (multi === 1 && items.length === 1) return select(clearSelection(state), items);
  return complain(select(state, items), `Choose at most ${multi}`);
}

const toggle = onCurrent((state, item) =>
  state.list.selection.has(item) ? deselect(state, [item]) : check(state, [item]),
);

const toggleThen = (way: Way) => (state: State) => {
  const toggled = toggle(state);
  return toggled.list.selection === state.list.selection ? state : step(toggled, way);
};

const selectAll = (state: State) => select(state, bestMatches(state, state.options.multi + state.list.selection.size));

/** Going through the matches is quicker than testing each selected item, unless they would first have to be sorted. */
function deselectAll(state: State): State {
  const {partial, count, matches} = state.search.result;
  const isOrdered = partial?.hasRank(count - 1) ?? true;
  return isOrdered ? deselect(state, bestMatches(state)) : keepSelected(state, item => !matches(item));
}

function toggleAll(state: State): State {
  if (state.options.multi === 0) return state;
  const matches = bestMatches(state);
  return check(deselect(state, matches), state.list.selection.missingOf(matches));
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
  return deselect(withSearch(state, {excluded: {generation, items: excluded}}), [...excluded]);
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
  'toggle-down': action('Toggle the current item and move down', state => step(toggle(state), 'down'), {
    reportedAs: 'down',
  }),
  'toggle-up': action('Toggle the current item and move up', state => step(toggle(state), 'up'), {reportedAs: 'up'}),
  'toggle-in': action('Toggle the current item and move toward the first', state =>
    toggleThen(growsUpward(state) ? 'down' : 'up')(state),
  ),
  'toggle-out': action('Toggle the current item and move toward the last', state =>
    toggleThen(growsUpward(state) ? 'up' : 'down')(state),
  ),
  'select-all': action('Select every match', selectAll, readsAll),
  'deselect-all': action('Deselect every match', deselectAll),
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
