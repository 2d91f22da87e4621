import {parseAnsi} from '../../text/ansi.js';
import {Attribute, blanks, PLAIN, withAttributes, type Style, type StyledText} from '../../text/style.js';
import {cutSpans, printable} from '../../text/width.js';
import {firstRows, lastRows, LONGEST_READ, type ItemRow} from '../item-rows.js';
import type {Look} from '../theme/theme.js';
import {decorate, repeatOver} from './decoration.js';
import {searchedRanges} from './fields.js';
import {highlight, matchedRanges, styledRanges, type MarkedText, type Palette} from './highlight.js';
import {gutterOf, markerOf, pointerOf} from './item-signs.js';
import {rowThemeOf, stripeOf, type ItemStatus} from './item-status.js';
import {drawLine} from './line.js';
import {padRow} from './rows.js';

/** An item as the search knows it. */
export type ItemText = {
  readonly text: string;
  /** The same with its ANSI sequences. */
  readonly styledText: string;
  /** Where the matched characters start. Undefined unless the item is being matched against a query. */
  readonly positions: readonly number[] | undefined;
  readonly isMatch: boolean;
};

type Drawing = {
  readonly marked: MarkedText;
  readonly item: ItemText;
  readonly palette: Palette;
  /** The style that runs on from the text to the end of the row, if one does. */
  readonly filler: Style | undefined;
  readonly look: Look;
};

/** The rows of an item and of the gap after it, from top to bottom, without the scrollbar's column. */
export function drawItem(item: ItemText, status: ItemStatus, look: Look): StyledText[] {
  const {options, layout} = look;
  const drawing = prepare(item, status, look);
  const pointer = pointerOf(status, look);
  // A jump label takes a column even where there is no pointer.
  const room = layout.columns.text - (layout.columns.pointer === 0 && status.jumpLabel ? 1 : 0);
  const losesStart = status.isCut && options.layout === 'default' && !status.isCurrent;
  const shown = (losesStart ? lastRows : firstRows)(item.text, status.rows, layout.columns.text, options);
  const rows = shown.map((row, index) => {
    const isLastShown = index === shown.length - 1;
    const place = {isFirst: index === 0 && !losesStart, isLast: isLastShown && (losesStart || !status.isCut)};
    // A line break that leads to rows which are not shown is drawn as a sign.
    const end = isLastShown && item.text[row.end] === '\n' ? row.end + 1 : row.end;
    const lead = [pointer, markerOf(status, place, look)];
    return room > 0
      ? [...lead, ...drawText({...row, end}, room, drawing)]
      : cutSpans(lead, layout.columns.row, options);
  });
  if (status.gapRows === 0) return rows;
  const gap = drawGap(status.gapRows, look);
  return options.layout === 'default' ? [...gap.reverse(), ...rows] : [...rows, ...gap];
}

function prepare(item: ItemText, status: ItemStatus, look: Look): Drawing {
  const {options, theme} = look;
  const {text, styledText, positions = []} = item;
  const parsed = styledText === text ? undefined : parseAnsi(styledText.slice(0, LONGEST_READ));
  const marked = {
    text,
    ansi: parsed === undefined ? [] : styledRanges(parsed.spans),
    matches: matchedRanges(text, positions),
    fields: theme.setsOffFields ? searchedRanges(text, options) : [],
  };
  const stripe = stripeOf(status, look);
  const striped = (style: Style) => (stripe === undefined ? style : {...style, bg: stripe});
  const row = rowThemeOf(status, look);
  const palette = {
    text: striped(row.text),
    field: striped(row.field),
    match: striped(row.match),
    overlay: item.isMatch ? undefined : theme.nomatch,
    colored: theme.colored,
  };
  const isHighlighted = options.highlightLine && (status.isCurrent || status.isSelected || stripe !== undefined);
  const ansiFiller = parsed?.fill === undefined || !theme.colored ? undefined : {...PLAIN, bg: parsed.fill};
  return {marked, item, palette, filler: ansiFiller ?? (isHighlighted ? palette.text : undefined), look};
}

function drawText(row: ItemRow, room: number, drawing: Drawing): StyledText {
  const {marked, item, palette, filler, look} = drawing;
  const {options} = look;
  const drawn =
    options.wrap === 'none'
      ? drawLine(marked, row, room, {palette, isSearched: item.positions !== undefined}, look)
      : drawWrapped(row, room, drawing);
  return filler === undefined ? drawn : padRow(drawn, room, filler, options);
}

function drawWrapped(row: ItemRow, room: number, {marked, palette, look}: Drawing): StyledText {
  const {options} = look;
  const sign = row.isWrapped ? decorate(options.wrapSign, withAttributes(palette.text, Attribute.dim), look).spans : [];
  return cutSpans([...sign, ...printable(highlight(marked, [row], palette), options)], room, options);
}

function drawGap(shownRows: number, look: Look): StyledText[] {
  const {options, layout, theme} = look;
  const {blank} = theme.rows.plain;
  const lead = [gutterOf(false, look), blanks(layout.columns.marker, blank)];
  const width = layout.list.width - layout.columns.pointer - layout.columns.marker - 1;
  const line = repeatOver(decorate(options.gapLine, theme.gapLine, look).spans, width, blank, options);
  const rowAt = (index: number) => (index === options.gap - 1 ? [...lead, ...line] : lead);
  return Array.from({length: shownRows}, (_, index) => cutSpans(rowAt(index), layout.columns.row, options));
}
