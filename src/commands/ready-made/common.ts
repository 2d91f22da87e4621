import {quote} from '../../text/quote.js';
import {print} from '../print.js';
import {parseFinderOptions} from '../program.js';
import {runWithOptions} from '../run.js';

/** Only the terminal's own palette and no backgrounds, which is what suits dark and light themes alike. */
const COLORS = [
  'fg+:-1:bold,bg+:-1,hl:magenta,hl+:magenta:bold,pointer:magenta,marker:green,prompt:blue,spinner:blue',
  'info:-1:dim,header:-1,footer:-1:dim,border:-1:dim,label:-1',
].join(',');

export const look = ['--layout=reverse', `--color=${COLORS}`, '--gutter= ', '--info=inline-right'];

/** The preview goes beside the list in a wide terminal, and below it in a narrow one. */
export const previewLook = ['--preview-window=right,55%,border-left,<55(down,50%,border-top)'];

export const keysFooter = (...keys: readonly string[]): string => `--footer=${keys.join(' · ')}`;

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
