import {parseAnsi} from '../../text/ansi.js';
import type {Anchor} from '../../text/place.js';
import {
  Attribute,
  blanks,
  isPlain,
  PLAIN,
  withAttributes,
  type Color,
  type Style,
  type StyledText,
} from '../../text/style.js';
import {cutSpans, padSpans, printable} from '../../text/width.js';
import {firstRows, lastRows, LONGEST_READ, type ItemRow} from '../item-rows.js';
import type {Theme} from '../theme/theme.js';
import {decorate, repeatOver} from './decoration.js';
import {searchedRanges} from './fields.js';
import {highlight, matchedRanges, styledRanges, uniformStyles, type MarkedText, type TextStyles} from './highlight.js';
import {drawGutter, drawMarker, drawPointer, rowThemeOf, withBadge, type ItemStatus} from './item-signs.js';
import {drawLine} from './line.js';

/** An item as the list shows it. */
export type ShownItem = ItemStatus & {
  readonly text: string;
  /** Where the matched characters start. Undefined unless the item is being matched against a query. */
  readonly positions?: readonly number[] | undefined;
  /** The text with its ANSI sequences. */
  readonly styledText?: string;
  /** A sign before the text, with its ANSI sequences, where the theme has room for one. */
  readonly badge?: string | undefined;
  /** For a row of `--grep`. Its matches are highlighted unless there are `positions`. */
  readonly anchor?: Anchor | undefined;
  /** False for an item that raw mode shows although it does not match. */
  readonly isMatch?: boolean;
  /** How many lines of it are shown. The default is 1. */
  readonly height?: number;
  /** Which end is missing, if it has more lines than are shown. */
  readonly cutAt?: 'start' | 'end' | undefined;
};

/** All that styles an item's text, apart from its matches. */
type ItemStyling = Pick<MarkedText, 'ansi' | 'fields'> & {
  readonly textStyles: TextStyles;
  /** The style that runs on from the text to the end of the row, if one does. */
  readonly filler: Style | undefined;
};

/** One line of a row: the pointer and marker, the stretch of the text that follows, and the columns for that. */
export type ItemLine = {
  readonly signs: StyledText;
  readonly range: ItemRow;
  readonly room: number;
  readonly styling: ItemStyling;
  readonly anchor: Anchor | undefined;
};

/** Divides an item into the lines of a row that is `width` columns wide. */
export function linesOfItem(item: ShownItem, width: number, theme: Theme): ItemLine[] {
  const {text, height = 1, cutAt} = item;
  const {pointerWidth, markerWidth} = theme.signs;
  const textColumns = Math.max(0, width - pointerWidth - markerWidth);
  // A jump label takes a column even where there is no pointer.
  const room = textColumns - (pointerWidth === 0 && item.jumpLabel ? 1 : 0);
  const pointer = drawPointer(item, theme);
  const styling = stylingOf(item, theme);
  const ranges = (cutAt === 'start' ? lastRows : firstRows)(text, height, textColumns, theme.format);
  return ranges.map((range, index) => {
    const isLastShown = index === ranges.length - 1;
    const place = {isFirst: index === 0 && cutAt !== 'start', isLast: isLastShown && cutAt !== 'end'};
    const signs = [
      pointer,
      ...withBadge(drawMarker(item, place, theme), place.isFirst ? item.badge : undefined, theme),
    ];
    // A line break that leads to lines which are not shown is drawn as a sign.
    const shown = isLastShown && text[range.end] === '\n' ? {...range, end: range.end + 1} : range;
    return {
      signs: room > 0 ? signs : cutSpans(signs, width, theme.format),
      range: shown,
      room,
      styling,
      anchor: item.anchor,
    };
  });
}

