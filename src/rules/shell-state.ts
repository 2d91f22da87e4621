import {decodePieces} from '../text/decode.js';
import {linesOf} from '../text/lines.js';

/** What only the running shell knows. */
export type ShellState = {
  readonly variables: ReadonlyMap<string, string>;
  /** Functions, aliases and built-in commands, each with its definition if the shell gave one. */
  readonly commands: ReadonlyMap<string, string>;
  /** Newest first. */
  readonly history: readonly string[];
  /** What fish would offer: a word, then perhaps a tab and a description. */
  readonly completions: readonly string[];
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

/** Reads what the scripts in shell/complete hand over: a kind, a name and a text, over and over, each ended by NUL. */
export function parseShellState(bytes: Buffer): ShellState {
  const fields = decodePieces(bytes, '\0');
  const pairsOf = (kind: string) =>
    fields.flatMap((field, at) =>
      at % 3 === 0 && field === kind ? [[fields[at + 1] ?? '', fields[at + 2] ?? ''] as const] : [],
    );
  const textsOf = (kind: string) => pairsOf(kind).flatMap(([, text]) => (text === '' ? [] : [text]));
  const named = (kind: string) => new Map(pairsOf(kind).filter(([name]) => name !== ''));
  return {
    variables: named('variable'),
    commands: named('command'),
    history: [...textsOf('history'), ...textsOf('bash-history').flatMap(parseBashListing)],
    completions: textsOf('completion'),
  };
}
