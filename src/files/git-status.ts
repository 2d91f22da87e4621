// Asks git what has changed below a folder, and gives each change its badge.
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {loadNow} from '../base/load-now.js';
import {nameStartOf} from '../platform/paths.js';
import {findProgram} from '../platform/programs.js';
import {realFolderNow} from '../system/walker/folders.js';
import {repositoryTop} from '../system/walker/git-folders.js';
import {toBytes, toByteString, type ByteString} from '../text/byte-string.js';
import {DIM, GREEN, paint, RED, YELLOW} from '../text/paint.js';

/**
 * The two letters of `git status --short` for an absolute path, in which a folder has its final slash. A folder that
 * only holds changes gives `HOLDS_CHANGES`.
 */
export type StatusOf = (path: ByteString) => string | undefined;

const HOLDS_CHANGES = '**';

export const isConflict = (status: string): boolean => /U|AA|DD/.test(status);

const ARGUMENTS = [
  // A look at a folder must not take the index's lock from the user's own git, nor run a program that the folder names.
  ...['--no-optional-locks', '-c', 'core.fsmonitor='],
  ...['status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal', '--ignored=matching', '--', '.'],
];

const parentOf = (path: ByteString) => path.slice(0, nameStartOf(path));

function parseStatus(output: ByteString, top: ByteString): StatusOf {
  const own = new Map<ByteString, string>();
  const holders = new Set<ByteString>();
  for (const entry of output.split('\0').slice(0, -1)) {
    const [letters, path] = [entry.slice(0, 2), top + entry.slice(3)];
    // A file that has left the index, but not the disk, is reported twice.
    own.set(path, letters);
    if (letters === '!!') continue;
    for (let folder = parentOf(path); folder.length > top.length; folder = parentOf(folder)) holders.add(folder);
  }

  /** git names only the folder when all that is in it is untracked, or ignored. */
  const inherited = (path: ByteString): string | undefined =>
    path.length <= top.length ? undefined : (own.get(path) ?? inherited(parentOf(path)));

  // A submodule, or a link to a folder, is a file to git.
  return path => own.get(path.replace(/\/$/, '')) ?? (holders.has(path) ? HOLDS_CHANGES : inherited(path));
}

function outputOfGit(git: string, cwd: string, env: Environment, signal: AbortSignal): Promise<Buffer | undefined> {
  signal.throwIfAborted();
  const child = loadNow('node:child_process').spawn(git, ARGUMENTS, {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
    // In a group of its own, it can be ended together with what it starts for submodules.
    detached: true,
    windowsHide: true,
  });
  const {pid} = child;
  const kill = () => pid !== undefined && (attempt(() => process.kill(-pid, 'SIGKILL')) ?? child.kill('SIGKILL'));
  signal.addEventListener('abort', kill);
  const pieces: Buffer[] = [];
  child.stdout.on('data', (piece: Buffer) => pieces.push(piece));
  return new Promise(resolve => {
    child.on('error', () => undefined);
    child.on('close', status => {
      signal.removeEventListener('abort', kill);
      resolve(status === 0 ? Buffer.concat(pieces) : undefined);
    });
  });
}

/** Looks up paths that start with `folder`, as it is spelt here. Outside a repository, or without git, there is none. */
export async function readStatus(folder: ByteString, env: Environment, signal: AbortSignal) {
  const real = realFolderNow(folder || '.');
  const top = real && repositoryTop(real);
  const git = top && findProgram('git', env);
  if (!real || !top || !git) return undefined;
  const output = await outputOfGit(git, toBytes(real).toString(), env, signal);
  if (output === undefined) return undefined;
  const statusOf = parseStatus(toByteString(output), top);
  return (path: ByteString) => {
    if (path.startsWith(real)) return statusOf(path);
    const rest = path.startsWith(folder) ? path.slice(folder.length).replace(/^(\.\/)+/, '') : '/';
    return /^(\/|\.\.\/)/.test(rest) ? undefined : statusOf(real + rest);
  };
}

/** One letter for the two of `git status --short`: green if the change is staged, and yellow while some of it is not. */
export function badgeFor(status: string, unicode = true): string {
  const [staged = ' ', unstaged = ' '] = status;
  if (status === HOLDS_CHANGES) return paint(YELLOW, unicode ? '•' : '*');
  if (status === '!!') return paint(DIM, '!');
  if (status === '??') return paint(RED, '?');
  if (isConflict(status)) return paint(RED, 'U');
  return unstaged === ' ' ? paint(GREEN, staged) : paint(YELLOW, unstaged);
}
