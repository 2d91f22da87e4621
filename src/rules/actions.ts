import {writeFileSync} from 'node:fs';
import type {Environment} from '../base/environment.js';
import {UserError} from '../base/user-error.js';
import {isConflict} from '../files/git-status.js';
import {chosenEditor, editorCall} from '../system/editor.js';
import {createShell} from '../system/shell/shell.js';
import {removeQuietly, temporaryPath} from '../system/temporary.js';
import {openTtyDescriptor} from '../terminal/tty.js';
import {toBytes} from '../text/byte-string.js';
import {quote} from '../text/quote.js';
import {bytesOfText, textOfBytes} from '../text/raw-bytes.js';
import type {BuiltInName, RuleAction} from './rule.js';
import {SH} from './run.js';
import {listChanges, type GitChange} from './sources/git-changes.js';

/** A command for `sh -c`, and its arguments. */
type Call = {readonly script: string; readonly args: readonly string[]};

/** git knows a rename only as a path that went and a path that came, so both are passed. */
function changesAmong(paths: readonly string[], env: Environment): GitChange[] {
  const wanted = new Set(paths);
  const changes = (listChanges(env) ?? []).filter(({path}) => wanted.has(path));
  const conflict = changes.find(({status}) => isConflict(status));
  // git would forget the sides of the conflict, and leave its markers in the file.
  if (conflict) throw new UserError(`${conflict.path} has a conflict: edit it, and then stage it`);
  return changes;
}

const pathsOf = (changes: readonly GitChange[]) =>
  changes.flatMap(({status, path, origin}) => (origin !== undefined && status.includes('R') ? [path, origin] : [path]));

/** Without a path, git would take every file. */
const gitCall = (script: string, args: readonly string[]): Call =>
  args.length === 0 ? {script: ':', args} : {script: `export GIT_LITERAL_PATHSPECS=1; ${script}`, args};

export const builtInCalls: Readonly<Record<BuiltInName<'run'>, (values: readonly string[], env: Environment) => Call>> =
  {
    edit(paths, env) {
      const {command, args} = editorCall(
        chosenEditor(env),
        paths.map(path => ({path: bytesOfText(path)})),
        env,
      );
      return {script: `${command} "$@"`, args: args.map(word => textOfBytes(toBytes(word)))};
    },
    // Unlike `git restore --staged`, this works before the first commit.
    'git-unstage': (paths, env) => gitCall('git reset --quiet -- "$@"', pathsOf(changesAmong(paths, env))),
    'git-stash'(paths, env) {
      const changes = changesAmong(paths, env);
      const gone = changes.find(({status}) => /^[DR]/.test(status));
      // git would make the stash, then fail to find the path in the index, and leave the change in place.
      if (gone) {
        throw new UserError(`git cannot stash a staged removal or rename by itself: unstage ${gone.path} first`);
      }
      return gitCall('git stash push --include-untracked -- "$@"', pathsOf(changes));
    },
  };

export const callOf = ({run}: RuleAction, values: readonly string[], env: Environment): Call =>
  typeof run === 'string' ? {script: run, args: values} : builtInCalls[run.builtIn](values, env);

/**
 * Gives a command the terminal, and gives its status. The call goes through a file, since Node can pass on neither
 * bytes outside UTF-8 nor one long text.
 */
export async function runOnTerminal({script, args}: Call, env: Environment): Promise<number> {
  const path = temporaryPath(env);
  const words = [SH, '-c', script, 'sh', ...args].map(word => quote(word));
  writeFileSync(path, bytesOfText(`exec ${words.join(' ')}\n`), {flag: 'wx', mode: 0o600});
  const shell = createShell({withShell: [SH, '-c'], env});
  const signals = ['SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, shell.close);
  try {
    const {status, error} = await shell.interact(shell.prepare(`. ${quote(path)}`), openTtyDescriptor(undefined));
    if (error !== undefined) throw new UserError(error);
    return status;
  } finally {
    for (const signal of signals) process.off(signal, shell.close);
    removeQuietly(path);
  }
}
