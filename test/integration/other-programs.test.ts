// Programs that were written for fzf, as Debian installs them. `--footer` is an option that Debian's fzf lacks, so a
// footer on the screen shows that ours is the one that runs.
import {describe, expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';
import {orchard, startShell} from './prompt.js';

const EXAMPLES = '/usr/share/doc/fzf/examples';
const env = {FZF_DEFAULT_OPTS: '--footer=OURS'};

describe.for([
  {shell: 'bash', after: ''},
  {shell: 'zsh', after: ''},
  {shell: 'fish', after: 'fzf_key_bindings'},
])("Debian's key bindings for $shell", ({shell, after}) => {
  test('CTRL-T, ALT-C and CTRL-R work', async context => {
    const bindings = `${EXAMPLES}/key-bindings.${shell}`;
    requirePrograms(context, bindings);
    const prompt = await startShell(context, shell, {files: orchard, env, load: `source ${bindings}`, after});
    await prompt.open('alt-c', 'OURS');
    await prompt.choose('two');
    await prompt.type('show ');
    await prompt.open('ctrl-t', '1/1');
    await prompt.close('enter');
    await prompt.enter('[fig.c]');
    await prompt.execute('show last', '[last]');
    await prompt.open('ctrl-r');
    await prompt.choose('fig.c');
    await prompt.waitForLine('show fig.c');
  });
});

describe('the Vim plugin', () => {
  function startVim(context, command) {
    requirePrograms(context, 'vim', `${EXAMPLES}/fzf.vim`);
    const files = {
      ...orchard,
      'berry.txt': 'inside the berry\n',
      '.vimrc': `set nocompatible\nsource ${EXAMPLES}/fzf.vim`,
    };
    const run = runInTerminal('vim -u .vimrc -i NONE -n >/dev/tty', {size: [90, 40], files, env});
    run.type(`:${command}\r`);
    return run;
  }

  test(':FZF opens the chosen file', async context => {
    const run = startVim(context, 'FZF');
    await run.waitFor('OURS');
    run.type("'berry");
    await run.waitFor(/ 1\/\d/);
    await run.press('enter');
    expect((await run.waitFor('inside the berry'))[0]).toBe('inside the berry');
  });

  test.for([
    "fzf#run({'source': ['lion', 'tiger'], 'sink': {line -> setline(1, 'got ' . line)}})",
    "fzf#run(fzf#wrap({'source': 'echo lion; echo tiger', 'sink': {line -> setline(1, 'got ' . line)}}))",
  ])('%s hands the choice to its sink', async (call, context) => {
    const run = startVim(context, `call ${call}`);
    await run.waitFor('OURS');
    await run.waitFor('2/2');
    await run.press('ctrl-k', 'enter');
    expect((await run.waitFor('got tiger'))[0]).toBe('got tiger');
  });
});

describe("Neovim's terminal", () => {
  function startNeovim(context, command) {
    requirePrograms(context, 'nvim', `${EXAMPLES}/fzf.vim`);
    const files = {...orchard, 'berry.txt': 'inside the berry\n', 'init.vim': `source ${EXAMPLES}/fzf.vim\n${command}`};
    return runInTerminal('nvim -u init.vim -i NONE -n >/dev/tty', {size: [90, 40], files, env});
  }

  test(':FZF opens the chosen file', async context => {
    const run = startNeovim(context, 'autocmd VimEnter * ++nested FZF');
    await run.waitFor('OURS');
    run.type("'berry");
    await run.waitFor(/ 1\/\d/);
    await run.press('enter');
    expect((await run.waitFor('inside the berry'))[0]).toBe('inside the berry');
  });

  test('its answer to a preview that asks for a colour is not typed', async context => {
    const ask = String.raw`printf "\033]11;?\007\033[c" >/dev/tty; echo asked`;
    const run = startNeovim(
      context,
      `let $ASK = '${ask}'\nterminal seq 30 | inkling --preview 'eval "$ASK"'\nstartinsert`,
    );
    await run.waitFor('asked');
    run.type('17');
    await run.waitFor(/ 1\/30.*\n> 17 /);
  });
});

test('zoxide query -i prints the chosen folder', async context => {
  requirePrograms(context, 'zoxide');
  const run = runInTerminal(`zoxide add sub && zoxide add 'two words' && zoxide query -i`, {
    size: [120, 30],
    files: orchard,
  });
  await run.waitFor('2/2');
  run.type("'words");
  await run.waitFor('1/2');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: `${run.scratch.cwd}/two words\n`, leftOn: []});
});
