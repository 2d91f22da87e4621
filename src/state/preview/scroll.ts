import {parseTemplate, type TemplatePart} from '../../grammar/placeholders.js';
import {confineOffset, evaluateOffset, tailOffset} from '../../layout/preview/scroll.js';
import type {PreviewOutputEvent} from '../events.js';
import {layoutOf} from '../layout.js';
import {fieldsOf} from '../list/fields.js';
import {currentItem} from '../list/list.js';
import type {State} from '../state.js';
import {withPreview} from '../step.js';
import {previewView, shownNow} from './window.js';

function valueOf(part: TemplatePart, state: State): string {
  if (part.type === 'text') return part.text;
  const item = currentItem(state);
  if (item === undefined) return '';
  return part.type === 'item' ? fieldsOf(state.search.result.items, item, part.ranges, state.options) : String(item);
}

/** Where the `+SCROLL` of `--preview-window` starts the current item's preview. */
export function initialOffset(state: State): number {
  const {scroll} = layoutOf(state).previewWindow;
  if (scroll === '') return 0;
  const parts = parseTemplate(scroll);
  return evaluateOffset(parts.map(part => valueOf(part, state)).join(''), previewView(state));
}

const isScrollable = (state: State): boolean =>
  state.preview.status !== 'loading' && shownNow(state)?.page.isScrollable === true;

/** Scrolling away from the end pauses `follow`, and scrolling back resumes it. */
export function scrollPreviewTo(state: State, wanted: number): State {
  if (!isScrollable(state)) return state;
  const view = previewView(state);
  const {cycle, follow} = layoutOf(state).previewWindow;
  const offset = confineOffset(wanted, view, cycle);
  if (offset === view.offset) return state;
  return withPreview(state, {offset, isFollowing: follow && offset >= view.lines.length - (view.height - view.fixed)});
}

export const scrollPreviewBy = (state: State, lines: number): State =>
  scrollPreviewTo(state, state.preview.offset + lines);

export function withOutput(state: State, event: PreviewOutputEvent): State {
  const {lines, title = '', isComplete, offset: start, graphics} = event;
  const isNewText = start !== undefined;
  const isFollowing = isNewText ? layoutOf(state).previewWindow.follow : state.preview.isFollowing;
  const filled = withPreview(state, {lines, title, graphics, isFollowing, status: isComplete ? 'done' : 'running'});
  const view = previewView(filled);
  if (isFollowing) return withPreview(filled, {offset: Math.max(isNewText ? 0 : view.offset, tailOffset(view))});
  return isNewText ? withPreview(filled, {offset: confineOffset(start, view)}) : filled;
}
