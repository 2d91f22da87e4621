import {row, sets, unset} from '../row.js';

type Printable = 'help' | 'version' | 'man' | 'bash' | 'zsh' | 'fish' | 'nushell';

export const printRows = {
  /** What to print in place of running the finder. */
  print: row(unset<Printable>(), {
    '--help': sets('help', 'Print a summary of the options', '-h'),
    '--man': sets('man', 'Open the manual, which also has the keys, events and actions'),
    '--version': sets('version', 'Print the version of fzf that inkling stands in for, then its own'),
    '--bash': sets('bash', 'Print the key bindings and completion for bash'),
    '--zsh': sets('zsh', 'The same for zsh'),
    '--fish': sets('fish', 'The same for fish'),
    '--nushell': sets('nushell', 'The same for Nushell'),
  }),
};
