import {describe, expect, test} from 'vitest';
import {completeCommand, RULES} from '../support/complete.js';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const KEYS = '--key ctrl-space --key ctrl-o=snippets --key alt-r=history --key f2 -- --pointer="%"';
const posixSetup = shell => `PS1='$ '
quokka=$PWD/far
wobble() { echo wobbling; }
wobble2() { :; }
show() { printf '<%s>' "$@"; echo; }
eval "$(inkling complete --init ${shell} ${KEYS})"`;

const shells = {
  bash: {start: 'bash --rcfile .rc -i', files: {'.rc': posixSetup('bash')}},
  zsh: {start: 'zsh -d -i', files: {'.zshrc': `bindkey -e\n${posixSetup('zsh')}`}},
  fish: {
    start: 'fish -i',
    files: {
      // With this folder there, fish does not set about reading all man pages.
      '.local/share/fish/generated_completions/': '',
      '.config/fish/config.fish': `set fish_greeting; set fish_autosuggestion_enabled 0
function fish_prompt; printf '$ '; end
set quokka $PWD/far
function wobble; echo wobbling; end
function wobble2; end
function show; printf '<%s>' $argv; echo; end
complete -c tool -f -a 'launch land' -d 'a verb of tool'
inkling complete --init fish ${KEYS} | source`,
    },
  },
};

async function start(context, shell, {files = {}, env = {}} = {}) {
  requirePrograms(context, shell);
  const run = runInTerminal(`exec ${shells[shell].start} >/dev/tty 2>&1`, {
    size: [100, 30],
    env,
    files: {
      ...shells[shell].files,
      "d/it's été.txt": '',
      'd/two': '',
      'far/away': '',
      '.config/inkling/snippets.txt': '"x  y"\n',
      ...files,
    },
  });
  await run.waitFor(/^\$/m);
  return run;
}

const rowsOf = run =>
  run
    .screen()
    .map(row => row.trimEnd())
    .filter(Boolean);
const showsOnly = (run, ...rows) => run.until(rows.join('\n'), () => rowsOf(run).join('\n') === rows.join('\n'));

/** Waits for the echo first: readline loses a ctrl-space that arrives together with ordinary characters. */
async function completeAfter(run, text) {
  run.type(text);
  await run.waitFor(text);
  await run.press('ctrl-space');
}

describe.each(Object.keys(shells))('in %s', shell => {
  test('the key completes in the middle of the line, and the cursor follows', async context => {
    const run = await start(context, shell);
    run.type('show é d/étend');
    await run.press('left', 'left', 'left', 'ctrl-space');
    await showsOnly(run, "$ show é d/it\\'s\\ été.txt end");
    run.type('the-\r');
    await run.waitFor("<é><d/it's été.txt><the-end>");
  });

  test('several choices go inside the open quote, and the prompt is drawn once', async context => {
    const run = await start(context, shell);
    run.type('show "d/');
    await run.press('f2');
    await run.waitFor(/2\/2.*\n─.*\n% /);
    await run.press('tab', 'tab', 'enter');
    await run.until('the line', () => rowsOf(run).length === 1 && /^\$ show "d\/.*" "d\/.*"$/.test(rowsOf(run)[0]));
  });

  test('aborting leaves the line as it was, and TAB still works', async context => {
    const run = await start(context, shell);
    await completeAfter(run, 'show d/');
    await run.waitFor('2/2');
    await run.press('esc');
    await showsOnly(run, '$ show d/');
    run.type('tw\t');
    await showsOnly(run, '$ show d/two');
  });

  test('a command of several lines keeps them', async context => {
    const run = await start(context, shell);
    run.paste('show 1\nshow $quokka/aw\nshow 3');
    await run.waitFor('show 3');
    await run.press(...Array(7).fill('left'), 'ctrl-space');
    await run.waitFor('$quokka/away');
    run.type('2\r');
    await run.waitFor(/<1>\s+<\S+\/far\/away><2>\s+<3>/);
  });

  test("the shell's own functions and variables are offered, with their definitions", async context => {
    const run = await start(context, shell);
    await completeAfter(run, 'wobbl');
    await run.waitFor('echo wobbling');
    await run.press('enter');
    await showsOnly(run, '$ wobble');
    await completeAfter(run, '$quokk');
    await showsOnly(run, '$ wobble $quokka');
  });

  test('snippets and history have keys of their own', async context => {
    const run = await start(context, shell);
    run.type('show z');
    await run.press('ctrl-o');
    await showsOnly(run, '$ show z"x  y"');
    run.type('\r');
    await run.waitFor(/<zx {2}y>\s*\n\$/);
    run.type('sh zx');
    await run.press('alt-r');
    await run.waitFor(/<zx {2}y>\s*\n\$ show z"x {2}y"/);
  });

  test('a mistake in the rules is shown, and the line stays', async context => {
    const run = await start(context, shell, {files: {[RULES]: '[[rule]]\nsorce = ""'}});
    await completeAfter(run, 'show d/');
    await run.until('the message above the line', () =>
      /unknown key "sorce"\s*\$ show d\/$/.test(rowsOf(run).join('')),
    );
  });
});

