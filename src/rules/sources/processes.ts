import {offerList, type Offer} from '../offer.js';
import {outputOf} from '../scripts.js';
import type {CompletionContext} from '../situation.js';

type Listed = {readonly pid: string; readonly parent: string; readonly description: string};

/** Our own command line holds the word that is looked for, and so would always match. */
const isOurs = ({pid, parent, description}: Listed) =>
  [pid, parent].includes(String(process.pid)) || / complete .*--line\b| pick processes\b| rule-step /.test(description);

export function offerProcesses({env, word}: CompletionContext): Offer | undefined {
  const columns = ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'user=', '-o', 'args='];
  // BusyBox has no -ww, and cuts no line that goes to a pipe.
  const listing = outputOf('ps', ['-ww', ...columns], env) ?? outputOf('ps', columns, env);
  if (listing === undefined) return undefined;
  const records = [...listing.matchAll(/^ *(\d+) +(\d+) +(.*)/gm)]
    .map(([, pid = '', parent = '', description = '']) => ({pid, parent, description}))
    .filter(listed => !isOurs(listed))
    .map(({pid, description}) => `${pid.padStart(7)} ${description}`);
  return offerList(records, {query: word.text, group: 'processes', options: ['--no-hscroll']});
}
