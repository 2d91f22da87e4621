import {setInline, type ManualBlock, type ManualSection} from './document.js';

const code = (text: string): string => `\`${text}\``;

/** Option names and variables in running text are code, whether or not the text says so. */
const prose = (text: string): string =>
  text
    .split(/((?<![\w-])--[a-z][^\s,;]*[^\s,;.]|\$[A-Z_]+|{\w*})/)
    .map((piece, place) => (place % 2 === 0 ? piece.replace(/[\\*_<~$]/g, '\\$&') : code(piece)))
    .join('');

const inline = (text: string): string => setInline(text, prose, code);
const tableRow = (cells: readonly string[]): string =>
  `| ${cells.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function blockText(block: ManualBlock): string {
  switch (block.type) {
    case 'paragraph':
      return inline(block.text);
    case 'example':
      return ['```sh', ...block.lines, '```'].join('\n');
    case 'entries': {
      const rows = block.entries.map(({terms, text}) => [terms.map(code).join(', '), inline(text)]);
      return [block.headings, ['---', '---'], ...rows].map(tableRow).join('\n');
    }
  }
}

export function toMarkdown(title: string, sections: readonly ManualSection[]): string {
  const parts = sections.flatMap(({title, blocks}) => [
    ...(title === '' ? [] : [`## ${title}`]),
    ...blocks.map(blockText),
  ]);
  const note = '<!-- Made from the tables in src/ by `npm run docs`. Change those, not this file. -->';
  return `${[`# ${title}`, note, ...parts].join('\n\n')}\n`;
}