test('fish offers its own completions, with their descriptions', async context => {
  const run = await start(context, 'fish');
  await completeAfter(run, 'tool la');
  await run.waitFor(/launch\s+a verb of tool/);
  run.type('u');
  await run.waitFor('1/2');
  await run.press('enter');
  await showsOnly(run, '$ tool launch');
});

test.for([
  {name: "$'tab\\there'", typed: 'tab', becomes: 'tab\\there'},
  {name: "$'caf\\xe9'", typed: 'caf', becomes: 'caf\\xe9'},
  {name: "$'line\\nbreak'", typed: 'line', becomes: 'line\\nbreak'},
])('fish completes the name $name', async ({name, typed, becomes}, context) => {
  const run = await start(context, 'fish', {files: {'odd/': ''}});
  await run.beside(`touch odd/${name}`);
  await completeAfter(run, `show odd/${typed}`);
  await showsOnly(run, `$ show odd/${becomes}`);
});

test("fish's alias counts as what it stands for, and an option that takes a value gets no space", async context => {
  const run = await start(context, 'fish');
  run.type('alias go=cd; complete -c tool -l speed= -f; echo ready\r');
  await run.waitFor(/^ready\n\$/m);
  await completeAfter(run, 'go far');
  await run.waitFor(/go far\/$/m);
  await completeAfter(run, '; tool --spe');
  await run.waitFor('--speed=');
  run.type('9');
  await run.waitFor('$ go far/; tool --speed=9');
});

test('bash 3 is told in one line that it gets no key', () => {
  // BASH_VERSINFO cannot be set, so the script reads another variable.
  const script = '"$(inkling complete --init bash | sed s/BASH_VERSINFO/OLD/g)"';
  const {stdout, stderr} = runWithoutTerminal(`OLD=3 bash --norc -ic 'eval "$1"; bind -X' bash ${script}`);
  expect(stdout).toBe('');
  expect(stderr.split('\n').filter(line => line.includes('inkling'))).toEqual([
    expect.stringContaining('needs bash 4'),
  ]);
});

test('bash finds its cursor in a locale where it counts bytes', async context => {
  const inputrc = 'set input-meta on\nset output-meta on\nset convert-meta off\n';
  const run = await start(context, 'bash', {env: {LANG: 'C'}, files: {'.inputrc': inputrc}});
  run.type('show éé far/awend');
  await run.press('left', 'left', 'left', 'ctrl-space');
  await run.waitFor('far/away');
  run.type('the-\r');
  await run.waitFor('<éé><far/away><the-end>');
});

test("fish's completions for git get no chance to run a substitution", async context => {
  requirePrograms(context, 'git');
  const line = 'git -C (touch ran) checkout far/aw';
  const run = await start(context, 'fish');
  await completeAfter(run, line);
  await run.waitFor('far/away');
  expect(await run.beside(`${completeCommand(line, 'fish')}; ls ran`)).toMatch(/far\/away \n$/);
});
