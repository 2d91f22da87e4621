import {setInline, type ManualBlock, type ManualSection} from './document.js';

// Left alone, these would be typeset as look-alikes that cannot be pasted into a shell.
const ESCAPES: Readonly<Record<string, string>> = {'\\': '\\e', '-': '\\-', "'": '\\(aq', '~': '\\(ti', '^': '\\(ha'};

const escape = (text: string): string =>
  text.replace(
    /[\\'~^-]|[^ -~]/gu,
    character =>
      ESCAPES[character] ?? `\\[u${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0') ?? ''}]`,
  );

const bold = (text: string): string => `\\fB${escape(text)}\\fR`;

/** A line that starts with a dot would be taken for a request. */
const textLine = (text: string): string => text.replace(/^\./, '\\&.');
const prose = (text: string): string => textLine(setInline(text, escape, bold));

function blockLines(block: ManualBlock): string[] {
  switch (block.type) {
    case 'paragraph':
      return ['.PP', prose(block.text)];
    case 'example':
      return ['.PP', '.RS 4', '.nf', ...block.lines.map(line => textLine(escape(line))), '.fi', '.RE'];
    case 'entries':
      return block.entries.flatMap(({terms, text}) => ['.TP', terms.map(bold).join(', '), prose(text)]);
  }
}

/** A heading of the man page. A section without a title continues directly under it. */
type Chapter = {readonly title: string; readonly sections: readonly ManualSection[]};

export function toRoff(name: string, release: string, chapters: readonly Chapter[]): string {
  const sectionLines = ({title, blocks}: ManualSection) => [
    ...(title === '' ? [] : [`.SS ${escape(title)}`]),
    ...blocks.flatMap(blockLines),
  ];
  const body = chapters.flatMap(({title, sections}) => [`.SH ${title}`, ...sections.flatMap(sectionLines)]);
  const page = [`.TH ${name.toUpperCase()} 1 "" "${name} ${release}" "User Commands"`, '.nh', '.ad l', ...body, ''];
  // A heading starts a paragraph by itself.
  return page.join('\n').replace(/^(\.S[HS] .*\n)\.PP\n/gm, '$1');
}
