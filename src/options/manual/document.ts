/** The manual, before it is set as plain text, as a man page or as Markdown. In any text, backquotes mark code. */
export type ManualSection = {readonly title: string; readonly blocks: readonly ManualBlock[]};

export type ManualBlock =
  | {readonly type: 'paragraph'; readonly text: string}
  | {readonly type: 'example'; readonly lines: readonly string[]}
  | {readonly type: 'entries'; readonly headings: readonly [string, string]; readonly entries: readonly ManualEntry[]};

/** Things that can be typed, and what they mean. */
export type ManualEntry = {readonly terms: readonly string[]; readonly text: string};

export const section = (title: string, ...blocks: ManualBlock[]): ManualSection => ({title, blocks});
export const paragraph = (text: string): ManualBlock => ({type: 'paragraph', text});
export const example = (...lines: string[]): ManualBlock => ({type: 'example', lines});

export const entries = (heading: string, list: readonly ManualEntry[], meaning = 'Meaning'): ManualBlock => ({
  type: 'entries',
  headings: [heading, meaning],
  entries: list,
});

/** Entries from an object whose keys are terms, with two blanks between those that share an entry. */
export const glossary = (heading: string, meanings: Readonly<Record<string, string>>): ManualBlock =>
  entries(
    heading,
    Object.entries(meanings).map(([terms, text]) => ({terms: terms.split('  '), text})),
  );

export const codeList = (words: readonly string[]): string => words.map(word => `\`${word}\``).join(', ');

/** Sets the prose and the code of a text, each in its own way. */
export const setInline = (text: string, prose: (text: string) => string, code: (text: string) => string): string =>
  text
    .split('`')
    .map((piece, place) => (place % 2 === 0 ? prose(piece) : code(piece)))
    .join('');
