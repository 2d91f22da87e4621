import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {buildSync} from 'esbuild';
import {projectPath} from '../support/scratch.js';

/** Gives a way to run a script in a process of its own, where what a source file exports is `source`. */
export function childWith(file: string) {
  const {outputFiles} = buildSync({
    entryPoints: [projectPath(file)],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'iife',
    globalName: 'source',
    logLevel: 'error',
  });
  return (script: string, env = {}) => spawn(process.execPath, ['-e', `${outputFiles[0].text}; ${script}`], {env});
}

/** Runs the script in three processes, which begin it only when all have started. */
export async function runThreeAtOnce(start, script: string) {
  const children = [1, 2, 3].map(() => start(`console.log(); process.stdin.on('end', () => {${script}}).resume()`));
  await Promise.all(children.map(child => once(child.stdout, 'data')));
  await Promise.all(children.map(child => once(child.stdin.end() && child, 'exit')));
}
