import {execFileSync, spawn} from 'node:child_process';
import {existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {text} from 'node:stream/consumers';
import {isatty} from 'node:tty';
import {onEndingSignal} from '../../base/signals.js';
import {messageOf, UserError} from '../../base/user-error.js';
import {NAME_VARIABLE, NODE_VARIABLES} from '../../platform/launchers.js';
import {signalQuietly} from '../../platform/process-tree.js';
import {rawVariables} from '../../platform/process.js';
import {runtimeArguments} from '../../platform/runtime.js';
import {toBytes, toByteString} from '../../text/byte-string.js';
import {quote} from '../../text/quote.js';
import type {Launch} from '../shell/launch.js';
import {removeQuietly, temporaryPath} from '../temporary.js';
import {filesIn, FOLDER_VARIABLE, inPaneOf, type PopupFiles, type PopupRequest} from './exchange.js';
import type {Pane} from './pane.js';

export type PopupCommand = PopupRequest & {
  /** The name that we were called by. */
  readonly name: string;
  /** The finder's arguments. */
  readonly args: readonly string[];
  readonly passesInput: boolean;
};

type PopupExit = {
  readonly status: number;
  readonly output: Buffer;
  readonly errors: Buffer;
  /** What `become` asked for. */
  readonly successor: Launch | undefined;
};

const ABORTED = 130;

function startScript(folder: string, {name, args, env, passesInput}: PopupCommand): Buffer {
  const word = (text: string | Buffer) => quote(toByteString(text));
  const files = filesIn(folder);
  // The request is JSON, which cannot carry the variables that are not UTF-8.
  const variables = [`${FOLDER_VARIABLE}=${folder}`, `${NAME_VARIABLE}=${name}`, ...rawVariables(env)]
    .map(word)
    .join(' ');
  const finder = [process.execPath, ...runtimeArguments, process.argv[1] ?? '', ...args].map(word).join(' ');
  const input = passesInput ? `<${word(files.input)}` : '';
  const lines = [
    `echo $$ >${word(files.group)} && exec 3>${word(files.status)} || exit`,
    // Ctrl-c for a command that the finder executes reaches this shell too.
    'trap : INT QUIT',
    `unset ${NODE_VARIABLES.join(' ')}`,
    `cd ${word(process.cwd())} 2>${word(files.errors)} &&`,
    `  env -- ${variables} ${finder} ${input} >${word(files.output)} 2>${word(files.errors)} 3>&-`,
    'echo $? >&3',
  ];
  return toBytes(lines.join('\n'));
}

function prepareFolder(folder: string, guest: PopupCommand): void {
  const files = filesIn(folder);
  const request: PopupRequest = {env: guest.env, frame: guest.frame, printsToTerminal: isatty(1)};
  try {
    mkdirSync(folder, {mode: 0o700});
    writeFileSync(files.request, JSON.stringify(request));
    writeFileSync(files.script, startScript(folder, guest));
    execFileSync('mkfifo', [files.input, files.status], {stdio: 'ignore'});
  } catch (error) {
    throw new UserError(`cannot prepare the popup: ${messageOf(error)}`);
  }
}

const contentsOf = (path: string): Buffer => (existsSync(path) ? readFileSync(path) : Buffer.alloc(0));

function endGuest(files: PopupFiles): void {
  // A pane that is still opening finds nothing to run.
  removeQuietly(files.script);
  const group = Number(contentsOf(files.group).toString());
  if (group > 1) signalQuietly(-group, 'SIGTERM');
}

/** Gives the status as text, which is empty if the pane was closed or we were told to end. */
async function awaitGuest(pane: Pane, files: PopupFiles, passesInput: boolean): Promise<string> {
  // Opening a named pipe blocks until its other end is opened. So children open them, since they can be killed.
  const reader = spawn('cat', [files.status], {stdio: ['ignore', 'pipe', 'ignore']});
  const feeder = passesInput
    ? spawn('/bin/sh', ['-c', 'exec cat >"$0"', files.input], {stdio: ['inherit', 'ignore', 'ignore']})
    : undefined;
  const status = text(reader.stdout);
  const giveUp = () => {
    endGuest(files);
    reader.kill();
  };
  const stopListening = onEndingSignal(giveUp);
  try {
    await pane.open(['/bin/sh', files.script]);
    // tmux drops a popup without a word while another one is open.
    if (pane.blocks && !existsSync(files.group)) throw new UserError('cannot open a popup: is another one open?');
    return await status;
  } finally {
    stopListening();
    reader.kill();
    feeder?.kill();
  }
}

function successorIn(files: PopupFiles): Launch | undefined {
  if (!existsSync(files.successor)) return undefined;
  const launch = JSON.parse(readFileSync(files.successor, 'utf8')) as Launch;
  return {...launch, env: inPaneOf(process.env, launch.env)};
}

/** Runs a second finder in the pane, in our folder and with our input, until it ends. */
export async function hostFinder(pane: Pane, guest: PopupCommand): Promise<PopupExit> {
  const folder = temporaryPath(process.env);
  const files = filesIn(folder);
  // Until `awaitGuest` listens, and afterwards, a signal would end us and leave the folder.
  const stopIgnoring = onEndingSignal(() => undefined);
  try {
    prepareFolder(folder, guest);
    const status = await awaitGuest(pane, files, guest.passesInput);
    return {
      status: status === '' ? ABORTED : Number(status),
      output: contentsOf(files.output),
      errors: contentsOf(files.errors),
      successor: successorIn(files),
    };
  } finally {
    await pane.restore?.();
    rmSync(folder, {recursive: true, force: true});
    stopIgnoring();
  }
}
