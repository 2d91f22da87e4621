import {execFile} from 'node:child_process';
import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as delay} from 'node:timers/promises';
import pty, {type IPty} from '@lydell/node-pty';
import {Emulator, type View} from './emulator.js';
import {endProcessesUnder, endTmuxServers, processesUnder, type ProcessEntry} from './processes.js';
import {createScratch, type Scratch, type ScratchSettings} from './scratch.js';
import {encodeKey, encodeMouse} from './xterm-input.js';

export type RunSettings = ScratchSettings & {
  readonly size?: readonly [columns: number, rows: number];
  /** Milliseconds that a wait may take before it fails. */
  readonly patience?: number;
};

type Ending = {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly screen: readonly string[];
  /** Terminal modes that were not restored, such as `raw mode` or `hidden cursor`. */
  readonly leftOn: readonly string[];
};

const POLL_INTERVAL = 10;
/** Keys come apart in time, as a person's do. No test may rely on that: it waits for what the next key needs. */
const KEY_INTERVAL = 15;
const ENDING_REPORT = 7770;

// The ending is reported through the terminal, so all that the command drew has been shown when the report arrives.
// The supervisor then stays, since a terminal whose leader has gone hangs up on whatever was left behind.
const supervisor = `trap : INT
settings=$(stty -g)
bash ../command.sh >../stdout 2>../stderr
code=$?
if [ "$(stty -g)" = "$settings" ]; then line=restored; else line=raw; fi
printf '\\033]${ENDING_REPORT};%s;%s\\007' "$code" "$line"
exec sleep 900`;

/** A bash command on an emulated terminal, in a scratch folder. Its standard output and error are kept apart. */
export class TerminalRun {
  readonly scratch: Scratch;
  readonly #emulator: Emulator;
  readonly #pty: IPty;
  readonly #patience: number;
  #report: {readonly status: number; readonly isRaw: boolean} | undefined;

  constructor(command: string, {size: [cols, rows] = [60, 12], patience = 20_000, ...settings}: RunSettings = {}) {
    this.scratch = createScratch(settings);
    this.#patience = patience;
    this.#emulator = new Emulator(cols, rows);
    const {root, cwd, env} = this.scratch;
    // In a file, the command's text stays out of the process list, which some commands search.
    writeFileSync(join(root, 'command.sh'), command);
    this.#pty = pty.spawn('bash', ['-c', supervisor], {cols, rows, cwd, env, name: env.TERM});

    const {xterm} = this.#emulator;
    this.#pty.onData(output => xterm.write(output));
    xterm.onData(answer => this.type(answer));
    xterm.parser.registerOscHandler(ENDING_REPORT, report => {
      const [status, line] = report.split(';');
      this.#report = {status: Number(status), isRaw: line === 'raw'};
      return true;
    });
  }

  /** Sends the text in one write. */
  type(text: string): void {
    this.#pty.write(text);
  }

  paste(text: string): void {
    this.type(this.#emulator.xterm.modes.bracketedPasteMode ? `\x1b[200~${text}\x1b[201~` : text);
  }

  /** Keys are named as in --bind. */
  async press(...keys: readonly string[]): Promise<void> {
    for (const key of keys) {
      this.type(encodeKey(key));
      await delay(KEY_INTERVAL);
    }
  }

  /** Like a real terminal, reports nothing unless the program has asked for the mouse. */
  mouse(gesture: string, column: number, row: number): void {
    if (this.#emulator.xterm.modes.mouseTrackingMode !== 'none') this.type(encodeMouse(gesture, column, row));
  }

  resize(columns: number, rows: number): void {
    this.#emulator.xterm.resize(columns, rows);
    this.#pty.resize(columns, rows);
  }

  /** Runs another command in the same folder and environment, off the terminal. Gives its output, however it ends. */
  beside(command: string): Promise<string> {
    const {cwd, env} = this.scratch;
    return new Promise(resolve => {
      execFile('bash', ['-c', command], {cwd, env, timeout: this.#patience}, (_error, stdout) => resolve(stdout));
    });
  }

  screen(): readonly string[] {
    return this.#emulator.screen();
  }

  view(): View {
    return this.#emulator.view();
  }

  modesOn(): readonly string[] {
    return this.#emulator.modesOn();
  }

  /** What the command has written so far. */
  written(stream: 'stdout' | 'stderr'): Buffer {
    const path = join(this.scratch.root, stream);
    return existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  }

  /** What the command started that is still alive. */
  processes(): readonly ProcessEntry[] {
    return processesUnder(this.#pty.pid).filter(({pid}) => pid !== this.#pty.pid);
  }

  /** Waits until `probe` gives something. On failure the error names `what`, and shows the screen. */
  async until<T>(what: string, probe: () => T | false | undefined): Promise<T> {
    const deadline = Date.now() + this.#patience;
    do {
      const found = probe();
      if (found !== undefined && found !== false) return found;
      await delay(POLL_INTERVAL);
    } while (Date.now() < deadline);
    const rows = this.screen().map(row => `│${row}`);
    throw new Error([`Waited in vain for ${what}. The screen:`, ...rows, this.written('stderr').toString()].join('\n'));
  }

  /** Waits until the screen, its rows joined by newlines, holds the text or matches. Gives those rows. */
  waitFor(expected: string | RegExp): Promise<readonly string[]> {
    return this.until(String(expected), () => {
      const screen = this.screen();
      const text = screen.join('\n');
      return (typeof expected === 'string' ? text.includes(expected) : expected.test(text)) && screen;
    });
  }

  /** How the command ended, or undefined while it runs. */
  endingSoFar(): Ending | undefined {
    if (!this.#report) return undefined;
    return {
      status: this.#report.status,
      stdout: this.written('stdout').toString(),
      stderr: this.written('stderr').toString(),
      screen: this.screen(),
      leftOn: [...this.modesOn(), ...(this.#report.isRaw ? ['raw mode'] : [])],
    };
  }

  ending(): Promise<Ending> {
    return this.until('the command to end', () => this.endingSoFar());
  }

  async close(): Promise<void> {
    endTmuxServers(this.scratch.root);
    await endProcessesUnder(this.#pty.pid);
    this.scratch.remove();
  }
}
