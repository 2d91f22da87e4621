import {offerList, type Offer} from '../offer.js';
import {outputOf} from '../scripts.js';
import type {Situation} from '../situation.js';

export function offerProcesses({env, word}: Situation): Offer | undefined {
  const listing = outputOf('ps', ['-A', '-ww', '-o', 'pid=', '-o', 'ppid=', '-o', 'user=', '-o', 'args='], env);
  if (listing === undefined) return undefined;
  const records = [...listing.matchAll(/^ *(\d+) +(\d+) +(.*)/gm)]
    // Our own command line holds the word that is looked for, and so would always match.
    .filter(
      ([, pid, parent, rest]) =>
        ![pid, parent].includes(String(process.pid)) && !/ complete .*--line\b/.test(rest ?? ''),
    )
    .map(([, pid = '', , rest = '']) => `${pid.padStart(7)} ${rest}`);
  return offerList(records, {query: word.text, group: 'processes', options: ['--no-hscroll']});
}
