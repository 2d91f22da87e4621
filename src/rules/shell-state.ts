import {toBytes, toByteString} from '../text/byte-string.js';
import {decodeLine} from '../text/decode.js';
import {linesOf} from '../text/lines.js';
import {textOfBytes} from '../text/raw-bytes.js';

/** What only the running shell knows. */
export type ShellState = {
  readonly variables: ReadonlyMap<string, string>;
  /** Functions, aliases and built-in commands, each with its definition if the shell gave one. */
  readonly commands: ReadonlyMap<string, string>;
  /** Newest first. */
  readonly history: readonly string[];
};

const ENTRY_NUMBER = /^ *(\d+)[ *] /;

/** The entries in the output of bash's `history`. A line starts one only if it bears the number that is due. */
function parseBashListing(listing: string): string[] {
  const entries: string[][] = [];
  let due: number | undefined;
  for (const line of linesOf(listing)) {
    const [label, number] = ENTRY_NUMBER.exec(line) ?? [];
    if (label !== undefined && (due === undefined || Number(number) === due)) {
      entries.push([line.slice(label.length)]);
      due = Number(number) + 1;
    } else {
      entries.at(-1)?.push(line);
    }
  }
  return entries.map(lines => lines.join('\n')).reverse();
}

/** One thing that a script in shell/complete tells us. */
export type Fact = {readonly kind: string; readonly name: string; readonly text: string};

/** A kind, a name and a text, over and over, each ended by NUL. Only a completion must keep bytes outside UTF-8. */
export function parseFacts(bytes: Buffer): Fact[] {
  const fields = toByteString(bytes).split('\0');
  return Array.from({length: Math.floor(fields.length / 3)}, (_, at) => {
    const [kind = '', name = '', text = ''] = fields.slice(at * 3, at * 3 + 3);
    const decode = kind.startsWith('completion') ? textOfBytes : decodeLine;
    const textOf = (field: string) => (/[\x80-\xff]/.test(field) ? decode(toBytes(field)) : field);
    return {kind, name: textOf(name), text: textOf(text)};
  });
}

export const textsOf = (facts: readonly Fact[], wanted: string): string[] =>
  facts.flatMap(({kind, text}) => (kind === wanted && text !== '' ? [text] : []));

export const namedTextsOf = (facts: readonly Fact[], wanted: string): Map<string, string> =>
  new Map(facts.filter(({kind, name}) => kind === wanted && name !== '').map(({name, text}) => [name, text]));

export const shellStateOf = (facts: readonly Fact[]): ShellState => ({
  variables: namedTextsOf(facts, 'variable'),
  commands: namedTextsOf(facts, 'command'),
  history: [...textsOf(facts, 'history'), ...textsOf(facts, 'bash-history').flatMap(parseBashListing)],
});
