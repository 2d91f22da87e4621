import {execFileSync} from 'node:child_process';
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileTree} from './lists.js';
import type {Contender, Suite} from './run-suite.js';
import {env, withSession, type ScreenCheck} from './session.js';

/** The walker's tree, with every file committed. */
function repository(files: number): string {
  const cwd = fileTree(files);
  const git = (...args: string[]) => execFileSync('git', args, {cwd, env, stdio: 'ignore'});
  if (existsSync(join(cwd, '.git', 'COMMIT_EDITMSG'))) return cwd;
  git('init');
  git('add', '.');
  git('-c', 'user.name=bench', '-c', 'user.email=bench@localhost', '-c', 'gc.auto=0', 'commit', '-m', 'start');
  return cwd;
}

/** `inkling files` beside a bare list of the same files: without colours, git's status, tracked files and a header. */
export function browsing(inkling: string, files: number): Suite {
  const cwd = repository(files);
  const listing = execFileSync(inkling, ['files', '--', '--filter='], {cwd, env, maxBuffer: Infinity});
  const paths = listing.toString().trimEnd().split('\n');
  const [first = ''] = paths;
  // With a change in it, the first row shows when git has answered.
  writeFileSync(join(cwd, paths.find(path => path.startsWith(first) && !path.endsWith('/')) ?? ''), 'changed\n');

  function contender(name: string, args: readonly string[], showsStatus?: ScreenCheck): Contender {
    const measure = () =>
      withSession({argv: [inkling, 'files', ...args], cwd}, async ({sinceStart}) => ({
        'First rows (ms)': await sinceStart(row => [row(2), row(3)].some(text => text.includes(` ${first}`))),
        'All rows (ms)': await sinceStart(row => [row(0), row(1)].join().includes(`${paths.length}/${paths.length}`)),
        "All, and git's status (ms)": showsStatus ? await sinceStart(showsStatus) : NaN,
      }));
    return {name, measure};
  }

  return {
    title: `Browsing ${files.toLocaleString('en')} files`,
    contenders: [
      contender('inkling files', [], row => /^\S +[M•] /.test(row(3))),
      contender('bare list', ['--', '--no-paths', '--no-browse', '--walker=file,dir,follow,hidden,ignore']),
    ],
  };
}
