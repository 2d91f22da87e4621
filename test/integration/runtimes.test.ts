import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

// The list is long enough for worker threads.
const files = {
  'package.json': '{"dependencies": {"inkling": "*"}}',
  'main.mjs': `import {find} from 'inkling';
    const paths = Array.from({length: 300_000}, (_, at) => 'some/path/to/file' + at);
    const first = await find(paths, {preview: 'echo about {}'});
    const second = await find(['yes', 'no']);
    console.log(first.selected[0], second.selected[0]);`,
};

const install = `mkdir -p node_modules/inkling && cp -r '${projectPath('')}'/{dist,package.json} node_modules/inkling
ln -s '${projectPath('node_modules')}'/{ink,react} node_modules/`;

test.for([
  {program: 'bun', command: 'bun main.mjs'},
  {program: 'deno', command: 'deno run --allow-all main.mjs'},
])('on $program, find asks twice and gives the terminal back', async ({program, command}, context) => {
  requirePrograms(context, program);
  const run = runInTerminal(`${install}\n${command}`, {files, size: [100, 12]});
  await run.waitFor('300000/300000');
  run.type('e299999');
  await run.waitFor('about some/path/to/file299999');
  await run.press('enter');
  await run.waitFor('2/2');
  run.type('n\r');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'some/path/to/file299999 no\n', stderr: '', leftOn: []});
});
