import type {FixedLine} from '../../layout/lines/line.js';
import type {Options} from '../../options/options.js';
import {nameStartOf} from '../../platform/paths.js';
import type {Items} from '../../search/types.js';
import {parseAnsi, parseAnsiLines} from '../../text/ansi.js';
import {BOLD, paint, RED} from '../../text/paint.js';
import {fitsIn, fitTail, textWidth} from '../../text/width.js';

export type FixedSection = 'header' | 'headerLines' | 'footer';
type HeaderItems = Pick<Items, 'headerCount' | 'text' | 'styledText' | 'folder'>;

function headerLine(item: number, items: HeaderItems | undefined, {ansi}: Options): FixedLine {
  if (items === undefined || item >= items.headerCount) return {text: '', spans: []};
  return ansi ? parseAnsi(items.styledText(item)) : {text: items.text(item), spans: []};
}

/** A long path loses its start, since its end says where one is. */
function folderLine(folder: Items['folder'], room: number): string {
  const {title = '', notice} = folder ?? {};
  const rest = notice === undefined ? '' : `  ${notice}`;
  const columns = Math.max(room - textWidth(rest), room / 4);
  const path = fitsIn(title, columns) ? title : `…${title.slice(fitTail(title, Math.floor(columns) - 1))}`;
  const name = nameStartOf(path);
  return paint('', path.slice(0, name)) + paint(BOLD, path.slice(name)) + paint(RED, rest) + paint('', '');
}

/** The lines that a section shows in `height` rows, from top to bottom. A header keeps those nearest to the input. */
export function fixedLines(
  section: FixedSection,
  height: number,
  options: Options,
  items?: HeaderItems,
  room = Infinity,
  hints: readonly string[] = [],
): FixedLine[] {
  if (section === 'headerLines') {
    const lines = Array.from({length: height}, (_, item) => headerLine(item, items, options));
    return options.layout === 'default' ? lines.reverse() : lines;
  }
  const folder = section === 'header' && options.browse ? [folderLine(items?.folder, room)] : [];
  const lines = parseAnsiLines([...folder, ...options[section], ...hints]);
  return section === 'header' && options.layout !== 'reverse'
    ? lines.slice(lines.length - height)
    : lines.slice(0, height);
}
