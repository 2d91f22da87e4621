import type {Options} from '../../options/options.js';
import {textWidth} from '../../text/width.js';

type SignOption =
  | 'gapLine'
  | 'gutter'
  | 'marker'
  | 'markerMultiLine'
  | 'markerUnselected'
  | 'pointer'
  | 'previewScrollbar'
  | 'scrollbar'
  | 'separator'
  | 'unicode';

/** The characters that the finder draws around the text, and the widths of the two columns before an item. */
export type Signs = Pick<Options, SignOption> & {readonly pointerWidth: number; readonly markerWidth: number};

export function signsOf(options: Options): Signs {
  const {gapLine, marker, markerMultiLine, markerUnselected, pointer, previewScrollbar, scrollbar, separator} = options;
  return {
    gapLine,
    gutter: options.raw ? options.gutterRaw : options.gutter,
    marker,
    markerMultiLine,
    markerUnselected,
    pointer,
    previewScrollbar,
    scrollbar,
    separator,
    unicode: options.unicode,
    pointerWidth: textWidth(pointer, options),
    markerWidth: Math.max(...[marker, markerUnselected, ...markerMultiLine].map(sign => textWidth(sign, options))),
  };
}
