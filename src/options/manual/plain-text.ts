import type {ManualBlock, ManualEntry, ManualSection} from './document.js';

const PAGE_WIDTH = 80;
const TERM_WIDTH = 30;

function fill(text: string, width: number): string[] {
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g');
  return text.replaceAll('`', '').match(line) ?? [];
}

function entryLines({terms, text}: ManualEntry): string[] {
  const term = `  ${terms.join(', ')}`;
  const lines = fill(text, PAGE_WIDTH - TERM_WIDTH).map(line => ' '.repeat(TERM_WIDTH) + line);
  const [first = '', ...rest] = lines;
  return term.length + 2 <= TERM_WIDTH ? [term + first.slice(term.length), ...rest] : [term, ...lines];
}

function blockLines(block: ManualBlock): readonly string[] {
  if (block.type === 'entries') return block.entries.flatMap(entryLines);
  const lines = block.type === 'example' ? block.lines : fill(block.text, PAGE_WIDTH - 2);
  return lines.map(line => `  ${line}`);
}

export const toPlainText = (sections: readonly ManualSection[]): string =>
  sections
    .map(({title, blocks}) => `${title}\n${blocks.map(block => blockLines(block).join('\n')).join('\n\n')}\n`)
    .join('\n');