/** The background that sets an item off from its neighbours: that of `alt-bg`, or of `jump` where there is none. */
function stripeOf({isCurrent, isSelected, isAlternate, jumpLabel}: ItemStatus, theme: Theme): Color | undefined {
  const {alternate, rows} = theme;
  if (isCurrent || jumpLabel === '') return undefined;
  if (jumpLabel !== undefined && alternate.bg === undefined) return isAlternate ? undefined : rows.current.blank.bg;
  const hasOwnBackground = jumpLabel === undefined && isSelected && rows.selected.marker.bg !== rows.plain.marker.bg;
  return isAlternate && !hasOwnBackground ? alternate.bg : undefined;
}

function stylingOf(item: ShownItem, theme: Theme): ItemStyling {
  const {text, styledText = text, isMatch = true} = item;
  const parsed = styledText === text ? undefined : parseAnsi(styledText.slice(0, LONGEST_READ));
  const stripe = stripeOf(item, theme);
  const striped = (style: Style) => (stripe === undefined ? style : {...style, bg: stripe});
  const row = rowThemeOf(item, theme);
  const textStyles = {
    text: striped(row.text),
    field: striped(row.field),
    match: striped(row.match),
    overlay: isMatch ? undefined : theme.nomatch,
    colored: theme.colored,
  };
  const standsOut = item.isCurrent === true || item.isSelected === true || stripe !== undefined;
  const ownFiller = parsed?.fill === undefined || !theme.colored ? undefined : {...PLAIN, bg: parsed.fill};
  const filler = ownFiller ?? (theme.fillsRows && standsOut ? textStyles.text : theme.boxes.list.background);
  return {
    ansi: parsed === undefined ? [] : styledRanges(parsed.spans),
    fields: theme.setsOffFields ? searchedRanges(text, item.positions !== undefined || !isMatch, theme.format) : [],
    textStyles,
    filler: isPlain(filler) ? undefined : filler,
  };
}

/** One line of an item's text in `room` columns, with its matches highlighted. */
export function drawItemText(
  {text, positions}: Pick<ShownItem, 'text' | 'positions'>,
  {range, room, styling, anchor}: ItemLine,
  theme: Theme,
): StyledText {
  const {format} = theme;
  const {ansi, fields, textStyles, filler} = styling;
  if (room <= 0) return [];
  const matches = positions === undefined ? (anchor?.matches ?? []) : matchedRanges(text, positions);
  const marked = {text, ansi, fields, matches};
  const drawn =
    format.wrap === 'none'
      ? drawLine(marked, range, room, {styles: textStyles, isSearched: positions !== undefined, anchor}, format)
      : cutSpans(drawWrapped(marked, range, textStyles, theme), room, format);
  return filler === undefined ? drawn : padSpans(drawn, room, filler, format);
}

/** The whole text, in no style but that of its matches. */
export function drawMatches({text, positions = []}: Pick<ShownItem, 'text' | 'positions'>, theme: Theme): StyledText {
  const marked = {text, ansi: [], fields: [], matches: matchedRanges(text, positions)};
  const textStyles = {...uniformStyles(PLAIN, theme.colored), match: theme.rows.plain.match};
  return printable(highlight(marked, [{start: 0, end: text.length}], textStyles), theme.format);
}

function drawWrapped(marked: MarkedText, range: ItemRow, textStyles: TextStyles, theme: Theme): StyledText {
  const {format} = theme;
  const sign = range.isWrapped
    ? decorate(format.wrapSign, withAttributes(textStyles.text, Attribute.dim), theme).spans
    : [];
  return [...sign, ...printable(highlight(marked, [range], textStyles), format)];
}

/** A row of the gap between two items. `lineEnd` is the column at which its line ends, or 0 for a row without one. */
export function drawGapRow(width: number, lineEnd: number, theme: Theme): StyledText {
  const {gapLine, pointerWidth, markerWidth} = theme.signs;
  const {blank} = theme.rows.plain;
  const pattern = decorate(gapLine, theme.gapLine, theme).spans;
  const line = repeatOver(pattern, lineEnd - pointerWidth - markerWidth, blank, theme.format);
  const row = cutSpans([drawGutter({}, theme), blanks(markerWidth, blank), ...line], width, theme.format);
  return padSpans(row, width, theme.boxes.list.background, theme.format);
}
