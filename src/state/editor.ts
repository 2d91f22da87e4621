import {layoutOf} from './layout.js';
import type {EditorState, State} from './state.js';
import {withEditor, withSearch} from './step.js';

const LONGEST_QUERY = 1000;

/** The one way for an action to change the query, so that a hidden input refuses every change, and any change ends `search(…)`. */
export function edit(state: State, changed: Partial<EditorState>): State {
  if (!state.options.input) return state;
  const edited = withEditor(state, cutToLength({...state.editor, ...changed}));
  return edited.editor.text === state.editor.text ? edited : withSearch(edited, {override: undefined});
}

export const withQuery = (state: State, text: string): State => edit(state, {text, cursor: text.length});

/** A query that was not typed may hold a tab, which the prompt cannot show. */
export const asQuery = (text: string): string => text.replaceAll('\t', ' ');

/** The host program's query applies even where the input is hidden. */
export function withHostQuery(state: State, given: string): State {
  const text = asQuery(given);
  if (text === state.editor.text) return state;
  return withSearch(withEditor(state, {text, cursor: text.length}), {override: undefined});
}

function cutToLength(editor: EditorState): EditorState {
  if (editor.text.length <= LONGEST_QUERY) return editor;
  const text = [...editor.text].slice(0, LONGEST_QUERY).join('');
  return {...editor, text, cursor: Math.min(editor.cursor, text.length)};
}

/** Where a motion takes the cursor. */
export type Motion = (editor: EditorState) => number;

export const lineStart: Motion = () => 0;
export const lineEnd: Motion = ({text}) => text.length;
export const previousCharacter: Motion = ({text, cursor}) =>
  cursor - (/.$/su.exec(text.slice(0, cursor))?.[0].length ?? 0);
export const nextCharacter: Motion = ({text, cursor}) => cursor + (/^./su.exec(text.slice(cursor))?.[0].length ?? 0);

/** A word is a run of characters for which `holds` is true. */
type WordKind = {
  readonly holds: (character: string) => boolean;
  readonly splitsCamelCase?: boolean;
};

export const word: WordKind = {holds: character => /[\p{L}\p{N}]/u.test(character)};
export const subword: WordKind = {...word, splitsCamelCase: true};
export const pathPart: WordKind = {holds: character => character !== '/'};
export const blankSeparated: WordKind = {holds: character => !' \t\n\f\r'.includes(character)};

function edges(text: string, kind: WordKind, edge: 'start' | 'end'): number[] {
  const found: number[] = [];
  let at = 0;
  let before: string | undefined;
  for (const after of text) {
    if (before !== undefined) {
      const [outside, inside] = edge === 'start' ? [before, after] : [after, before];
      const isHump = kind.splitsCamelCase === true && /^[a-z][A-Z]$/.test(before + after);
      if (isHump || (kind.holds(inside) && !kind.holds(outside))) found.push(at);
    }
    at += after.length;
    before = after;
  }
  return found;
}

export const previousStart =
  (kind: WordKind): Motion =>
  ({text, cursor}) =>
    edges(text, kind, 'start').findLast(at => at < cursor) ?? 0;

export const nextEnd =
  (kind: WordKind): Motion =>
  ({text, cursor}) =>
    edges(text, kind, 'end').find(at => at > cursor) ?? text.length;

/** What the functions that fit the query into its row need. */
export const queryView = (state: State) => ({editor: state.editor, options: state.options, layout: layoutOf(state)});
