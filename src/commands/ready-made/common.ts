import {quote} from '../../text/quote.js';
import {print} from '../print.js';
import {parseFinderOptions} from '../program.js';
import {runWithOptions} from '../run.js';

/** Only the terminal's own palette and no backgrounds, which is what suits dark and light themes alike. */
const COLORS = [
  'fg+:-1:bold,bg+:-1,hl:magenta:bold,hl+:magenta:bold,pointer:magenta,marker:green,prompt:blue,spinner:blue',
  'info:-1:dim,header:-1,footer:-1:dim,border:-1:dim,label:-1',
].join(',');

export const look = ['--layout=reverse', `--color=${COLORS}`, '--gutter= ', '--info=inline-right', '--ellipsis=…'];

/** The preview goes beside the list if that leaves each of them so many columns, and else below it. */
export const previewBeside = (columns: number) => [
  `--preview-window=right,border-left,noinfo,<${columns}(down,border-top)`,
  // The list's scrollbar would look like a doubling of the border.
  '--scrollbar= │',
];

export const keysFooter = (...keys: readonly string[]) => [`--footer=${keys.join(' · ')}`, '--footer-border=none'];

/** The commands in these options are written for sh, whatever the user's shell is. */
export const withSh = '--with-shell=sh -c';

const PLAIN_WORD = /^[\w%+,./:=@-]+$/;

/** Runs the finder with these options, or only prints them, quoted for the shell. */
export function runOrPrint(
  args: readonly string[],
  {printOptions}: {readonly printOptions?: boolean},
): Promise<number> {
  if (!printOptions) return runWithOptions(args);
  parseFinderOptions(args);
  return print(`${args.map(word => (PLAIN_WORD.test(word) ? word : quote(word))).join(' ')}\n`);
}
