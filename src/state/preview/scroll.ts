import {selectFields, splitFields, trimDelimiter} from '../../grammar/fields.js';
import {parseTemplate, type TemplatePart} from '../../grammar/placeholders.js';
import {confineOffset, evaluateOffset, tailOffset} from '../../layout/preview/scroll.js';
import {decodeLine} from '../../text/decode.js';
import {currentItem} from '../list.js';
import {previewView, shownNow, withPreview} from './window.js';
import type {PreviewOutputEvent} from './preview.js';
import type {State} from '../state.js';

function valueOf(part: TemplatePart, state: State): string {
  if (part.type === 'text') return part.text;
  const item = currentItem(state);
  if (item === undefined) return '';
  if (part.type !== 'item') return String(item);
  const {delimiter} = state.options;
  const fields = splitFields(decodeLine(state.result.items.record(item)), delimiter);
  return trimDelimiter(selectFields(fields, part.ranges), delimiter);
}

/** Where the `+SCROLL` of `--preview-window` starts the current item's preview. */
export function initialOffset(state: State): number {
  const parts = parseTemplate(state.layout.previewWindow.scroll);
  return evaluateOffset(parts.map(part => valueOf(part, state)).join(''), previewView(state));
}

export const isScrollable = (state: State): boolean =>
  state.preview.status !== 'loading' && shownNow(state)?.page.isScrollable === true;

/** Scrolling away from the end pauses `follow`, and scrolling back resumes it. */
export function scrollPreviewTo(state: State, wanted: number): State {
  if (!isScrollable(state)) return state;
  const view = previewView(state);
  const {cycle, follow} = state.layout.previewWindow;
  const offset = confineOffset(wanted, view, cycle);
  if (offset === view.offset) return state;
  return withPreview(state, {offset, isFollowing: follow && offset >= view.lines.length - (view.height - view.fixed)});
}

export const scrollPreviewBy = (state: State, lines: number): State =>
  scrollPreviewTo(state, state.preview.offset + lines);

export function withOutput(state: State, {lines, isComplete, offset: start, graphics}: PreviewOutputEvent): State {
  const isNewText = start !== undefined;
  const isFollowing = isNewText ? state.layout.previewWindow.follow : state.preview.isFollowing;
  const filled = withPreview(state, {lines, graphics, isFollowing, status: isComplete ? 'done' : 'running'});
  const view = previewView(filled);
  if (isFollowing) return withPreview(filled, {offset: Math.max(isNewText ? 0 : view.offset, tailOffset(view))});
  return isNewText ? withPreview(filled, {offset: confineOffset(start, view)}) : filled;
}
