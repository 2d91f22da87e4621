import {percent} from '../grammar/numbers.js';
import type {PreviewWindow} from '../grammar/preview-window.js';
import type {Given} from './table/index.js';

/** A screen reader speaks whole rows, so a preview beside the list would be read as part of each item. */
function clearOfList(window: PreviewWindow): PreviewWindow {
  const isBeside = window.position === 'left' || window.position === 'right';
  const alternative = window.alternative && {...window.alternative, window: clearOfList(window.alternative.window)};
  return isBeside ? {...window, position: 'down', size: percent(50), alternative: undefined} : {...window, alternative};
}

/** What `--accessible` implies, whatever other options say. The theme adds the words for what is selected. */
export const accessibleSettings = ({info, previewWindow}: Given): Partial<Given> => ({
  unicode: false,
  pointer: '> ',
  gutter: ' ',
  gutterRaw: ' ',
  ellipsis: '...',
  wrapSign: '',
  previewWrapSign: '',
  gapLine: '',
  separator: '',
  scrollbar: '',
  info: {...info, prefix: info.prefix && ' '},
  previewWindow: clearOfList(previewWindow),
});

/** Inside another program the terminal's cursor is not ours to put on the current item, so a word points at that. */
export const withCurrentInWords = <Looks extends Pick<Given, 'accessible' | 'pointer'>>(options: Looks): Looks =>
  options.accessible ? {...options, pointer: 'current '} : options;
