import {
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import {join, resolve} from 'node:path';
import {attempt} from '../base/attempt.js';
import {reasonOf, UserError} from '../base/user-error.js';
import {homeFolder} from '../platform/folders.js';
import {isLauncher, launchersFor, type Launcher} from '../platform/launchers.js';
import {findProgram, searchPath} from '../platform/programs.js';
import {runtime, runtimeArguments} from '../platform/runtime.js';
import {removeQuietly} from '../system/temporary.js';
import {parseCommandArguments} from './command-arguments.js';
import {print, programName} from './program.js';

const NAMES = ['inkling', 'fzf', 'fzf-tmux'];
/** No launcher is longer, so another program of that name is not read whole. */
const LONGEST_LAUNCHER = 32 * 1024;

const help = () => `Usage: ${programName()} link [--force | --remove] [FOLDER]

Writes launchers named inkling, fzf and fzf-tmux into FOLDER, by default ~/.local/bin.
They run this Node.js, whichever is on the PATH, and keep NODE_OPTIONS from it.

  --force     Also replace files of those names that are not inkling's
  --remove    Take the launchers away`;

/** `link` is a symbolic link to this program that the user made, and `npm` the one that installing made. */
type ExistingFile = 'none' | 'launcher' | 'link' | 'npm' | 'other';
type LauncherFile = Launcher & {readonly path: string; readonly existing: ExistingFile};

const realPath = (path: string) => attempt(() => realpathSync(path));

function existingAt(path: string, script: string): ExistingFile {
  const status = attempt(() => lstatSync(path));
  if (status === undefined) return 'none';
  if (status.isSymbolicLink()) {
    if (realPath(path) !== script) return 'other';
    return readlinkSync(path).startsWith('../lib/node_modules/') && path.endsWith('inkling') ? 'npm' : 'link';
  }
  const mayBeLauncher = status.isFile() && status.size <= LONGEST_LAUNCHER;
  return mayBeLauncher && isLauncher(attempt(() => readFileSync(path, 'latin1')) ?? '') ? 'launcher' : 'other';
}

/** By a rename, which replaces a symbolic link itself, and never leaves half a script. */
function write({path, text}: LauncherFile): string {
  const draft = `${path}.${process.pid}.new`;
  try {
    writeFileSync(draft, text, {flag: 'wx', mode: 0o755});
    renameSync(draft, path);
    return `Wrote ${path}`;
  } finally {
    removeQuietly(draft);
  }
}

function adviceOnPath(folder: string, files: readonly LauncherFile[]): string[] {
  const isOnPath = searchPath(process.env).some(one => realPath(one) === realPath(folder));
  if (!isOnPath) return [`${folder} is not on the PATH: add it, in front of any other fzf.`];
  const rival = findProgram('fzf', process.env);
  const isOurs = files.some(({path}) => realPath(path) === realPath(rival ?? ''));
  return rival === undefined || isOurs ? [] : [`${rival} comes first on the PATH, so it still answers to fzf.`];
}

function install(folder: string, files: readonly LauncherFile[], force: boolean): string[] {
  const foreign = force ? undefined : files.find(({existing}) => existing === 'other');
  if (foreign !== undefined) throw new UserError(`${foreign.path} is not inkling's: --force replaces it`);
  mkdirSync(folder, {recursive: true});
  // npm refuses to upgrade a package whose link has become a file.
  const report = files.map(file => (file.existing === 'npm' && !force ? `Left ${file.path} to npm` : write(file)));
  return [...report, ...adviceOnPath(folder, files)];
}

function remove(folder: string, files: readonly LauncherFile[]): string[] {
  const launchers = files.filter(({existing}) => existing === 'launcher');
  for (const {path} of launchers) rmSync(path);
  return launchers.length === 0 ? [`${folder} has no launchers.`] : launchers.map(({path}) => `Removed ${path}`);
}

export function run(args: string[]): Promise<number> {
  const {flags, input, finderArgs} = parseCommandArguments(
    args,
    {force: {type: 'boolean'}, remove: {type: 'boolean'}},
    help(),
  );
  const [given = join(homeFolder(process.env), '.local', 'bin'), extra] = [...input, ...finderArgs];
  if (extra !== undefined) throw new UserError(`link takes one folder, but also got ${extra}`);
  if (given === '') throw new UserError("the folder's name is empty");
  const folder = resolve(given);
  const script = realpathSync(process.argv[1] ?? '');
  const target = {runtime: [process.execPath, ...runtimeArguments], runtimeName: runtime, script} as const;
  const files = NAMES.flatMap(name => launchersFor(name, target, process.env)).map(launcher => {
    const path = join(folder, launcher.fileName);
    return {...launcher, path, existing: existingAt(path, script)};
  });
  try {
    const report = flags.remove ? remove(folder, files) : install(folder, files, flags.force === true);
    return print(`${report.join('\n')}\n`);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`cannot change ${folder}: ${reasonOf(error)}`);
  }
}
