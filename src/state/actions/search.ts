import {currentItem, listOf} from '../list/list.js';
import {keepRow} from '../list/pointer.js';
import {searchAgain} from '../list/request.js';
import {keepSelected} from '../list/select.js';
import type {State} from '../state.js';
import {withList, withOptions} from '../step.js';
import {action, ignoresList, type ActionGroup} from './define.js';

const enableSearch = (state: State) => searchAgain(withOptions(state, {disabled: false}));
const disableSearch = (state: State) => withOptions(state, {disabled: true});

function toggleTypos(state: State): State {
  const allowed = state.initial.options.typos === 0 ? 'auto' : state.initial.options.typos;
  return withOptions(state, {typos: state.options.typos === 0 ? allowed : 0});
}

/** In raw mode, the match nearest to the pointer; the later one on a tie. */
function nearestMatch(state: State): number | undefined {
  const list = listOf(state);
  for (let distance = 0; distance < list.count && state.search.result.count > 0; distance++) {
    const candidates = [list.at(state.list.position + distance), list.at(state.list.position - distance)];
    const match = candidates.find(item => item !== undefined && state.search.result.matches(item));
    if (match !== undefined) return match;
  }
  return undefined;
}

function setRaw(state: State, raw: boolean): State {
  if (raw === state.options.raw) return state;
  const item = raw ? currentItem(state) : nearestMatch(state);
  const switched = withOptions(raw ? state : keepSelected(state, state.search.result.matches), {raw});
  return keepRow(switched, item === undefined ? 0 : (listOf(switched).rankOf(item) ?? 0));
}

const toggleTrack = (state: State) =>
  state.list.trackedItem === undefined ? withOptions(state, {track: !state.options.track}) : state;
const trackCurrent = (state: State) =>
  state.options.track ? state : withList(state, {trackedItem: currentItem(state)});
const untrackCurrent = (state: State): State => withList(state, {trackedItem: undefined});
const toggleTrackCurrent = (state: State) =>
  (state.list.trackedItem === undefined ? trackCurrent : untrackCurrent)(state);

/** An action that can turn tracking off. It also stops a tracked reload from waiting for its item. */
const trackingAction = (help: string, run: (state: State) => State) =>
  action(help, run, {
    whileHeld: state => (state.list.seeking === undefined ? undefined : withList(run(state), {seeking: undefined})),
  });

export const searchActions: ActionGroup = {
  'enable-search': action('Filter the list by the query', enableSearch, ignoresList),
  'disable-search': action('Stop filtering the list by the query', disableSearch, ignoresList),
  'toggle-search': action(
    'Turn filtering off or on',
    state => (state.options.disabled ? enableSearch(state) : disableSearch(state)),
    ignoresList,
  ),
  'toggle-sort': action(
    'Turn sorting off or on',
    state => withOptions(state, {sort: !state.options.sort}),
    ignoresList,
  ),
  'toggle-typos': action('Forgive typos, or stop forgiving them', toggleTypos, ignoresList),
  'toggle-regex': action(
    'Take the query as a regular expression, or stop doing so',
    state => withOptions(state, {regex: !state.options.regex}),
    {...ignoresList, isOn: state => state.options.regex},
  ),
  'enable-raw': action('Keep the items that do not match in the list', state => setRaw(state, true)),
  'disable-raw': action('List only the matches', state => setRaw(state, false)),
  'toggle-raw': action('Turn raw mode on or off', state => setRaw(state, !state.options.raw)),
  'toggle-track': trackingAction('Turn --track on or off', toggleTrack),
  'track-current': action('Keep the pointer on this item until it is moved', trackCurrent),
  'untrack-current': trackingAction('Undo track-current', untrackCurrent),
  'toggle-track-current': trackingAction('Start or stop tracking this item', toggleTrackCurrent),
};
