import {clamp} from '../base/geometry.js';
import type {ActionCall} from '../grammar/bindings.js';
import {eventNames} from '../grammar/keys.js';
import {lookUp} from '../grammar/names.js';
import {abort} from './actions/exit.js';
import {actionTable} from './actions/index.js';
import {ownBindings} from './keymap.js';
import {layoutOf} from './layout.js';
import type {State} from './state.js';
import type {Change} from './step.js';

export type HelpEntry = {readonly keys: string; readonly meaning: string; readonly isOwn: boolean};

/** The rows of the overlay that hold no entry: its border. */
const FRAME_ROWS = 2;

const isEvent = (trigger: string) => Object.hasOwn(eventNames, trigger) || trigger.startsWith('every(');

/** An action without an argument is explained. One with an argument explains itself better. */
const meaningOf = ({name, argument}: ActionCall) =>
  argument === undefined ? (actionTable[name]?.help ?? name) : `${name}(${argument.replace(/\s+/g, ' ')})`;

/** The keys in force, those of the user first, and each meaning once. */
export function helpEntries({keymap, options}: Pick<State, 'keymap' | 'options'>): HelpEntry[] {
  const own = ownBindings(options.bind);
  const expected = [...options.expect.keys()].map(key => ({key, meaning: 'Accept, and name this key', isOwn: true}));
  const bound = [...keymap]
    .filter(([key, calls]) => calls.length > 0 && !isEvent(key) && !options.expect.has(key))
    .map(([key, calls]) => ({key, meaning: calls.map(meaningOf).join(' + '), isOwn: own.has(key)}));
  const entries = new Map<string, HelpEntry>();
  for (const {key, meaning, isOwn} of [...expected, ...bound].toSorted((a, b) => Number(b.isOwn) - Number(a.isOwn))) {
    const identity = `${String(isOwn)} ${meaning}`;
    const earlier = entries.get(identity);
    entries.set(identity, {keys: earlier ? `${earlier.keys} ${key}` : key, meaning, isOwn});
  }
  return [...entries.values()];
}

const helpRows = (state: State): number => Math.max(1, layoutOf(state).size.height - FRAME_ROWS);

function distanceFor(key: string, pageRows: number): number {
  if (['up', 'ctrl-p', 'ctrl-k', 'scroll-up'].includes(key)) return -1;
  if (['down', 'ctrl-n', 'ctrl-j', 'scroll-down'].includes(key)) return 1;
  return lookUp({'page-up': -pageRows, 'page-down': pageRows, home: -Infinity, end: Infinity}, key) ?? 0;
}

/** While the help is open, keys only scroll or close it. */
export function onHelpKey(state: State, key: string): Change {
  if (key === 'ctrl-c') return abort(state);
  const togglesHelp = state.keymap.get(key)?.some(({name}) => name === 'toggle-help');
  if (key === 'esc' || key === 'f1' || togglesHelp) return {...state, help: undefined};
  const rows = helpRows(state);
  const offset = (state.help?.offset ?? 0) + distanceFor(key, rows);
  return {...state, help: {offset: clamp(offset, 0, helpEntries(state).length - rows)}};
}
