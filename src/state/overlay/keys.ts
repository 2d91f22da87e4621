import {clamp} from '../../base/geometry.js';
import type {KeyInput} from '../../grammar/input.js';
import {lookUp} from '../../grammar/names.js';
import {boundTo, queueChain} from '../agenda.js';
import type {Overlay, State} from '../state.js';
import {filterEntries, paletteEntries} from './palette.js';

type Palette = Extract<Overlay, {kind: 'palette'}>;

const PAGE = 10;
// prettier-ignore
const MOVES = {
  up: -1, 'ctrl-p': -1, 'ctrl-k': -1, 'shift-tab': -1, 'scroll-up': -1, 'page-up': -PAGE, home: -Infinity,
  down: 1, 'ctrl-n': 1, 'ctrl-j': 1, tab: 1, 'scroll-down': 1, 'page-down': PAGE, end: Infinity,
};
/** What each key erases of the filter. */
const ERASURES = {backspace: /.$/su, 'ctrl-backspace': /.$/su, 'ctrl-w': /\S*\s*$/u, 'ctrl-u': /.*/su};

export const closeOverlay = (state: State): State => ({...state, overlay: undefined});

/** The key that an input stands for: for Enter in the palette, that of the entry under the pointer. */
export function chosenKey(state: State, {key}: KeyInput): KeyInput | undefined {
  const {overlay} = state;
  if (overlay?.kind !== 'palette' || key !== 'enter') return undefined;
  const chosen = filterEntries(paletteEntries(state), overlay.filter)[overlay.position]?.keys[0];
  if (chosen === undefined) return undefined;
  return {type: 'key', key: chosen, text: chosen === 'space' ? ' ' : [...chosen].length === 1 ? chosen : undefined};
}

function onPaletteKey(state: State, palette: Palette, {key, text}: KeyInput): State {
  const erased = lookUp(ERASURES, key);
  if (text !== undefined || erased !== undefined) {
    const filter = erased === undefined ? palette.filter + (text ?? '') : palette.filter.replace(erased, '');
    return {...state, overlay: {...palette, filter, position: 0}};
  }
  if (key === 'esc' || boundTo(state, key).some(({name}) => name === 'toggle-help')) return closeOverlay(state);
  const last = filterEntries(paletteEntries(state), palette.filter).length - 1;
  return {...state, overlay: {...palette, position: clamp(palette.position + (lookUp(MOVES, key) ?? 0), 0, last)}};
}

export function onOverlayKey(state: State, overlay: Overlay, input: KeyInput): State {
  if (overlay.kind === 'palette') return onPaletteKey(state, overlay, input);
  const answer = input.key.toLowerCase();
  if (answer === 'y') return queueChain(closeOverlay(state), overlay.tasks);
  return ['n', 'enter', 'esc'].includes(answer) ? closeOverlay(state) : state;
}
