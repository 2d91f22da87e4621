import {readFileSync, writeFileSync} from 'node:fs';
import {delimiter, join} from 'node:path';
import {afterAll, beforeAll, describe, expect, test} from 'vitest';
import {codeUnder} from '../docs/pages.js';
import {runInTerminal} from '../support/run.js';
import {createSetting} from './setting.js';

const [startCommand, testCommand] = codeUnder('README.md', 'inkling')[0].split('\n');
const [fromCheckout, fromGit] = codeUnder('README.md', 'Installing');

const setting = await createSetting();
const {folder, shell} = setting;
const clone = folder('clone');
const tarball = `${clone}/inkling-*.tgz`;

beforeAll(() => shell(`git clone -q '${setting.repository}' .; ${fromCheckout}`, clone));
afterAll(setting.remove);

async function installGlobally(name, command) {
  await shell(command, folder(name));
  return join(folder(name), 'prefix/bin');
}

async function installAsDependency(name, source) {
  writeFileSync(join(folder(name), 'package.json'), '{"type": "module"}');
  await shell(`npm install ${source}`, folder(name));
  return join(folder(name), 'node_modules/.bin');
}

describe.for([
  {way: 'globally from a checkout', install: async () => join(clone, 'prefix/bin')},
  {way: 'globally from git', install: () => installGlobally('global', fromGit)},
  {way: 'as a dependency from the packed file', install: () => installAsDependency('packed', tarball), app: 'packed'},
  {way: 'as a dependency from git', install: () => installAsDependency('git', '"$url"'), app: 'git'},
])('installed $way', ({install, app}) => {
  let bin;
  beforeAll(async () => void (bin = await install()));

  // The harness's own PATH, which leads to the checkout's build, is replaced.
  const start = command =>
    runInTerminal(command, {
      size: [100, 14],
      env: {PATH: [bin, setting.PATH].join(delimiter)},
      files: {'plan.md': 'ship the finder\n', 'app.js': 'const answer = 42;\n'},
    });

  test.for([
    {command: 'inkling files', type: 'plan', shows: '1/2', previews: 'ship the finder', prints: 'plan.md\n'},
    {command: 'inkling grep answer', shows: '1/1', previews: /1 .*const/, prints: 'app.js:1:7:const answer = 42;\n'},
    {command: 'inkling menu tea milk', type: 'mil\t', shows: '(1)', prints: 'milk\n'},
  ])('$command runs', async ({command, type = '', shows, previews = '', prints}) => {
    const run = start(command);
    await run.waitFor(/[12]\/[12]/);
    run.type(type);
    await run.waitFor(shows);
    await run.waitFor(previews);
    await run.press('enter');
    expect(await run.ending()).toMatchObject({status: 0, stdout: prints, stderr: '', leftOn: []});
  });

  test('a delimiter that is an expression finds its late-loaded package', async () => {
    const run = start(`echo ab12cd | inkling --delimiter '\\d{2}|xy' --nth 2 --filter cd`);
    expect(await run.ending()).toMatchObject({status: 0, stdout: 'ab12cd\n'});
  });

  if (app === undefined) return;

  test('the library ranks a list and asks on the terminal', async () => {
    const program = join(folder(app), 'ask.js');
    writeFileSync(
      program,
      `import {find} from 'inkling';
       import {match} from 'inkling/match';
       const {selected} = await find([{id: 7, name: 'Ada'}], {text: user => user.name});
       console.log(selected[0].id, match(['README.md', 'src/app.tsx'], 'app')[0].index);`,
    );
    const run = start(`node '${program}'`);
    await run.waitFor('Ada');
    await run.press('enter');
    expect(await run.ending()).toMatchObject({status: 0, stdout: '7 1\n', stderr: '', leftOn: []});
  });

  test("the library's types take right uses and refuse wrong ones", async () => {
    // tsc reports an @ts-expect-error that meets no error, so types that had decayed to `any` would fail.
    writeFileSync(
      join(folder(app), 'typed.tsx'),
      `import {find, Finder} from 'inkling';
       import {createMatcher, match} from 'inkling/match';
       const users = [{id: 7, name: 'Ada'}];
       const id: number = createMatcher(users, {text: user => user.name}).match('a', {limit: 1})[0].item.id;
       const {selected} = await find(users, {text: user => user.name, multi: true, scrollOff: 5});
       <Finder items={users} text={user => user.name} onAccept={({selected}) => selected[0].id + id} />;
       // @ts-expect-error
       const name: string = selected[0].id;
       // @ts-expect-error
       match(users, 'a');
       // @ts-expect-error
       await find(['a'], {mutli: true});
       // @ts-expect-error
       await find(['a'], {layout: 'sideways'});
       // @ts-expect-error
       <Finder items={users} text={user => user.email} />;`,
    );
    const modules = join(clone, 'node_modules');
    const report = await shell(
      `mkdir -p node_modules/@types && ln -sf '${modules}'/@types/{node,react} node_modules/@types/
       '${modules}/.bin/tsc' --noEmit --strict --module nodenext --target es2023 --jsx react-jsx typed.tsx || echo failed`,
      folder(app),
    );
    expect(report).toBe('');
  });
});

describe('the package', () => {
  test('holds only the build, its notices and the README', async () => {
    const files = (await shell(`tar -tzf ${tarball}`, clone)).trim().split('\n');
    const kinds = new Set(
      files.map(path => path.replace(/^package\/|(?<=(chunks|library|types)\/).*\.(c?js|d\.ts|json)$/g, '')),
    );
    const fixedTexts = ['fzf', 'inkling'].flatMap(name =>
      ['bash', 'fish', 'nushell', 'version', 'zsh'].map(option => `dist/chunks/${name}--${option}.txt`),
    );
    expect([...kinds].sort()).toEqual([
      ...['LICENSE', 'README.md', 'dist/chunks/', ...fixedTexts, 'dist/cli.js', 'dist/grep-worker.cjs'],
      ...['dist/inkling.1', 'dist/library/', 'dist/licences.txt', 'dist/package.json', 'dist/types/', 'package.json'],
    ]);
  });

  test.for(['assemblyscript', 'highlight.js', 'ink', 'meow', 're2js', 'react', 'yoga-layout'])(
    'carries the licence of %s',
    name => {
      const notices = readFileSync(join(clone, 'prefix/lib/node_modules/inkling/dist/licences.txt'), 'utf8');
      expect(notices.split(/^== /m).find(notice => notice.startsWith(`${name} `))).toMatch(/copyright[^]*warrant/i);
    },
  );
});

describe('in a fresh clone', () => {
  const fresh = folder('fresh');
  beforeAll(() => shell(`git clone -q '${setting.repository}' .`, fresh));

  test("the README's first command shows the clone's own files", async () => {
    const run = runInTerminal(`cd '${fresh}'; ${startCommand}`, {size: [100, 20], env: setting.env, patience: 280_000});
    await run.waitFor('one level');
    run.type('^LICENSE$');
    await run.waitFor('MIT License');
    await run.press('enter');
    expect(await run.ending()).toMatchObject({status: 0, stdout: expect.stringMatching(/\nLICENSE\n$/), leftOn: []});
  });

  // The whole suite has a run of its own. This shows that the command needs nothing that a clone lacks.
  test("the README's second command runs tests", async () =>
    expect(await shell(`${testCommand.replace(/#.*/, '')} -- three-uses`, fresh)).toMatch(/Tests .*\d passed/));
});
