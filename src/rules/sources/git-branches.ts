import type {Environment} from '../../base/environment.js';
import {linesOf} from '../../text/lines.js';
import {GREEN, paint} from '../../text/paint.js';
import {mayMatch, type CandidateList} from '../candidates.js';
import {wordsAfterCursor, type CompletionContext} from '../context.js';
import {listOfRows} from '../rows.js';
import {programOutput} from '../run.js';

type Branch = {readonly ref: string; readonly name: string; readonly sign: string; readonly detail: string};

const FIELDS = ['symref', 'refname', 'HEAD', 'worktreepath', 'committerdate:relative', 'subject'];
const LOCAL = 'refs/heads/';

/** The current branch first, then the most recent. The signs are those of `git branch`. */
function listBranches(env: Environment): Branch[] | undefined {
  const format = `--format=${FIELDS.map(field => `%(${field})`).join('%00')}`;
  const order = ['--sort=-committerdate', '--sort=-HEAD'];
  const listing = programOutput('git', ['for-each-ref', ...order, format, 'refs/heads', 'refs/remotes'], env);
  if (listing === undefined) return undefined;
  return linesOf(listing).flatMap(line => {
    const [target, ref, head, worktree, date = '', subject = ''] = line.split('\0');
    if (target !== '' || ref === undefined) return [];
    const sign = head === '*' ? paint(GREEN, '*') : worktree ? '+' : ' ';
    return [{ref, name: ref.replace(/^refs\/\w+\//, ''), sign, detail: `${date} · ${subject}`}];
  });
}

/**
 * `git switch` refuses `origin/x`, and `git checkout` detaches HEAD on it. Given just `x`, both create a local branch.
 */
function wordsToSwitch(name: string, branches: readonly Branch[], {command, env}: CompletionContext): string[] {
  const has = (ref: string) => branches.some(branch => branch.ref === ref);
  const remotes = linesOf(programOutput('git', ['remote'], env) ?? '');
  const remote = remotes.findLast(candidate => name.startsWith(`${candidate}/`));
  if (has(LOCAL + name) || remote === undefined) return [name];
  const bare = name.slice(remote.length + 1);
  if (has(LOCAL + bare)) return [command[1] === 'switch' ? bare : name];
  const isAmbiguous = remotes.some(other => other !== remote && has(`refs/remotes/${other}/${bare}`));
  return isAmbiguous ? ['--track', name] : [bare];
}

export function branchCandidates(context: CompletionContext): CandidateList | undefined {
  const {env, word, command} = context;
  const branches = listBranches(env);
  if (branches === undefined) return undefined;
  const isSoleArgument =
    command.length === 2 && /^(switch|checkout)$/.test(command[1] ?? '') && wordsAfterCursor(context).length === 1;
  const rows = branches.map(({name, sign, detail}) => ({candidate: name, sign, detail}));
  return listOfRows(rows, {
    hasSigns: true,
    query: word.text,
    hasNoMatch: !branches.some(({name}) => mayMatch(name, word.text)),
    wordsFor: ([name = '', ...others]) =>
      isSoleArgument && others.length === 0 ? wordsToSwitch(name, branches, context) : [name, ...others],
  });
}
