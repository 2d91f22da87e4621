import {lookUp} from '../../grammar/names.js';
import type {Hint} from '../../options/table/header.js';
import {stripAnsi} from '../../text/ansi.js';
import {fitsIn} from '../../text/width.js';
import {actionTable} from '../actions/index.js';
import {layoutOf, memoizedSelector} from '../layout.js';
import type {State} from '../state.js';

/** Whether the key's toggle is on. Undefined if the key is not bound to a toggle that reports its state. */
function isOn(state: State, key: string): boolean | undefined {
  const states = state.keymap.get(key)?.map(({name, argument = ''}) => actionTable[name]?.isOn?.(state, argument));
  return states?.find(known => known !== undefined);
}

type Lines = readonly (readonly Hint[])[];

const ARROWS = {left: '←', right: '→', up: '↑', down: '↓'};

const dim = (text: string) => `\x1b[2m${text}\x1b[22m`;

/** A toggle shows its state by a symbol as well as by colour. */
function textOf(state: State, {key, text}: Hint, namesKey: boolean): string {
  const [on, off] = state.options.unicode ? ['●', '○'] : ['+', '-'];
  const name = (state.options.unicode ? lookUp(ARROWS, key) : undefined) ?? key;
  const isSet = isOn(state, key);
  if (isSet === undefined) return `${name} ${dim(text)}`;
  const [whenOn, whenOff] = state.options.accessible
    ? [`${text} on`, `${text} off`]
    : [`${on} ${text}`, `${off} ${text}`];
  const toggle = isSet ? `\x1b[32m${whenOn}\x1b[39m` : dim(whenOff);
  return namesKey ? `${name} ${toggle}` : toggle;
}

/**
 * To fit the width, the gaps shrink, then toggles lose their key names, then hints are dropped from the end. The last
 * hint always stays.
 */
function lineOf(state: State, hints: readonly Hint[], width: number): string {
  const join = (shown: readonly Hint[], namesKeys: boolean, gap = '  ') =>
    shown.map(hint => textOf(state, hint, namesKeys)).join(gap);
  const fewer = hints.map((_, dropped) => hints.toSpliced(-1 - dropped, dropped));
  const lines = [join(hints, true), join(hints, true, ' '), ...fewer.map(shown => join(shown, false))];
  return lines.find(line => fitsIn(stripAnsi(line), width, state.options)) ?? '';
}

/** A line that is too long hands its last hints to the next, if that can show them with their keys. */
function spill(state: State, [line, next, ...rest]: Lines, width: number): Lines {
  if (line === undefined || next === undefined) return line === undefined ? [] : [line];
  const fits = (hints: readonly Hint[]) =>
    fitsIn(stripAnsi(hints.map(hint => textOf(state, hint, true)).join('  ')), width, state.options);
  const kept = line.findLastIndex((_, last) => fits(line.slice(0, last + 1))) + 1;
  const joined = next.map((_, dropped) => [...line.slice(kept), ...next.toSpliced(-1 - dropped, dropped)]).find(fits);
  return kept === line.length || joined === undefined
    ? [line, ...spill(state, [next, ...rest], width)]
    : [line.slice(0, kept), ...spill(state, [joined, ...rest], width)];
}

/** The lines of `--hints`, with ANSI styles. A toggle's state depends only on the options and the query. */
export const hintsOf: (state: State) => readonly string[] = memoizedSelector(
  state => ({options: state.options, query: state.editor.text, layout: layoutOf(state)}),
  ({options, layout}, _, state) =>
    spill(state, options.hints, layout.columns.text).map(hints => lineOf(state, hints, layout.columns.text)),
);
