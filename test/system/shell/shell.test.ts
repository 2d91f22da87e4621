import {existsSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {findTool} from '../../../src/platform/programs.js';
import {createShell} from '../../../src/system/shell/shell.js';
import {requirePrograms} from '../../support/programs.js';
import {runs} from '../../support/properties.js';
import {scratchForTest} from '../../support/run.js';
import {commandOver} from './command.js';
import {isAlive, soon} from './watch.js';

vi.mock('../../../src/platform/programs.js', {spy: true});

function openShell({withShell = ['sh', '-c'], env = {}, files = {}} = {}) {
  const scratch = scratchForTest({files});
  const shell = createShell({withShell, env: {...scratch.env, ...env}});
  onTestFinished(shell.close);
  function start(command, options = {}) {
    const chunks = [];
    const onData = bytes => chunks.push(bytes);
    const job = shell.start(shell.prepare(command), {output: 'stream', killable: true, onData, ...options});
    return {...job, output: () => Buffer.concat(chunks).toString('latin1')};
  }
  async function run(command, options) {
    const job = start(command, options);
    return {...(await job.done), output: job.output()};
  }
  return {...shell, ...scratch, start, run};
}

const bytesOf = text => Buffer.from(text, 'latin1');

for (const name of ['sh', 'bash', 'zsh', 'fish']) {
  test(`any item and any query reach ${name} as exactly one argument each`, async context => {
    requirePrograms(context, name);
    const shell = openShell({withShell: [name, ...(name === 'fish' ? ['--no-config'] : []), '-c']});
    const special = fc.constantFrom(..."''\\\\\"`$!*?~#%&;|(){}[]<>=- \t\n\r", '$(exit)', '{}', '\\0101', '\\c', 'é');
    const text = fc.string({unit: fc.oneof(special, special, fc.string({unit: 'grapheme', maxLength: 1}))});
    const item = fc.oneof(text.map(Buffer.from), fc.uint8Array({min: 1}).map(Buffer.from));
    const property = fc.asyncProperty(
      fc.array(item, {minLength: 1, maxLength: 40, size: 'max'}),
      text,
      async (items, query) => {
        const {output} = await shell.run(
          commandOver(items, `env printf '%s\\000' {q} {*} "$FZF_CURRENT_ITEM"`, {query}),
        );
        const expected = [Buffer.from(query), ...items, items[0]];
        expect(output.split('\0').slice(0, -1)).toEqual(expected.map(bytes => bytes.toString('latin1')));
      },
    );
    await fc.assert(property, runs(12));
  });
}

test('a long item that is not UTF-8 arrives whole, and exported functions still do', async context => {
  requirePrograms(context, 'bash');
  const shell = openShell({withShell: ['bash', '-c'], env: {'BASH_FUNC_show%%': '() { printf %s "$@"; }'}});
  const item = '\xff'.repeat(60_000);
  const {output} = await shell.run(commandOver([bytesOf(item)], 'show {} "$FZF_CURRENT_ITEM"'));
  expect(output).toBe(item + item);
});

for (const {what, command, settings, status = 126, error} of [
  {what: 'holds NUL', command: commandOver(['a\0b'], 'echo {}'), error: 'NUL'},
  {what: 'is too long', command: commandOver(['x'.repeat(2 ** 20)], 'echo {f} {}'), error: 'too long'},
  {what: 'has no shell', command: ':', settings: {withShell: ['nosuch']}, status: 127, error: 'cannot run nosuch'},
  {
    what: 'has nowhere to put {f}',
    command: commandOver(['a'], '{f}'),
    settings: {env: {TMPDIR: '/dev/null'}},
    error: '/dev/null',
  },
  {what: 'has too large an environment', command: ':', settings: {env: {A: 'a'.repeat(2 ** 21)}}, error: 'E2BIG'},
]) {
  test(`a command that ${what} gives an error and leaves no file`, async () => {
    const shell = openShell(settings);
    expect(await shell.run(command)).toEqual({status, error: expect.stringContaining(error), output: ''});
    expect(readdirSync(shell.tmp)).toEqual([]);
  });
}

test('a variable that cannot be passed is left out', async () => {
  const environment = {FZF_PROMPT: 'a\0', FZF_GHOST: 'x'.repeat(65_537), FZF_QUERY: 'kept'};
  const {output} = await openShell().run(commandOver(['a\0b'], 'env | grep ^FZF_', {environment}));
  expect(output).toBe('FZF_QUERY=kept\n');
});

test('a plain string has no placeholders, and its status is reported', async () => {
  const shell = openShell();
  expect(await shell.run('echo {}; exit 3')).toEqual({status: 3, output: '{}\n'});
  expect(await shell.run('kill -TERM $$')).toEqual({status: 143, signal: 'SIGTERM', output: ''});
});

test('the file of {f} holds the item while the command runs, even in an odd folder', async () => {
  const TMPDIR = join(scratchForTest({files: {"it's here/": ''}}).cwd, "it's here");
  expect((await openShell({env: {TMPDIR}}).run(commandOver(['a\0b'], 'cat {f}'))).output).toBe('a\0b\n');
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('closing removes the files of commands that never ran', () => {
  const shell = openShell();
  const [file] = shell.prepare(commandOver(['a'], 'cat {f}')).files;
  expect(existsSync(file)).toBe(true);
  shell.close();
  expect(existsSync(file)).toBe(false);
});

test('every command can open its outputs by name, and hears nothing of a missing locale', async () => {
  const shell = openShell({env: {LC_ALL: 'xx_YY'}, withShell: ['sh', '-c']});
  for (let round = 0; round < 20; round++) {
    const {output} = await shell.run('echo a >/dev/stdout; echo b >/dev/stderr', {output: 'stream-with-errors'});
    expect(output).toMatch(/^(sh: warning: setlocale.*\n)?a\nb\n$/);
  }
});

test.for(['PERL5OPT=-Mnosuch', 'PERL5OPT=-d', 'PERLIO=:nosuch', 'PERL_UNICODE=SA', 'PERL_HASH_SEED_DEBUG=1'])(
  '%s does not stop a command, and reaches it',
  async setting => {
    const [name, value] = setting.split('=');
    const outcome = await openShell({env: {[name]: value}}).run('env | grep PERL', {output: 'stream-with-errors'});
    expect(outcome).toEqual({status: 0, output: `${setting}\n`});
  },
);

test('a paused command gives nothing until it is resumed', async () => {
  const shell = openShell();
  const job = shell.start(`echo a; touch ${shell.cwd}/written; yes`);
  job.pause();
  await soon(() => existsSync(join(shell.cwd, 'written'))).toBe(true);
  expect(job.output()).toBe('');
  job.resume();
  await soon(() => job.output().slice(0, 4)).toBe('a\ny\n');
});

test('a job left in the background is neither waited for nor killed, if its output is not wanted', async context => {
  requirePrograms(context, 'ps');
  const shell = openShell();
  const pid = (await shell.run('sleep 60 >/dev/null & printf $!', {killable: false})).output;
  shell.close();
  expect(isAlive(pid)).toBe(true);
  process.kill(Number(pid));
});

describe.for(['with', 'without'])('%s perl and mkfifo', tools => {
  function setUp(context) {
    requirePrograms(context, 'ps');
    if (tools === 'without') vi.mocked(findTool).mockReturnValue(undefined);
    onTestFinished(() => vi.mocked(findTool).mockReset());
    return openShell();
  }

  test('errors are part of the output only if asked for', async context => {
    const shell = setUp(context);
    expect((await shell.run('echo a >&2')).output).toBe('');
    expect((await shell.run('echo a >&2', {output: 'stream-with-errors'})).output).toBe('a\n');
  });

  for (const killable of [true, false]) {
    test(`closing kills the descendants of a ${killable ? 'killable' : 'blocking'} command`, async context => {
      const shell = setUp(context);
      const job = shell.start(`sh -c 'trap "" TERM HUP; sleep 60 & echo $!; wait'; :`, {killable});
      await soon(job.output).toContain('\n');
      expect(isAlive(job.output().trim())).toBe(true);
      shell.close();
      expect(await job.done).toEqual({status: 137, signal: 'SIGKILL'});
      await soon(() => isAlive(job.output().trim())).toBe(false);
    });
  }

  test('a command can be killed the moment it starts', async context => {
    const job = setUp(context).start('sleep 60');
    job.kill();
    expect(await job.done).toEqual({status: 137, signal: 'SIGKILL'});
  });
});

test('a kill reaches a descendant whose parent has gone', async context => {
  requirePrograms(context, 'ps', 'perl');
  const job = openShell().start('echo $(sleep 60 >/dev/null & echo $!); sleep 60');
  await soon(job.output).toContain('\n');
  job.kill();
  await soon(() => isAlive(job.output().trim())).toBe(false);
});
