import {memoizedSelector} from './layout.js';
import {totalCount} from './list/list.js';
import type {State} from './state.js';

/** The names of the actions that the options bind. */
const boundActions = memoizedSelector(
  state => ({keymap: state.initial.keymap}),
  ({keymap}) => new Set([...keymap.values()].flat().map(({name}) => name)),
);

function selectionNote({options: {multi}, list: {selection}}: State): string {
  if (multi === 0) return '';
  return multi === Infinity ? ` (${selection.size})` : ` (${selection.size}/${multi})`;
}

/** Shows whether regex mode is on, but only if a key can toggle it or it has been toggled. */
function regexNote(state: State): string {
  const {options, initial} = state;
  if (!boundActions(state).has('toggle-regex') && options.regex === initial.options.regex) return '';
  return options.regex ? ' +R' : ' -R';
}

function trackingNote({options, list: {trackedItem, seeking}}: State): string {
  if (!options.track && trackedItem === undefined) return '';
  return `${options.track ? ' +T' : ' +t'}${seeking === undefined ? '' : '*'}`;
}

/** The counts and marks of the info line, which is also `$FZF_INFO`. */
export function infoText(state: State): string {
  const {source, result, progress} = state.search;
  const total = totalCount(state);
  if (state.screen.error !== undefined) return `[${state.screen.error}]`;
  if (source.failedCommand !== undefined && total === 0) return `[Command failed: ${source.failedCommand}]`;
  return [
    `${result.count}/${total}`,
    selectionNote(state),
    boundActions(state).has('toggle-sort') ? (state.options.sort ? ' +S' : ' -S') : '',
    regexNote(state),
    trackingNote(state),
    state.chain.waiting?.overdue ? ' (..)' : '',
    progress > 0 && progress < 100 ? ` (${progress}%)` : '',
    result.queryError === undefined ? '' : ` [${result.queryError}]`,
    result.items.note === undefined ? '' : ` [${result.items.note}]`,
    source.error === undefined ? '' : ` [${source.error}]`,
  ].join('');
}

/** The same for a screen reader: in words, and without a percentage that would be spoken at each change. */
export function infoInWords(state: State): string {
  const {options, search, list} = state;
  const {source, result} = search;
  const total = totalCount(state);
  if (state.screen.error !== undefined || (source.failedCommand !== undefined && total === 0)) {
    return infoText(state);
  }
  const limit = options.multi === Infinity ? '' : ` of ${options.multi}`;
  const notes = [
    `${result.count}/${total}`,
    options.multi > 0 && `${list.selection.size}${limit} selected`,
    boundActions(state).has('toggle-sort') && (options.sort ? 'sorted' : 'unsorted'),
    regexNote(state) && (options.regex ? 'regex on' : 'regex off'),
    trackingNote(state) && 'tracking',
    source.reading ? 'loading' : (looksHeld(state) || search.progress < 100) && 'searching',
    result.queryError,
    result.items.note,
    source.error,
  ];
  return notes.filter(Boolean).join(', ');
}

/** Whether the finder shows that it takes no keys just now, by dimming the query and hiding the cursor. */
export const looksHeld = (state: State): boolean =>
  state.list.seeking !== undefined || state.chain.waiting?.overdue === true;
