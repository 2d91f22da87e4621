import type {View} from '../../test/support/emulator.js';
import {colorOf, type Theme} from './themes.js';

const CELL = {width: 8.4, height: 19, baseline: 14};
const PADDING = 16;
const FONT = `font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="14"`;

/** Cells of one row that share a style. Each character in these pictures is one cell wide. */
type Span = {readonly row: number; readonly column: number; readonly text: string; readonly style: readonly string[]};

const left = (column: number) => Number((PADDING + column * CELL.width).toFixed(1));
const top = (row: number) => PADDING + row * CELL.height;
const escape = (text: string) => text.replace(/[<>&]/g, sign => `&#${sign.charCodeAt(0)};`);

/** `ranges` reads like `0 fg=5 bold; 2-7 dim`. */
function stylePerColumn(ranges: string): string[] {
  const styles: string[] = [];
  for (const [, first, last = first, style = ''] of ranges.matchAll(/(\d+)(?:-(\d+))? ([^;]+)/g)) {
    for (let column = Number(first); column <= Number(last); column++) styles[column] = style;
  }
  return styles;
}

/** A span never mixes words, blanks and lines, so that each can be placed exactly whatever the reader's font is. */
function spansOf(text: string, ranges: string, row: number): Span[] {
  const styles = stylePerColumn(ranges);
  const characters = [...text.padEnd(styles.length)];
  const kindAt = (column: number) => `${styles[column]} ${characters[column]?.replace(/[!-~]/, 'a')}`;
  const starts = [...characters.keys()].filter(column => kindAt(column) !== kindAt(column - 1));
  return starts.map((column, index) => ({
    row,
    column,
    text: characters.slice(column, starts[index + 1]).join(''),
    style: styles[column]?.split(' ') ?? [],
  }));
}

function colorsOf({style}: Span, theme: Theme) {
  const [ink, paper] = ['fg=', 'bg='].map(role => {
    const name = style.find(word => word.startsWith(role))?.slice(role.length);
    return name && colorOf(name, theme);
  });
  return style.includes('reverse')
    ? {ink: paper ?? theme.background, paper: ink ?? theme.foreground}
    : {ink: ink ?? theme.foreground, paper};
}

const rectangle = (x: number, y: number, width: number, height: number, paint: string) =>
  `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${height}" ${paint}/>`;

function drawSpan(span: Span, theme: Theme): string {
  const {text, style, column, row} = span;
  const {ink, paper} = colorsOf(span, theme);
  const [x, y, width] = [left(column), top(row), text.length * CELL.width];
  const paint = `fill="${ink}"${style.includes('dim') ? ' opacity=".55"' : ''}`;

  // A font's own lines would leave gaps between the rows.
  function glyphs(): string {
    if (text.startsWith(' ')) return '';
    if (text.startsWith('─')) return rectangle(x, y + 9, width, 1, paint);
    if (text.startsWith('│')) {
      return [...text].map((_, at) => rectangle(left(column + at) + 4, y, 1, CELL.height, paint)).join('');
    }
    if (text === '▌') return rectangle(x, y, CELL.width / 2, CELL.height, paint);
    const face = `${style.includes('bold') ? ' font-weight="bold"' : ''}${style.includes('italic') ? ' font-style="italic"' : ''}`;
    return `<text x="${x}" y="${y + CELL.baseline}" textLength="${width.toFixed(1)}" ${paint}${face}>${escape(text)}</text>`;
  }

  return [
    paper ? rectangle(x, y, width, CELL.height, `fill="${paper}" shape-rendering="crispEdges"`) : '',
    style.includes('underline') ? rectangle(x, y + CELL.baseline + 2, width, 1, paint) : '',
    glyphs(),
  ].join('');
}

function drawCursor(cursor: View['cursor'], {foreground}: Theme): string {
  if (cursor === null) return '';
  const [column = 0, row = 0] = cursor.split(',').map(Number);
  return rectangle(left(column), top(row) + 1, 1.5, CELL.height - 2, `fill="${foreground}"`);
}

/** The emulator's screen, cell for cell, in a window. */
export function drawSvg({screen, styles, cursor}: View, columns: number, theme: Theme): string {
  const [width, height] = [Math.ceil(left(columns) + PADDING), top(screen.length) + PADDING];
  const drawRow = (text: string, row: number) =>
    spansOf(text, styles[row] ?? '', row).reduce((drawn, span) => drawn + drawSpan(span, theme), '');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${FONT}>`,
    rectangle(0.5, 0.5, width - 1, height - 1, `rx="8" fill="${theme.background}" stroke="${theme.frame}"`),
    ...screen.map(drawRow),
    drawCursor(cursor, theme),
    '</svg>\n',
  ].join('\n');
}
