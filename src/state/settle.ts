import {haveSameMembers} from '../base/same.js';
import {withVariables} from '../grammar/command.js';
import {scrollQuery} from '../layout/query.js';
import {commandFor} from './command.js';
import {queryView} from './editor.js';
import {infoText} from './info.js';
import {layoutOf} from './layout.js';
import {currentItem, requireOrder} from './list/list.js';
import {scrollToPointer} from './list/pointer.js';
import {needsSearch, requestOf} from './list/request.js';
import {followQuery, hideOldList, startReload} from './list/source.js';
import {dropStaleTracking} from './list/tracking.js';
import {syncPreview} from './preview/preview.js';
import type {State} from './state.js';
import {emit, sequence, withDue, withEditor, withScreen, withSearch, type Change} from './step.js';

/**
 * After an event's actions have run, starts the reload, search and preview that they call for, and updates scrolling.
 */
export function settle(state: State): Change {
  if (state.phase === 'ended') return state;
  if (state.chain.parked) return syncPreview(state);
  if (state.phase === 'deciding') return sequence(state, followQuery, startReload, startSearch);
  const shown = state.phase === 'shown' ? state : emit({...state, phase: 'shown'}, {type: 'show'});
  return sequence(
    shown,
    followQuery,
    hideOldList,
    startReload,
    startSearch,
    scrollToPointer,
    readVisibleRows,
    dropStaleTracking,
    syncPreview,
    scrollEditor,
    askInfoCommand,
  );
}

function startSearch(state: State): Change {
  if (state.editor.beforePaste !== undefined || !needsSearch(state)) return state;
  const request = requestOf(state);
  return emit(withDue(withSearch(state, {request}), {search: false}), {type: 'search', request});
}

/** Makes sure that the visible rows are sorted, since components cannot wait for a sort. */
function readVisibleRows(state: State): State {
  requireOrder(state, state.list.offset + layoutOf(state).list.height);
  return state;
}

function scrollEditor(state: State): State {
  return withEditor(state, {offset: scrollQuery(queryView(state))});
}

function askInfoCommand(state: State): Change {
  const {infoCommand} = state.options;
  if (infoCommand === '') return state;
  const text = infoText(state);
  const asked: readonly unknown[] = [
    text,
    state.list.position,
    currentItem(state),
    state.editor.text,
    state.search.result,
    layoutOf(state),
    state.list.selection,
  ];
  if (haveSameMembers(asked, state.screen.info.asked)) return state;
  const command = withVariables(commandFor(state, infoCommand), {FZF_INFO: text});
  return emit(withScreen(state, {info: {...state.screen.info, asked}}), {type: 'info-command', command});
}
