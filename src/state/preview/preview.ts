import {haveSameMembers} from '../../base/same.js';
import {withVariables} from '../../grammar/command.js';
import {templateNeeds} from '../../grammar/placeholders.js';
import {canRun, commandFor} from '../command.js';
import type {PreviewEvent} from '../events.js';
import {hasPreview, layoutOf, usualSource, type PreviewSource} from '../layout.js';
import {currentItem, hasResult} from '../list/list.js';
import type {PreviewState, State} from '../state.js';
import {emit, withPreview, type Change} from '../step.js';
import {initialOffset, withOutput} from './scroll.js';
import {changeWindow, hasWindow} from './window.js';

export const initialPreview: PreviewState = {
  hasRenderer: false,
  isForcedOpen: false,
  ranFor: undefined,
  status: 'done',
  lines: [],
  title: '',
  graphics: {cellHeight: undefined, isInTmux: false},
  offset: 0,
  isFollowing: false,
  drag: undefined,
};

/** Unlike `hasWindow`, this holds for size 0, where the command runs unseen. */
const isActive = (state: State) => hasPreview(state) && !layoutOf(state).previewWindow.hidden;

/** The usual preview runs again when any of these changes. */
function causesOf(state: State): readonly unknown[] {
  const {items, request} = state.search.result;
  const usesQuery = templateNeeds(usualSource(state)?.template ?? '').query;
  return [
    currentItem(state),
    state.list.selection,
    usesQuery && state.editor.text,
    items.generation,
    // A file's title and its match are fitted to the window.
    usualSource(state)?.kind === 'file' && layoutOf(state).preview?.text.width,
    request.excluded.items.size,
    request.nth,
    request.withNth,
    request.headerLines,
  ];
}

/** Runs the usual preview, or another in its place. Does nothing while the window is hidden. */
export function runPreview(state: State, oneOff?: PreviewSource): Change {
  const source = oneOff ?? usualSource(state);
  if (source === undefined || !isActive(state)) return state;
  const command = commandFor(state, source.template);
  const size = layoutOf(state).preview?.text;
  const sizeVariables = size && {LINES: String(size.height), COLUMNS: String(size.width)};
  // A one-off `preview(…)` does not replace a run that is due: after `up+preview(…)` the usual preview follows.
  const ranFor = (oneOff && state.preview.ranFor) ?? causesOf(state);
  return emit(withPreview(state, {ranFor}), {
    type: 'preview-run',
    kind: canRun(state, source.template) ? source.kind : 'blank',
    command: withVariables(command, sizeVariables),
    isEarly: !hasResult(state),
    offset: initialOffset(state),
    size: size ?? state.screen.terminal,
    tabstop: state.options.tabstop,
    ...(state.options.accessible && {accessible: true}),
  });
}

/** Also clears the text, which may belong to another item by the time that the window is shown again. */
function stopPreview(state: State): Change {
  const {hasRenderer, ranFor, isForcedOpen} = state.preview;
  if (ranFor === undefined && !isForcedOpen) return state;
  return emit({...state, preview: {...initialPreview, hasRenderer}}, {type: 'preview-stop'});
}

export const hidePreview = (state: State): Change => stopPreview(changeWindow(state, {hidden: true}));

/** Undefined if no window is open. */
export const closePreview = (state: State): Change | undefined => (hasWindow(state) ? hidePreview(state) : undefined);

export function onPreviewEvent(state: State, event: PreviewEvent): State {
  if (state.preview.ranFor === undefined) return state;
  return event.type === 'preview-output' ? withOutput(state, event) : withPreview(state, {status: 'loading'});
}

function runIfStale(state: State): Change {
  // Wait for the first frame: the command needs the window's position, and starting it sooner would delay that frame.
  if (state.screen.top === undefined) return state;
  return haveSameMembers(causesOf(state), state.preview.ranFor) ? state : runPreview(state);
}

/** Once an event has settled: runs or stops the command as need be. */
export const syncPreview = (state: State): Change => (isActive(state) ? runIfStale(state) : stopPreview(state));
