import {describe, expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

const CLI = projectPath('dist/cli.js');
const fetched = name => projectPath(`build/runtimes/bin/${name}`);
const files = {'notes/plan.md': 'ship the finder\n', "it's $HOME.txt": 'quoted safely\n'};

/** Each line leaves a launcher at ~/.l/inkling, which is the program from then on. */
const linking = {
  Bun: {needs: fetched('bun'), line: `'${fetched('bun')}' '${CLI}' link ~/.l`},
  Deno: {needs: fetched('deno'), line: `'${fetched('deno')}' run --allow-all '${CLI}' link ~/.l`},
  // Every tool on the PATH is BusyBox's, and its sh reads the launcher.
  BusyBox: {
    needs: 'busybox',
    line: `node '${CLI}' link ~/.l; mkdir ~/.b; busybox --install -s ~/.b; PATH=~/.b; export SHELL=~/.b/sh
      sed -i "1s|.*|#!$SHELL|" ~/.l/inkling`,
  },
};

describe.for(Object.keys(linking))('under %s', name => {
  function start(context, command) {
    const {needs, line} = linking[name];
    requirePrograms(context, needs);
    return runInTerminal(`{ ${line}; } >/dev/null; PATH=~/.l:$PATH; cd w; ${command}`, {
      files: Object.fromEntries(Object.entries(files).map(([path, text]) => [`w/${path}`, text])),
      size: [100, 20],
    });
  }

  async function choice(run, ...keys) {
    await run.press(...keys);
    const ending = await run.ending();
    expect(ending).toMatchObject({status: 0, stderr: '', leftOn: []});
    return ending.stdout;
  }

  test('--filter reads a pipe, also a long one', async context => {
    expect(await choice(start(context, `seq 2000000 | inkling -f '^1999999$'`))).toBe('1999999\n');
  });

  test('browsing shows a preview, and enter becomes a command', async context => {
    const run = start(context, `inkling --preview 'cat {}' --bind 'enter:become(echo editing {})'`);
    await run.waitFor('2/2');
    run.type('HOME');
    await run.waitFor('quoted safely');
    expect(await choice(run, 'enter')).toBe("editing it's $HOME.txt\n");
  });

  test('a list is reloaded at each key', async context => {
    const run = start(context, `inkling --disabled --bind 'start,change:reload:grep -r {q} . || true'`);
    await run.waitFor('2/2');
    run.type('ship');
    await run.waitFor('1/1');
    expect(await choice(run, 'enter')).toBe('./notes/plan.md:ship the finder\n');
  });

  test('a piped menu lends the keyboard to a command, and prints the choices', async context => {
    const ask = `execute(echo name?; read -r name; echo "$name" >name)`;
    const run = start(
      context,
      `seq 3 | inkling --multi --height 8 --bind 'ctrl-o:${ask}+change-header(back)'; cat name`,
    );
    await run.waitFor('3/3');
    await run.press('ctrl-o');
    await run.waitFor('name?');
    run.type('me\r');
    await run.waitFor('back');
    expect(await choice(run, 'shift-tab', 'shift-tab', 'enter')).toBe('1\n2\nme\n');
  });

  test.for([
    {command: 'files', types: 'plan', shows: 'ship the finder', prints: 'notes/plan.md\n'},
    {command: 'grep', types: 'ship', shows: 'the finder', prints: 'notes/plan.md:1:1:ship the finder\n'},
    {command: 'menu lint types', types: 'ty ', shows: 'types', prints: 'types\n'},
  ])('$command prints the choice', async ({command, types, shows, prints}, context) => {
    const run = start(context, `inkling ${command}`);
    await run.until('raw mode', () => run.modesOn().length > 0);
    run.type(types);
    await run.waitFor(shows);
    expect(await choice(run, 'enter')).toBe(prints);
  });
});

describe('with Node.js 16 first on the PATH', () => {
  const folder = projectPath('build/node16/bin');

  test('the program says in one line what it needs', context => {
    requirePrograms(context, `${folder}/node`);
    expect(runWithoutTerminal(`echo a | PATH='${folder}':$PATH inkling -f a`)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^inkling needs Node.js 20 or later, and this is v16\..*\n$/),
    });
  });

  test('a launcher still runs', context => {
    requirePrograms(context, `${folder}/node`);
    const outcome = runWithoutTerminal(`inkling link l >/dev/null; echo a | PATH='${folder}':$PATH l/fzf -f a`);
    expect(outcome).toEqual({status: 0, stdout: 'a\n', stderr: ''});
  });
});

test('any item reaches a command of PowerShell as one argument', async context => {
  requirePrograms(context, fetched('pwsh'));
  const items = ["it's", 'it’s; ni ran', '$(ni ran)', '"a b" `n', '-x', '@(1) # é', ''];
  const run = runInTerminal(`inkling --sync --bind 'load:become:node show.js {*}' <items; ls`, {
    files: {items: `${items.join('\n')}\n`, 'show.js': 'console.log(JSON.stringify(process.argv.slice(2)))'},
    env: {
      SHELL: fetched('pwsh'),
      DOTNET_ROOT: projectPath('build/runtimes/lib/dotnet'),
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
    },
  });
  expect((await run.ending()).stdout).toBe(`${JSON.stringify(items)}\nitems\nshow.js\n`);
});
