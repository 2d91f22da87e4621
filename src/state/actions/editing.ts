import {
  blankSeparated,
  edit,
  lineEnd,
  lineStart,
  nextCharacter,
  nextEnd,
  pathPart,
  previousCharacter,
  previousStart,
  subword,
  withQuery,
  word,
  type Motion,
} from '../editor.js';
import {currentItem} from '../list/list.js';
import type {State} from '../state.js';
import {withChain, withDue, withEditor} from '../step.js';
import {action, actionWith, allWith, ignoresList, type ActionGroup} from './define.js';
import {abort, releaseHold} from './exit.js';

const wordKind = (state: State) => (state.options.filepathWord ? pathPart : word);

const move = (state: State, motion: Motion) => edit(state, {cursor: motion(state.editor)});

function remove(state: State, motion: Motion, {yanks = false} = {}): State {
  const {text, cursor} = state.editor;
  const target = motion(state.editor);
  if (target === cursor) return state;
  const [from, to] = [Math.min(cursor, target), Math.max(cursor, target)];
  const yanked = yanks ? text.slice(from, to) : state.editor.yanked;
  return edit(state, {text: text.slice(0, from) + text.slice(to), cursor: from, yanked});
}

const kill = (state: State, motion: Motion) => remove(state, motion, {yanks: true});

/** Deleting backward on an empty query fires `backward-eof`. */
const backward = (state: State, erase: typeof kill, motion: Motion): State =>
  state.editor.text === '' && state.options.input ? withDue(state, {backwardEof: true}) : erase(state, motion);

function insert(state: State, added: string): State {
  const {text, cursor} = state.editor;
  return edit(state, {text: text.slice(0, cursor) + added + text.slice(cursor), cursor: cursor + added.length});
}

const removeOrAbort = (motion: Motion) => (state: State) =>
  state.editor.text === '' ? abort(state) : remove(state, motion);

function cancel(state: State) {
  const {text} = state.editor;
  return text === '' ? abort(state) : edit(state, {text: '', cursor: 0, yanked: text});
}

function replaceQuery(state: State): State {
  const item = currentItem(state);
  return item === undefined ? state : withQuery(state, state.search.result.items.text(item));
}

/** Steps through the history. Edits to an entry are kept when the user moves on to another. */
function recall(state: State, step: number): State {
  if (state.options.history === undefined) return state;
  const entries = state.editor.history.entries.with(state.editor.history.position, state.editor.text);
  const wanted = state.editor.history.position + step;
  const position = wanted in entries ? wanted : state.editor.history.position;
  return withQuery(withEditor(state, {history: {entries, position}}), entries[position] ?? '');
}

const editTraits = {...ignoresList, editsQuery: true};

export const editingActions: ActionGroup = allWith(editTraits, {
  'beginning-of-line': action('Move to the start of the query', state => move(state, lineStart)),
  'end-of-line': action('Move to the end of the query', state => move(state, lineEnd)),
  'backward-char': action('Move one character left', state => move(state, previousCharacter)),
  'forward-char': action('Move one character right', state => move(state, nextCharacter)),
  'backward-word': action('Move one word left', state => move(state, previousStart(wordKind(state)))),
  'forward-word': action('Move one word right', state => move(state, nextEnd(wordKind(state)))),
  'backward-subword': action('Move one camelCase part left', state => move(state, previousStart(subword))),
  'forward-subword': action('Move one camelCase part right', state => move(state, nextEnd(subword))),

  'delete-char': action('Delete the character at the cursor', state => remove(state, nextCharacter)),
  'backward-delete-char': action('Delete the character before the cursor', state =>
    backward(state, remove, previousCharacter),
  ),
  'delete-char/eof': action('Delete a character, or abort on an empty query', removeOrAbort(nextCharacter), {
    reportedAs: 'delete-char-eof',
  }),
  'backward-delete-char/eof': action('Delete backward, or abort on an empty query', removeOrAbort(previousCharacter), {
    reportedAs: 'backward-delete-char-eof',
  }),

  'kill-line': action('Cut to the end of the query', state => kill(state, lineEnd)),
  'kill-word': action('Cut the next word', state => kill(state, nextEnd(wordKind(state)))),
  'kill-subword': action('Cut the next camelCase part', state => kill(state, nextEnd(subword))),
  'backward-kill-word': action('Cut the previous word', state => backward(state, kill, previousStart(wordKind(state)))),
  'backward-kill-subword': action('Cut the previous camelCase part', state =>
    backward(state, kill, previousStart(subword)),
  ),
  'unix-word-rubout': action('Cut back to a blank', state => backward(state, kill, previousStart(blankSeparated))),
  'unix-line-discard': action('Cut to the start of the query', state => backward(state, kill, lineStart)),
  yank: action('Insert what was cut last', state => insert(state, state.editor.yanked)),

  put: actionWith(
    'Insert the text, or without one the key that was pressed',
    (state, _, {call: {argument}, typed = state.chain.lastKey.text}) =>
      withChain(insert(state, argument ?? typed ?? ''), {lastAction: argument === undefined ? 'char' : 'put'}),
    {argument: 'optional', reportedAs: false},
  ),
  'clear-query': action('Empty the query', state => withQuery(state, '')),
  cancel: action('Empty the query, or abort if it is empty', cancel, {whileHeld: releaseHold}),
  'replace-query': action('Make the current item the query', replaceQuery, {needs: () => 'rows'}),
  'swap-query': action('Put the query aside, and bring back the one that was put aside before', state =>
    withEditor(withQuery(state, state.editor.spare), {spare: state.editor.text}),
  ),
  'prev-history': action('Recall the previous query of --history', state => recall(state, -1)),
  'next-history': action('Recall the next query of --history', state => recall(state, 1)),
});
