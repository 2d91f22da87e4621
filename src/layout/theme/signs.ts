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
export type Signs = Pick<Options, SignOption> & {
  readonly pointerWidth: number;
  /** With the badge, which follows the marker. */
  readonly markerWidth: number;
  readonly badgeWidth: number;
};

/** A letter and a blank. */
const BADGE_WIDTH = 2;

export function signsOf(options: Options): Signs {
  const {gapLine, marker, markerMultiLine, markerUnselected, pointer, previewScrollbar, scrollbar, separator} = options;
  const badgeWidth = options.paths ? BADGE_WIDTH : 0;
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
    badgeWidth,
    markerWidth:
      badgeWidth + Math.max(...[marker, markerUnselected, ...markerMultiLine].map(sign => textWidth(sign, options))),
  };
}
