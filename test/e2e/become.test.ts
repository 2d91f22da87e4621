import {expect, test} from 'vitest';
import {runInTerminal} from '../support/run.js';

const hasExecve = process.versions.node.localeCompare('22.15', 'en', {numeric: true}) >= 0;

async function processIds() {
  const run = runInTerminal(`echo $$; exec inkling --bind 'enter:become:echo $$ $PPID' <<< item`);
  await run.waitFor('1/1');
  await run.press('enter');
  const [finder, command, parent] = (await run.ending()).stdout.split(/\s/).map(Number);
  expect(finder).toBeGreaterThan(0);
  return {finder, command, parent};
}

test.runIf(hasExecve)('from Node 22.15 on, become keeps the process id', async () => {
  const {finder, command} = await processIds();
  expect(command).toBe(finder);
});

test.runIf(!hasExecve)("before Node 22.15, the finder stays as the command's parent", async () => {
  const {finder, parent} = await processIds();
  expect(parent).toBe(finder);
});
