import {spawnSync} from 'node:child_process';
import {setTimeout as delay} from 'node:timers/promises';
import {listFile, scriptFile} from './lists.js';
import {median, timed, type Figures} from './run-suite.js';
import {env, LAYOUT, SIZE, withSession, type Session} from './session.js';

const SHORT_LIST = 1000;
const [DOWN, PAGE_DOWN] = ['\x1b[B', '\x1b[6~'];
const PRESSES = 15;
const SETTLING_MS = 30;
const FIRST_ITEM_ROW = 2;

const hasLoaded = (count: number) => (row: Session['row']) =>
  row(1).includes(`${count}/${count}`) && row(FIRST_ITEM_ROW).trim() !== '';

/** The least that a Node.js program takes to show a screen. It ends at once unless its output is a terminal. */
export const bareNode = (): string =>
  scriptFile(
    'bare.cjs',
    `#!/usr/bin/env node
    const {fstatSync, writeSync} = require('node:fs');
    writeSync(1, '\\n${SHORT_LIST}/${SHORT_LIST}\\nitem');
    if (fstatSync(1).isCharacterDevice()) setInterval(() => {}, 1000);`,
  );

/** What shells and editor plugins ask for, several times for one action. */
export function shortRuns(program: string): Figures {
  const time = (file: string, ...args: string[]) =>
    timed(() => {
      if (spawnSync(file, args, {env}).status !== 0) throw new Error(`${file} ${args.join(' ')} failed`);
    });
  return {
    '--version (ms)': time(program, '--version'),
    '--bash (ms)': time(program, '--bash'),
    'A short --filter (ms)': time('sh', '-c', 'cat "$0" | "$1" --filter src', listFile('paths', SHORT_LIST), program),
  };
}

export const firstScreen = (argv: readonly string[]): Promise<Figures> =>
  withSession({argv: [...argv, ...LAYOUT], input: listFile('paths', SHORT_LIST)}, async ({sinceStart}) => ({
    'First screen (ms)': await sinceStart(hasLoaded(SHORT_LIST)),
  }));

/** Moves through highlighted matches, beside a coloured preview that runs anew for each item. */
export function moving(argv: readonly string[]): Promise<Figures> {
  const preview = `yes "$(printf '\\033[36m%s\\033[m previewed' {})" | head -n ${SIZE.rows}`;
  const options = [...LAYOUT, '--pointer=*', '--query=t', `--preview=${preview}`];
  const lastItem = (row: Session['row']) => row(SIZE.rows - 1).slice(0, SIZE.cols / 2 - 2);

  return withSession({argv: [...argv, ...options], input: listFile('paths', 10_000)}, async session => {
    await session.sinceStart(row => row(1).includes('/10000') && row(FIRST_ITEM_ROW).includes('previewed'));
    const [moves, pages]: [number[], number[]] = [[], []];
    for (let press = 1; press <= PRESSES; press++) {
      moves.push(await session.afterKey(DOWN, row => row(FIRST_ITEM_ROW + press).startsWith('*')));
    }
    for (let press = 1; press <= PRESSES; press++) {
      // A program may draw the last page in several writes.
      await delay(SETTLING_MS);
      const earlier = lastItem(session.row);
      pages.push(await session.afterKey(PAGE_DOWN, row => lastItem(row) !== earlier));
    }
    return {'Cursor move (ms)': median(moves), 'Page down (ms)': median(pages)};
  });
}

/** With nothing piped in, each program lists the folder in its own way. */
export const walking = (argv: readonly string[], cwd: string, files: number): Promise<Figures> =>
  withSession({argv: [...argv, ...LAYOUT], cwd}, async ({sinceStart}) => ({
    'First files (ms)': await sinceStart(row => row(FIRST_ITEM_ROW).includes('/')),
    'All files (ms)': await sinceStart(hasLoaded(files)),
  }));
