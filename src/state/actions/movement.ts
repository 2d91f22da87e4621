import {itemRows, itemsSpanRows} from '../../layout/scroll.js';
import {layoutOf} from '../layout.js';
import {listOf} from '../list/list.js';
import {along, listView, pointAt, scrollToPointer, stepPointer, type Direction, type Way} from '../list/pointer.js';
import {isTracking} from '../list/tracking.js';
import type {ListState, State} from '../state.js';
import {withList} from '../step.js';
import {action, actionWith, barrier, type ActionGroup} from './define.js';

export const move = (state: State, way: Way): State => stepPointer(state, along(state, way));

const goTo = (state: State, position: number) => scrollToPointer(pointAt(state, position));

function goToNumber(state: State, text: string): State {
  if (!/^[+-]?\d+$/.test(text)) return state;
  const number = Number(text);
  return goTo(state, number < 0 ? listOf(state).count + number : number - 1);
}

/** The farthest that a page may scroll without skipping an item that has not been on the screen. */
function farthestOffset(state: State, direction: Direction): number {
  const view = listView(state);
  let room = layoutOf(state).list.height;
  let offset = state.list.offset;
  for (; offset >= 0 && offset < view.count; offset += direction) {
    room -= itemRows(view, offset);
    if (room <= 0) return room < 0 && direction < 0 ? offset + 1 : offset;
  }
  return offset;
}

function page(state: State, way: Way, rows: number): State {
  const direction = along(state, way);
  const steps = Math.max(1, rows);
  if (!itemsSpanRows(listView(state))) return pointAt(state, state.list.position + direction * steps);
  const limit = farthestOffset(state, direction);
  let reached = goTo(state, state.list.position + direction);
  for (let taken = 1; taken < steps; taken++) {
    const next = goTo(reached, reached.list.position + direction);
    if ((next.list.offset - limit) * direction > 0) break;
    reached = next;
  }
  return reached;
}

const wholePage = (way: Way) => (state: State) => page(state, way, layoutOf(state).list.height - 1);
const halfPage = (way: Way) => (state: State) => page(state, way, Math.floor(layoutOf(state).list.height / 2));

/** Scrolls by one item. If the pointer would get too near the edge, it moves too. */
const scroll = (way: Way) => (state: State) => {
  const direction = along(state, way);
  const scrolled = withList(state, {offset: state.list.offset + direction});
  const isFree = scrollToPointer(scrolled).list.offset === scrolled.list.offset;
  return scrollToPointer(isFree ? scrolled : pointAt(scrolled, state.list.position + direction));
};

/** Goes to the nearest item that passes the test, or stays. */
function seek(state: State, way: Way, wraps: boolean, isWanted: (item: number) => boolean): State {
  const list = listOf(state);
  const direction = along(state, way);
  for (let distance = 1; distance < list.count; distance++) {
    const unwrapped = state.list.position + direction * distance;
    const position = wraps ? (unwrapped + list.count) % list.count : unwrapped;
    const item = list.at(position);
    if (item === undefined) break;
    if (isWanted(item)) return pointAt(state, position);
  }
  return state;
}

const toMatch = (way: Way) => (state: State) =>
  state.options.raw ? seek(state, way, state.options.cycle, state.search.result.matches) : move(state, way);

const toSelected = (way: Way) => (state: State) =>
  state.list.selection.size === 0 ? state : seek(state, way, true, item => state.list.selection.has(item));

function best(state: State): State {
  const item = state.search.result.at(0);
  return item === undefined ? state : goTo(state, listOf(state).rankOf(item) ?? 0);
}

const jump = (mode: ListState['jump']) => (state: State) =>
  listOf(state).count === 0 ? state : withList(state, {jump: mode});

export const movementActions: ActionGroup = {
  up: action('Move the pointer up', state => move(state, 'up')),
  down: action('Move the pointer down', state => move(state, 'down')),
  'up-match': action('Move up to the next match', toMatch('up')),
  'down-match': action('Move down to the next match', toMatch('down')),
  'up-selected': action('Move up to the next selected item', toSelected('up'), {reportedAs: 'prev-selected'}),
  'down-selected': action('Move down to the next selected item', toSelected('down'), {reportedAs: 'next-selected'}),
  'page-up': action('Move one page up', wholePage('up')),
  'page-down': action('Move one page down', wholePage('down')),
  'half-page-up': action('Move half a page up', halfPage('up')),
  'half-page-down': action('Move half a page down', halfPage('down')),
  first: action('Move to the first item', state => goTo(state, 0), {
    // With `change:first`, a burst of letters would otherwise wait for each of its searches.
    needs: state => (state.list.position === 0 && !isTracking(state) ? 'nothing' : 'rows'),
  }),
  last: action('Move to the last item', state => goTo(state, Infinity)),
  best: action('Move to the best match', best),
  pos: actionWith('Move to a position, from 1, or from -1 at the end', goToNumber, {reportedAs: 'position'}),
  'offset-up': action('Scroll the list up by one item', scroll('up')),
  'offset-down': action('Scroll the list down by one item', scroll('down')),
  'offset-middle': action('Scroll the current item to the middle', state => scrollToPointer(state, Infinity)),
  jump: action('Label the visible items, and move to the one whose label is typed', jump('move'), barrier),
  'jump-accept': action('Jump, and accept that item', jump('accept'), barrier),
};
