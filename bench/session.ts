import {existsSync, readFileSync} from 'node:fs';
import {setTimeout as delay} from 'node:timers/promises';
import pty from '@lydell/node-pty';
import {Emulator} from '../test/support/emulator.js';
import {plainEnvironment, projectPath} from '../test/support/scratch.js';

export const SIZE = {cols: 200, rows: 50};
/** The prompt is on row 0, the counts on row 1, and the start of the best line on row 2. */
export const LAYOUT = ['--reverse', '--no-hscroll'];
/** Ctrl-u. */
export const CLEAR_QUERY = '\x15';
const PATIENCE_MS = 30_000;
/** Between keys, as with a fast typist. */
const KEY_GAP_MS = 80;

/** Nothing of the user's own settings, for either program. */
export const env = {
  ...plainEnvironment,
  PATH: process.env.PATH ?? '',
  HOME: projectPath('build/bench/home'),
  XDG_CACHE_HOME: projectPath('build/bench/cache'),
  SHELL: '/bin/sh',
};

/** Whether the screen, which it reads by row, shows what is waited for. */
export type ScreenCheck = (row: (index: number) => string) => boolean;

/** Times are in milliseconds, up to the arrival of the bytes that complete the screen. Emulating them is not counted. */
export type Session = {
  readonly row: (index: number) => string;
  readonly sinceStart: (check: ScreenCheck) => Promise<number>;
  /** Its column and row, as in `2,0`. */
  readonly cursor: () => string;
  readonly press: (key: string) => void;
  readonly afterKey: (key: string, check: ScreenCheck, gapMs?: number) => Promise<number>;
  /** NaN where there is no /proc. */
  readonly peakMegabytes: () => number;
  /** Of all the program's threads so far, and likewise NaN. */
  readonly cpuMilliseconds: () => number;
};

type Launch = {readonly argv: readonly string[]; readonly input?: string; readonly cwd?: string};

function peakMegabytesOf(pid: number): number {
  const path = `/proc/${pid}/status`;
  return existsSync(path) ? Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(path, 'utf8'))?.[1]) / 1024 : NaN;
}

/** Linux counts user and system time in hundredths of a second. */
function cpuMillisecondsOf(pid: number): number {
  const path = `/proc/${pid}/stat`;
  const fields = existsSync(path)
    ? readFileSync(path, 'utf8')
        .replace(/^.*\) /s, '')
        .split(' ')
    : [];
  return 10 * (Number(fields[11]) + Number(fields[12]));
}

/** Runs a finder on a pseudo-terminal for as long as `use` takes. The input file reaches it through a pipe. */
export async function withSession<T>({argv, input, cwd}: Launch, use: (session: Session) => Promise<T>): Promise<T> {
  const emulator = new Emulator(SIZE.cols, SIZE.rows);
  const {xterm} = emulator;
  const row = (index: number) => xterm.buffer.active.getLine(index)?.translateToString(true) ?? '';
  const script = input === undefined ? 'exec "$@"' : 'exec "$@" < <(cat "$INPUT")';
  const startedAt = performance.now();
  const child = pty.spawn('bash', ['-c', script, 'bash', ...argv], {...SIZE, cwd, env: {...env, INPUT: input}});
  const exited = new Promise(resolve => child.onExit(resolve));
  let drawnAt = startedAt;
  let onDrawn: (() => void) | undefined;

  xterm.onData(answer => child.write(answer));
  child.onData(output => {
    const arrivedAt = performance.now();
    xterm.write(output, () => {
      drawnAt = arrivedAt;
      onDrawn?.();
    });
  });

  async function timeOf(check: ScreenCheck): Promise<number> {
    const seen = new Promise<number>(resolve => {
      onDrawn = () => void (check(row) && resolve(drawnAt));
      onDrawn();
    });
    const time = await Promise.race([seen, exited, delay(PATIENCE_MS, undefined, {ref: false})]);
    if (typeof time === 'number') return time;
    throw new Error(`${argv.join(' ')} never showed what was expected:\n${emulator.screen().slice(0, 4).join('\n')}`);
  }

  async function afterKey(key: string, check: ScreenCheck, gapMs = KEY_GAP_MS): Promise<number> {
    await delay(gapMs);
    if (check(row)) throw new Error(`the screen is as expected before ${JSON.stringify(key)} is pressed`);
    const pressedAt = performance.now();
    child.write(key);
    return (await timeOf(check)) - pressedAt;
  }

  try {
    const sinceStart = async (check: ScreenCheck) => (await timeOf(check)) - startedAt;
    return await use({
      row,
      sinceStart,
      cursor: () => `${xterm.buffer.active.cursorX},${xterm.buffer.active.cursorY}`,
      press: key => child.write(key),
      afterKey,
      peakMegabytes: () => peakMegabytesOf(child.pid),
      cpuMilliseconds: () => cpuMillisecondsOf(child.pid),
    });
  } finally {
    child.kill('SIGTERM');
    await exited;
  }
}
