// CONTRIBUTING.md states the rule for each language of code block.
import {transformSync} from 'esbuild';
import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runWithoutTerminal} from '../support/run.js';
import {blocksOf, pages, textOf} from './pages.js';
import {leaveEveryFinder, programsIn, recordStatuses, runInSample, statusesOf} from './sample.js';

const CHOSE_OR_ABORTED = ['0', '1', '130'];

const programOf = (code: string) => transformSync(code, {loader: 'tsx', jsx: 'automatic'}).code;

async function checkProgram(code: string) {
  // Ink draws on standard output, and shows the cursor again on standard error.
  const run = runInSample('node example.mjs >/dev/tty 2>&1', {'example.mjs': programOf(code)});
  expect(await leaveEveryFinder(run)).toMatchObject({status: 0, leftOn: []});
}

const checks = {
  async sh(code, context) {
    requirePrograms(context, ...programsIn(code));
    const run = runInSample(`${recordStatuses}\n${code}`);
    expect(await leaveEveryFinder(run)).toMatchObject({stderr: '', leftOn: []});
    expect(statusesOf(run).filter(status => !CHOSE_OR_ABORTED.includes(status))).toEqual([]);
  },
  async fish(code, context) {
    requirePrograms(context, 'fish');
    const run = runInSample('fish --no-config example.fish', {'example.fish': code});
    expect(await leaveEveryFinder(run)).toMatchObject({status: 0, stderr: ''});
  },
  js: checkProgram,
  tsx: checkProgram,
  toml(code) {
    const files = {'.config/inkling/rules.toml': code, 'only-folder/': ''};
    const outcome = runWithoutTerminal(`inkling complete --shell bash --line 'cd only' --rule folders`, {files});
    expect(outcome).toMatchObject({status: 0, stderr: ''});
  },
  ts(code) {
    const [, path, excerpt] = /^\/\/ (\S+)\n([^]+)/.exec(code);
    expect(textOf(path)).toContain(excerpt);
  },
};

const examples = pages.flatMap(blocksOf).filter(({language}) => language !== 'text');

test.for(examples.map(block => [block.place, block]))('the example at %s works', ([, {language, code}], context) => {
  expect(Object.keys(checks)).toContain(language);
  return checks[language](code, context);
});

test.for([
  {fault: 'an unknown option', code: 'inkling --no-such-option | cat'},
  {
    fault: 'an unknown action after a good finder',
    code: 'seq 3 | inkling\nseq 3 | inkling --bind a:nothing 2>/dev/null',
  },
])('an example with $fault fails', ({code}, context) => expect(checks.sh(code, context)).rejects.toThrow(/expected/));
