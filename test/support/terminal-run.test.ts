import {expect, test} from 'vitest';
import {requirePrograms} from './programs.js';
import {runInTerminal, runWithoutTerminal} from './run.js';

test('an ending holds the status, both outputs and the screen', async () => {
  const run = runInTerminal('echo Name? >/dev/tty; read -r name; cat hi; echo "$name" >&2; exit 3', {
    files: {hi: 'hello'},
  });
  await run.waitFor('Name?');
  await run.press('x', 'enter');
  expect(await run.ending()).toEqual({status: 3, stdout: 'hello', stderr: 'x\n', screen: ['Name?', 'x'], leftOn: []});
});

test('modes that a command leaves on are named', async () => {
  const run = runInTerminal(String.raw`stty raw; printf '\033[?1049h\033[?1000h\033[?25l' >/dev/tty`);
  expect((await run.ending()).leftOn).toEqual(['alternate screen', 'mouse tracking', 'hidden cursor', 'raw mode']);
});

test('a view holds styles and the cursor', async () => {
  const run = runInTerminal(String.raw`printf 'a\033[1;31m日 \033[0;44mb\033[m' >/dev/tty`);
  await run.ending();
  expect(run.view()).toEqual({screen: ['a日 b'], styles: {0: '1-2 fg=1 bold; 4 bg=4'}, cursor: '5,0'});
});

test('a wait that fails shows the screen', async () => {
  const run = runInTerminal('sleep 60', {patience: 30});
  await expect(run.waitFor('never')).rejects.toThrow('Waited in vain for never. The screen:');
});

test('closing ends what the command left behind', async context => {
  requirePrograms(context, '/proc/self/stat');
  const run = runInTerminal('nohup sleep 60 &');
  await run.until('the child', () => run.processes().find(({name}) => name === 'sleep'));
  await run.close();
  await expect.poll(() => run.processes(), {timeout: 20_000}).toEqual([]);
});

test('a command without a terminal cannot open one', () => {
  expect(runWithoutTerminal('echo out; : </dev/tty')).toMatchObject({status: 1, stdout: 'out\n'});
});
