import type {Options} from '../../options/options.js';
import {textWidth} from '../../text/width.js';

type SignOption =
  | 'accessible'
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

type Markers = Pick<Options, 'marker' | 'markerMultiLine' | 'markerUnselected'>;

/** The word has a column only while items can be selected. */
function markersInWords({multi}: Options): Markers {
  const marker = multi > 0 ? 'selected ' : '';
  return {marker, markerMultiLine: [marker, '', ''], markerUnselected: ''};
}

export function signsOf(options: Options): Signs {
  const {marker, markerMultiLine, markerUnselected} = options.accessible ? markersInWords(options) : options;
  const {accessible, gapLine, pointer, previewScrollbar, scrollbar, separator} = options;
  const badgeWidth = options.paths ? BADGE_WIDTH : 0;
  return {
    accessible,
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
