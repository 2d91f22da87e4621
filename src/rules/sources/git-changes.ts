import {posix} from 'node:path';
import type {Environment} from '../../base/environment.js';
import {isConflict} from '../../files/git-status.js';
import {toBytes, toByteString} from '../../text/byte-string.js';
import {GREEN, paint, RED} from '../../text/paint.js';
import {textOfBytes} from '../../text/raw-bytes.js';
import type {CandidateList} from '../candidates.js';
import type {CompletionContext} from '../context.js';
import {listOfRows} from '../rows.js';
import {programBytes} from '../run.js';

export type GitChange = {
  /** The two letters of `git status --short`: for the index, and for the working tree. */
  readonly status: string;
  /** From the current folder. */
  readonly path: string;
  /** The earlier path of a file that was renamed or copied. */
  readonly origin: string | undefined;
};

export function listChanges(env: Environment): GitChange[] | undefined {
  const prefix = programBytes('git', ['rev-parse', '--show-prefix'], env);
  const listing = prefix && programBytes('git', ['--no-optional-locks', 'status', '--porcelain', '-z', '-uall'], env);
  if (prefix === undefined || listing === undefined) return undefined;
  // git gives the paths from the top of the repository.
  const here = `/${toByteString(prefix).slice(0, -1)}`;
  const fromHere = (path: string) => textOfBytes(toBytes(posix.relative(here, `/${path}`) || '.'));
  const entries = toByteString(listing).matchAll(/(?:([RC].|.[RC]) ([^\0]*)\0|(..) )([^\0]*)\0/gsy);
  return Array.from(entries, ([, moved, newPath, status = '', path = '']) =>
    moved === undefined
      ? {status, path: fromHere(path), origin: undefined}
      : {status: moved, path: fromHere(newPath ?? ''), origin: fromHere(path)},
  );
}

/** In git's own colours: green for what is staged, and red for what is not. */
function signOf(status: string): string {
  const firstColor = status === '??' || isConflict(status) ? RED : GREEN;
  return paint(firstColor, status.charAt(0)) + paint(RED, status.charAt(1));
}

/** On a command line, only what `git add` has something to do for. */
export function changeCandidates({env, word, isPicking}: CompletionContext): CandidateList | undefined {
  const changes = listChanges(env)?.filter(({status}) => isPicking === true || !status.endsWith(' '));
  // By name, so that a file keeps its row when it is staged.
  const rows = changes
    ?.sort((one, other) => (one.path < other.path ? -1 : 1))
    .map(change => ({
      candidate: change.path,
      sign: signOf(change.status),
      detail: change.origin ?? '',
      shownDetail: change.origin === undefined ? '' : `← ${change.origin}`,
    }));
  return rows && listOfRows(rows, {hasSigns: true, query: word.text, group: 'files', options: ['--scheme=path']});
}
