import {accessSync, constants} from 'node:fs';
import {resolve} from 'node:path';
import {parseArgs} from 'node:util';
import {UserError, withContext} from '../src/base/user-error.js';
import {parseInteger} from '../src/grammar/numbers.js';

export const usage = (suites: readonly string[]) => `Usage: npm run bench -- [OPTIONS] [SUITE...]

Prints a Markdown table for each suite: ${suites.join(', ')}.

  --lines N        The size of the generated lists (1000000). The other sizes follow from it
  --input FILE     Search this file in place of the generated paths
  --queries A,B    What is typed, one key at a time
  --rounds N       How often each program is measured, in turns (3). The median is shown
  --update         Also replace the tables in docs/performance.md that have the same header
`;

export type Settings = ReturnType<typeof readSettings>;

export function readSettings(args: string[]) {
  const {values, positionals} = parseArgs({
    args,
    allowPositionals: true,
    options: {
      lines: {type: 'string', default: '1000000'},
      input: {type: 'string'},
      // A file's name, an abbreviation, two terms, a letter that is nearly everywhere, and a misspelling.
      queries: {type: 'string', default: 'readme,libhttp,test yaml,s,sesison'},
      rounds: {type: 'string', default: '3'},
      update: {type: 'boolean', default: false},
      help: {type: 'boolean', default: false},
    },
  });
  const queries = values.queries.split(',').filter(query => query !== '');
  if (queries.length === 0) throw new UserError('--queries: there is nothing to type');
  // npm runs a script in the project's folder, and says in INIT_CWD where the user was.
  const input = values.input && resolve(process.env.INIT_CWD ?? '', values.input);
  if (input) accessSync(input, constants.R_OK);
  return {
    suites: positionals,
    lines: withContext('--lines', () => parseInteger(values.lines, 1000)),
    rounds: withContext('--rounds', () => parseInteger(values.rounds, 1)),
    input,
    queries,
    update: values.update,
    help: values.help,
  };
}
