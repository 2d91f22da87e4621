import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {isInstalled} from '../test/support/programs.js';
import {textTree} from './lists.js';
import {mean, type Contender, type Figures, type Suite} from './run-suite.js';
import {CLEAR_QUERY, env, withSession, type ScreenCheck} from './session.js';

const [RARE, COMMON] = ['needle', 'load'];
const hasResult: ScreenCheck = row => /:\d+ {2}/.test(row(2));
const isEmpty: ScreenCheck = row => row(0).includes(' 0/0') && !hasResult(row);

function grepping(argv: readonly string[], cwd: string, rareCount: number): Promise<Figures> {
  return withSession({argv, cwd}, async ({sinceStart, afterKey}) => {
    // The spinner is made of Braille patterns.
    const hasAll: ScreenCheck = row =>
      row(0).includes(` ${rareCount}/${rareCount} `) && !/[\u2800-\u28ff]/.test(row(0));
    async function search(query: string, check: ScreenCheck) {
      const time = await afterKey(query, check);
      await afterKey(CLEAR_QUERY, isEmpty);
      return time;
    }
    await sinceStart(isEmpty);
    const figures = {
      'First results, common word (ms)': await search(COMMON, hasResult),
      'First results, rare word (ms)': await search(RARE, hasResult),
      'All results, rare word (ms)': await search(RARE, hasAll),
    };
    // Each of these keys finds the search of the one before it still running.
    const echoes: number[] = [];
    for (let length = 1; length <= COMMON.length; length++) {
      echoes.push(await afterKey(COMMON.charAt(length - 1), row => row(0).includes(`> ${COMMON.slice(0, length)}`)));
    }
    return {...figures, 'Echo while searching (ms)': mean(echoes)};
  });
}

async function ripgrepAlone(cwd: string): Promise<Figures> {
  async function time(query: string, until: 'data' | 'end') {
    const start = performance.now();
    const child = spawn('rg', ['--hidden', '--line-number', '--ignore-case', '--glob=!.git', query], {
      cwd,
      env,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const closed = once(child, 'close');
    await once(child.stdout.resume(), until);
    const elapsed = performance.now() - start;
    child.kill();
    await closed;
    return elapsed;
  }
  return {
    'First results, common word (ms)': await time(COMMON, 'data'),
    'First results, rare word (ms)': await time(RARE, 'data'),
    'All results, rare word (ms)': await time(RARE, 'end'),
  };
}

/** `inkling grep` beside ripgrep by itself, and beside its own built-in search. */
export function searchingFiles(inkling: string, files: number): Suite {
  const cwd = textTree(files);
  const grep =
    (...argv: string[]) =>
    () =>
      grepping([...argv, inkling, 'grep'], cwd, Math.ceil(files / 1000));
  const builtIn: Contender = {name: 'built in', measure: grep('env', 'PATH=/nowhere', process.execPath)};
  const withRipgrep: Contender[] = [
    {name: 'inkling grep', measure: grep()},
    {name: 'ripgrep alone', measure: () => ripgrepAlone(cwd)},
  ];
  return {
    title: `Searching ${files.toLocaleString('en')} files`,
    contenders: [...(isInstalled('rg') ? withRipgrep : []), builtIn],
  };
}
