import type {Lines} from '../text/lines.js';
import {showControls} from '../text/paint.js';
import type {Place} from '../text/place.js';
import type {Range} from '../text/range.js';
import {fitsIn, fitTail, textWidth} from '../text/width.js';
import type {Excerpt} from './excerpt.js';
import type {Highlighter} from './highlight.js';
import {bold, inColor, mark} from './palette.js';

type Settings = {
  /** The line to mark, from 1. */
  readonly line: number | undefined;
  /** What a search has found on that line. */
  readonly place: Place | undefined;
  readonly width: number;
  readonly tabstop: number;
  readonly highlight: Highlighter | undefined;
};

// Colouring takes about a millisecond for each kilobyte and holds up the keys, so it is done by section, when a
// section comes into view. A grammar may take quadratic time over one long line, as in minified code.
const SECTION_LINES = 120;
const LONGEST_COLORED_LINE = 500;
const LONGEST_SHOWN_LINE = 20_000;

/** The first line of a section: where possible one after a blank and at the margin, so outside comments and strings. */
function sectionStart(lines: Lines, section: number): number {
  const earliest = section * SECTION_LINES;
  if (section === 0) return 0;
  for (let index = earliest; index < Math.min(earliest + SECTION_LINES, lines.length); index++) {
    if (lines.at(index - 1) === '' && /^\S/.test(lines.at(index) ?? '')) return index;
  }
  return Math.min(earliest, lines.length);
}

/** Tab stops count from the start of the file's line, which the window's own would not, because of the numbers. */
const expandTabs = (line: string, tabstop: number): string =>
  line.split('\t').reduce((done, next) => done + ' '.repeat(tabstop - (textWidth(done) % tabstop)) + next);

/** Once the highlighter has given up on a section, the rest of the file stays plain. */
function colorer(highlight: Highlighter | undefined): (plain: readonly string[]) => readonly string[] {
  const isShort = (line: string) => line.length <= LONGEST_COLORED_LINE;
  let hasGivenUp = false;
  return plain => {
    const colored = hasGivenUp ? undefined : highlight?.(plain.map(line => (isShort(line) ? line : '')));
    hasGivenUp = colored === undefined;
    return plain.map((line, index) => (isShort(line) ? (colored?.[index] ?? line) : line));
  };
}

function coloredLines(lines: Lines, {tabstop, highlight}: Settings): (index: number) => string {
  const color = colorer(highlight);
  const known = new Map<number, string>();
  const plainLine = (index: number) =>
    expandTabs(showControls(lines.at(index)?.slice(0, LONGEST_SHOWN_LINE) ?? ''), tabstop);
  const colorSectionOf = (index: number) => {
    const guess = Math.floor(index / SECTION_LINES);
    const section = index < sectionStart(lines, guess) ? guess - 1 : guess;
    const [start, end] = [sectionStart(lines, section), sectionStart(lines, section + 1)];
    const plain = Array.from({length: end - start}, (_, offset) => plainLine(start + offset));
    color(plain).forEach((line, offset) => known.set(start + offset, line));
  };
  return index => {
    if (!known.has(index)) colorSectionOf(index);
    return known.get(index) ?? '';
  };
}

/** Uses the search's own text for the matching line, since the excerpt may have only the start of it, or none. */
function withPlace({lines, skipped, reachesEnd}: Excerpt, place: Place | undefined): Lines {
  const own = (place?.line ?? 0) - skipped - 1;
  if (place === undefined || own > lines.length || (own === lines.length && reachesEnd)) return lines;
  return {length: Math.max(lines.length, own + 1), at: index => (index === own ? place.text : lines.at(index))};
}

/** Columns that stay in view after a match, if the line goes on. */
const CONTEXT = 8;

/** A stretch of a coloured line. It keeps every escape sequence, so the colours are those of the whole line. */
function sliceColored(line: string, start: number, end = Infinity): string {
  let at = 0;
  return line.replace(/\x1b\[[\d;]*m|[^\x1b]+/g, piece => {
    if (piece.startsWith('\x1b')) return piece;
    const from = at;
    at += piece.length;
    return piece.slice(Math.max(0, start - from), Math.max(0, end - from));
  });
}

/** Marks the matches of a line, and scrolls it sideways if the first would not be within `room` columns. */
function markLine(colored: string, plain: string, matches: readonly Range[], room: number): string {
  const [first] = matches;
  if (first === undefined) return colored;
  const isInView = fitsIn(plain.slice(0, first.end + CONTEXT), room);
  const start = isInView ? 0 : fitTail(plain.slice(0, first.start), Math.floor(room / 3));
  const pieces = matches.map(
    (match, index) =>
      sliceColored(colored, matches[index - 1]?.end ?? start, match.start) + mark(plain.slice(match.start, match.end)),
  );
  return (start > 0 ? inColor('grey', '…') : '') + pieces.join('') + sliceColored(colored, matches.at(-1)?.end ?? 0);
}

function withMatches(colored: string, room: number, {place, tabstop}: Settings): string {
  if (place === undefined) return colored;
  const plainUpTo = (end?: number) => expandTabs(showControls(place.text.slice(0, end)), tabstop);
  const matches = place.matches.map(({start, end}) => ({start: plainUpTo(start).length, end: plainUpTo(end).length}));
  return markLine(colored, plainUpTo(), matches, room);
}

/** An excerpt as numbered and coloured lines, with a note at each end where the file goes on. */
export function listExcerpt(excerpt: Excerpt, settings: Settings): {lines: Lines; focus: number | undefined} {
  const {skipped, reachesEnd} = excerpt;
  const lines = withPlace(excerpt, settings.place);
  const above = skipped > 0 ? [inColor('grey', `${skipped} earlier lines are not shown`)] : [];
  const below = reachesEnd ? [] : [inColor('grey', 'The rest of the file is not shown')];
  const textAt = coloredLines(lines, settings);
  const numberWidth = Math.max(3, String(skipped + lines.length).length);
  const room = settings.width - numberWidth - 1;
  const numbered = (index: number) => {
    const number = String(skipped + index + 1).padStart(numberWidth);
    return skipped + index + 1 === settings.line
      ? bold(`${mark(number)} ${withMatches(textAt(index), room, settings)}`)
      : `${inColor('grey', number)} ${textAt(index)}`;
  };
  const at = (row: number) => {
    const index = row - above.length;
    if (index < 0) return above[row];
    return index < lines.length ? numbered(index) : below[index - lines.length];
  };
  return {
    lines: {length: above.length + lines.length + below.length, at},
    focus: settings.line === undefined ? undefined : above.length + Math.min(settings.line - skipped, lines.length) - 1,
  };
}
