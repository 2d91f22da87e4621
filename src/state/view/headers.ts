import type {FixedLine} from '../../layout/lines/line.js';
import type {Options} from '../../options/options.js';
import type {Items} from '../../search/types.js';
import {parseAnsi, parseAnsiLines} from '../../text/ansi.js';

export type FixedSection = 'header' | 'headerLines' | 'footer';
export type HeaderItems = Pick<Items, 'headerCount' | 'text' | 'styledText'>;

function headerLine(item: number, items: HeaderItems | undefined, {ansi}: Options): FixedLine {
  if (items === undefined || item >= items.headerCount) return {text: '', spans: []};
  return ansi ? parseAnsi(items.styledText(item)) : {text: items.text(item), spans: []};
}

/** The lines that a section shows in `height` rows, from top to bottom. A header keeps those nearest to the input. */
export function fixedLines(section: FixedSection, height: number, options: Options, items?: HeaderItems): FixedLine[] {
  if (section === 'headerLines') {
    const lines = Array.from({length: height}, (_, item) => headerLine(item, items, options));
    return options.layout === 'default' ? lines.reverse() : lines;
  }
  const lines = parseAnsiLines(options[section]);
  return section === 'header' && options.layout !== 'reverse'
    ? lines.slice(lines.length - height)
    : lines.slice(0, height);
}
