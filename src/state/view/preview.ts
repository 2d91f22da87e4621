import {previewScrollbar} from '../../layout/preview/scroll.js';
import {layoutOf} from '../layout.js';
import {hasWindow, shownNow, type VisiblePreview} from '../preview/window.js';
import type {State} from '../state.js';

const NOTHING = [] as const;

function noteOf(state: State, isScrollable: boolean): string {
  const {preview} = state;
  if (preview.status === 'loading') return 'Loading ..';
  return isScrollable && layoutOf(state).previewWindow.info ? `${preview.offset + 1}/${preview.lines.length}` : '';
}

/** `lines` keeps its identity while it is unchanged, and the rest are primitives, so a memoised component can skip. */
export function previewContent(state: State) {
  const shown = shownNow(state);
  const thumb = shown && previewScrollbar(shown.view);
  return {
    lines: shown?.page.rows ?? NOTHING,
    width: shown?.view.width ?? 0,
    height: shown?.view.height ?? 0,
    note: noteOf(state, shown?.page.isScrollable ?? false),
    isLoading: state.preview.status === 'running',
    hasScrollbar: layoutOf(state).preview?.scrollbar !== undefined,
    thumbStart: thumb?.start ?? 0,
    thumbLength: thumb?.length ?? 0,
  };
}

/** The images in view, as the same array for as long as they are unchanged. An overlay covers them. */
export const imagesOf = (state: State): VisiblePreview['images'] =>
  (state.overlay === undefined && hasWindow(state) ? shownNow(state)?.images : undefined) ?? NOTHING;
