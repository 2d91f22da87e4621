// A rule's preview and open are chosen for each candidate, so the finder runs this program again to do it.
import {readFileSync} from 'node:fs';
import {Mistake} from '../../base/mistake.js';
import type {Finding} from '../../rules/find-offer.js';
import type {Situation} from '../../rules/situation.js';
import type {Completion} from '../../rules/view-candidate.js';
import {print} from '../print.js';

type View = 'preview' | 'open';

/** The record goes in a file: it may be too long for an argument, or hold a secret that `ps` would show. */
export const viewerCommand = (view: View): string =>
  `exec "$INKLING_NODE" "$INKLING_SCRIPT" complete --${view}-record {f}`;

export function viewerEnvironment({offer, rule, passedOver}: Finding, {dialect, line, ruleName}: Situation) {
  const completion: Completion = {
    request: {dialect, line, ruleName},
    prefix: offer.prefix,
    hasDetail: offer.hasDetail,
    group: offer.group,
    sourceRule: rule.label,
    passedOver: passedOver.map(({label}) => label),
  };
  return {
    INKLING_NODE: process.execPath,
    INKLING_SCRIPT: process.argv[1],
    INKLING_COMPLETION: JSON.stringify(completion),
  };
}

export async function runViewer(view: View, recordFile: string): Promise<number> {
  const {INKLING_COMPLETION: completion, ...env} = process.env;
  if (completion === undefined) throw new Mistake(`--${view}-record is only for the finder that complete opens`);
  // Ctrl-c at an editor or a pager is meant for that, and the finder must not come back from under it.
  if (view === 'open') process.on('SIGINT', () => undefined);
  const {viewCandidate} = await import('../../rules/view-candidate.js');
  const recordWithoutEnding = readFileSync(recordFile).subarray(0, -1);
  return print(await viewCandidate(view, recordWithoutEnding, JSON.parse(completion) as Completion, env));
}
