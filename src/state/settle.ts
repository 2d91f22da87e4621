import {haveSameMembers} from '../base/same.js';
import {withVariables} from '../grammar/command.js';
import {scrollQuery} from '../layout/query.js';
import {commandFor} from './command.js';
import {infoText} from './info.js';
import {currentItem} from './list/list.js';
import {scrollToPointer} from './list/pointer.js';
import {forgetDisabledQuery, needsSearch, requestOf} from './list/request.js';
import {dropStaleTracking, seekCurrentItem} from './list/tracking.js';
import {syncPreview} from './preview/preview.js';
import {relayout} from './relayout.js';
import type {State} from './state.js';
import {emit, sequence, type Change} from './step.js';

/** Once an event's actions have all run, starts what they asked for and brings what follows from the state up to date. */
export function settle(state: State): Change {
  if (state.phase === 'ended') return state;
  if (state.parked) return syncPreview(state);
  if (state.phase === 'deciding') return startSearch(state);
  const shown = state.phase === 'shown' ? state : emit({...state, phase: 'shown'}, {type: 'show'});
  return sequence(
    shown,
    startReload,
    startSearch,
    scrollToPointer,
    dropStaleTracking,
    syncPreview,
    relayout,
    scrollEditor,
    askInfoCommand,
  );
}

function startReload(state: State): Change {
  const {reload} = state.due;
  if (reload === undefined || state.pasting !== undefined) return state;
  const before = forgetDisabledQuery(seekCurrentItem(state));
  const generation = state.source.generation + 1;
  const source = {generation, sync: reload.sync, reading: true, failedCommand: undefined, trouble: undefined};
  return emit({...before, source, due: {...before.due, reload: undefined}}, {type: 'reload', ...reload});
}

function startSearch(state: State): Change {
  if (state.pasting !== undefined || !needsSearch(state)) return state;
  const request = requestOf(state, state.request.query);
  return emit({...state, request, due: {...state.due, search: false}}, {type: 'search', request});
}

function scrollEditor(state: State): State {
  const offset = scrollQuery(state);
  return offset === state.editor.offset ? state : {...state, editor: {...state.editor, offset}};
}

function askInfoCommand(state: State): Change {
  const {infoCommand} = state.options;
  if (infoCommand === '') return state;
  const text = infoText(state);
  const asked: readonly unknown[] = [
    text,
    state.position,
    currentItem(state),
    state.editor.text,
    state.result,
    state.layout,
    state.selection,
  ];
  if (haveSameMembers(asked, state.info.asked)) return state;
  const command = withVariables(commandFor(state, infoCommand), {FZF_INFO: text});
  return emit({...state, info: {...state.info, asked}}, {type: 'info-command', command});
}
