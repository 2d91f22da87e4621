import type {PreviewRow} from '../../layout/preview/rows.js';
import {previewScrollbar} from '../../layout/preview/scroll.js';
import {shownNow, type Shown} from '../preview/window.js';
import type {State} from '../state.js';

/** Only `rows` is an object, and it stays the same one while they do, so a memoised component can skip its work. */
export type PreviewContent = {
  readonly rows: readonly PreviewRow[];
  /** What covers the right end of the first row, if anything. */
  readonly note: string;
  readonly isRunning: boolean;
  readonly thumbStart: number;
  readonly thumbLength: number;
};

const NOTHING = [] as const;

function noteOf({preview, layout}: State, isScrollable: boolean): string {
  if (preview.status === 'loading') return 'Loading ..';
  return isScrollable && layout.previewWindow.info ? `${preview.offset + 1}/${preview.lines.length}` : '';
}

export function previewContent(state: State): PreviewContent {
  const shown = shownNow(state);
  const thumb = shown && previewScrollbar(shown.view);
  return {
    rows: shown?.page.rows ?? NOTHING,
    note: noteOf(state, shown?.page.isScrollable ?? false),
    isRunning: state.preview.status === 'running',
    thumbStart: thumb?.start ?? 0,
    thumbLength: thumb?.length ?? 0,
  };
}

/** The images in view, as the same array for as long as they are unchanged. The key help covers them. */
export const imagesOf = (state: State): Shown['images'] =>
  (state.help === undefined ? shownNow(state)?.images : undefined) ?? NOTHING;
