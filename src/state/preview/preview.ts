import type {Size} from '../../base/geometry.js';
import {haveSameMembers} from '../../base/same.js';
import {withVariables, type Command} from '../../grammar/command.js';
import {templateNeeds} from '../../grammar/placeholders.js';
import type {Graphics} from '../../layout/preview/images.js';
import type {Lines} from '../../text/lines.js';
import {canRun, commandFor} from '../command.js';
import type {Effect} from '../effects.js';
import type {AppEvent} from '../events.js';
import {currentItem} from '../list/list.js';
import type {State} from '../state.js';
import {emit, sequence, toStep, type Change, type Step} from '../step.js';
import {initialOffset, withOutput} from './scroll.js';
import {changeWindow, hasWindow, shownNow, withPreview, type Shown} from './window.js';

export type PreviewState = {
  /** Whether a function of the host program gives the usual preview. The runner holds it. */
  readonly hasRenderer: boolean;
  /** Whether `preview(…)` has opened the window, which then needs no usual preview to stay open. */
  readonly isForcedOpen: boolean;
  /** What the last run followed from. Undefined while the window is hidden, so that showing it runs the command. */
  readonly ranFor: readonly unknown[] | undefined;
  /** `loading` is a slow run that has nothing to show yet, and `running` one whose first lines are shown. */
  readonly status: 'done' | 'loading' | 'running';
  readonly lines: Lines;
  readonly graphics: Graphics;
  /** The index of the first line below the fixed ones. */
  readonly offset: number;
  readonly isFollowing: boolean;
  readonly drag: PreviewDrag | undefined;
  /** The lines as they were last laid out, kept so that a key that leaves the preview alone costs it nothing. */
  readonly shown: Shown | undefined;
};

export type PreviewDrag =
  | {readonly part: 'text'; readonly y: number}
  | {readonly part: 'scrollbar'}
  /** `gap` is how far from the window's edge it was grabbed: the list's border beside it serves as well. */
  | {readonly part: 'edge'; readonly gap: number};

export const initialPreview: PreviewState = {
  hasRenderer: false,
  isForcedOpen: false,
  ranFor: undefined,
  status: 'done',
  lines: [],
  graphics: {cellHeight: undefined, isInTmux: false},
  offset: 0,
  isFollowing: false,
  drag: undefined,
  shown: undefined,
};

/** A shell command, the template of `--preview-file`, or the host program's function. */
type PreviewSource = {readonly kind: 'command' | 'file' | 'renderer'; readonly template: string};

export type PreviewRequest = {
  readonly type: 'preview-run';
  /** `blank` where there is no item to show. It waits its turn like any other run. */
  readonly kind: PreviewSource['kind'] | 'blank';
  readonly command: Command;
  /** Whether no input has arrived yet. Its first line is likely to follow in a moment, and to replace this run. */
  readonly isEarly: boolean;
  readonly offset: number;
  readonly size: Size;
  readonly tabstop: number;
};

export type PreviewEffect = PreviewRequest | {readonly type: 'preview-stop'};

export type PreviewOutputEvent = {
  readonly type: 'preview-output';
  readonly lines: Lines;
  readonly isComplete: boolean;
  /** Where the view starts, if these lines are a new text and not more of the last. */
  readonly offset: number | undefined;
  readonly graphics: Graphics;
};

export type PreviewEvent = PreviewOutputEvent | {readonly type: 'preview-delayed'};

export const isPreviewEvent = (event: AppEvent): event is PreviewEvent => event.type.startsWith('preview-');
export const isPreviewEffect = (effect: Effect): effect is PreviewEffect => effect.type.startsWith('preview-');

/** What fills the window as the pointer moves, as opposed to the one-off `preview(…)`. */
export function usualSource({options, preview}: Pick<State, 'options' | 'preview'>): PreviewSource | undefined {
  if (options.preview) return {kind: 'command', template: options.preview};
  if (options.previewFile !== undefined) return {kind: 'file', template: options.previewFile};
  return preview.hasRenderer ? {kind: 'renderer', template: '{}'} : undefined;
}

/** Whether there is something to give a window to. Whether that is hidden is up to `--preview-window`. */
export const hasPreview = (state: Pick<State, 'options' | 'preview'>): boolean =>
  state.preview.isForcedOpen || usualSource(state) !== undefined;

/** Unlike `hasWindow`, this holds for size 0, where the command runs unseen. */
const isActive = (state: State) => hasPreview(state) && !state.layout.previewWindow.hidden;

/** The usual preview runs again when any of these changes. */
function causesOf(state: State): readonly unknown[] {
  const {items, request} = state.result;
  const usesQuery = templateNeeds(usualSource(state)?.template ?? '').query;
  return [
    currentItem(state),
    state.selection,
    usesQuery && state.editor.text,
    items.generation,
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
  const size = state.layout.preview?.text;
  const sizeVariables = size && {LINES: String(size.height), COLUMNS: String(size.width)};
  // A one-off does not stand in for a run that is due: after `up+preview(…)` the usual one follows.
  const ranFor = (oneOff && state.preview.ranFor) ?? causesOf(state);
  return emit(withPreview(state, {ranFor}), {
    type: 'preview-run',
    kind: canRun(state, source.template) ? source.kind : 'blank',
    command: withVariables(command, sizeVariables),
    isEarly: state.result.items.generation === 0,
    offset: initialOffset(state),
    size: size ?? state.terminal,
    tabstop: state.options.tabstop,
  });
}

/** Forgets the text too, which would be another item's by the time that the window is shown again. */
function stopPreview(state: State): Change {
  const {hasRenderer, ranFor, isForcedOpen} = state.preview;
  if (ranFor === undefined && !isForcedOpen) return state;
  return emit({...state, preview: {...initialPreview, hasRenderer}}, {type: 'preview-stop'});
}

export const hidePreview = (state: State): Change => stopPreview(changeWindow(state, {hidden: true}));

/** Undefined if no window is open. */
export const closePreview = (state: State): Change | undefined => (hasWindow(state) ? hidePreview(state) : undefined);

export function onPreviewEvent(state: State, event: PreviewEvent): Step {
  if (state.preview.ranFor === undefined) return toStep(state);
  return toStep(event.type === 'preview-output' ? withOutput(state, event) : withPreview(state, {status: 'loading'}));
}

function runIfStale(state: State): Change {
  // The command is told where the window is, and starting it would only delay the first frame.
  if (state.top === undefined) return state;
  return haveSameMembers(causesOf(state), state.preview.ranFor) ? state : runPreview(state);
}

function layOut(state: State): State {
  const shown = shownNow(state);
  return shown === state.preview.shown ? state : withPreview(state, {shown});
}

/** Once an event has settled: runs or stops the command as need be, and lays out the text. */
export const syncPreview = (state: State): Step => sequence(state, isActive(state) ? runIfStale : stopPreview, layOut);
