import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {expectHostileNamesThrough, hostileFiles, orchard, shells, startShell, takeAllOnCtrlA} from './prompt.js';

const viMode = {
  bash: 'set -o vi',
  zsh: 'bindkey -v',
  fish: 'set -g fish_key_bindings fish_vi_key_bindings; fish_vi_key_bindings',
  nushell: '$env.config.edit_mode = "vi"',
};

describe.for(['bash', "bash with bash 3's keys", 'zsh', 'fish', 'nushell'])('%s', shell => {
  test('CTRL-T inserts any file name intact and unrun', async context => {
    const prompt = await startShell(context, shell, {
      files: hostileFiles,
      variables: {FZF_CTRL_T_OPTS: takeAllOnCtrlA},
    });
    await prompt.type('show ');
    await expectHostileNamesThrough(prompt, 'ctrl-t');
  });

  test('CTRL-T takes its own command and options, and inserts at the cursor', async context => {
    const prompt = await startShell(context, shell, {
      files: {'../options': '\uFEFF--footer=FROM-FILE\r\n--header=LOST # no line break'},
      env: {FZF_DEFAULT_COMMAND: 'echo wrong', FZF_DEFAULT_OPTS_FILE: '../options'},
      variables: {FZF_CTRL_T_COMMAND: 'echo kiwi; echo lime', FZF_CTRL_T_OPTS: '--header=FROM-KEY'},
    });
    await prompt.type('show é  z');
    await prompt.run.press('left', 'left');
    const screen = await prompt.open('ctrl-t', '2/2');
    expect(screen.match(/FROM-\w+|LOST/g)).toEqual(['FROM-KEY', 'FROM-FILE']);
    await prompt.choose('lim');
    await prompt.type('y');
    await prompt.enter('[é][lime][y][z]');
  });

  test.for(['ctrl-t', 'ctrl-r', 'alt-c'])('aborting %s leaves the line as it was', async (key, context) => {
    const prompt = await startShell(context, shell, {files: orchard});
    await prompt.execute('show kept', '[kept]');
    await prompt.type('show kept ');
    await prompt.open(key, /\d+\/[1-9]/);
    await prompt.close('ctrl-c');
    await prompt.type('on');
    await prompt.enter('[kept][on]');
  });

  test('ALT-C changes the folder and keeps what was typed', async context => {
    const prompt = await startShell(context, shell, {files: {...orchard, '-a $(b)\nc/inside': ''}});
    await prompt.type('show ');
    await prompt.open('alt-c', '5/5');
    await prompt.choose('$(b');
    await prompt.waitForLine('show');
    await prompt.type('*');
    await prompt.enter('[inside]');
  });

  test('CTRL-R lists each command once, newest first, and does not run the choice', async context => {
    const prompt = await startShell(context, shell);
    for (const word of ['lion', 'tiger', 'lion', 'zebra']) await prompt.execute(`show ${word}`, `[${word}]`);
    await prompt.run.press('ctrl-l');
    await prompt.run.until('a clear screen', () => prompt.run.screen().length === 1);
    const screen = await prompt.open('ctrl-r', '3/3');
    expect(screen.match(/lion|tiger|zebra/g)).toEqual(['tiger', 'lion', 'zebra']);
    await prompt.choose('tig');
    await prompt.waitForLine('show tiger');
    await prompt.type(' cub');
    await prompt.enter('[tiger][cub]');
  });

  test('CTRL-R brings back a command of several lines unchanged', async context => {
    const prompt = await startShell(context, shell);
    // fish drops a pasted tab. In the others it must not be taken for the indent of the list.
    const [indent, shown] = shell === 'fish' ? ['', ''] : ['\t', '   '];
    prompt.run.paste(`show "one\n${indent}two\n  7  three"`);
    await prompt.run.waitFor('three');
    await prompt.enter(`[one|${shown}two|  7  three]`);
    await prompt.run.press('ctrl-l');
    await prompt.run.until('a clear screen', () => prompt.run.screen().length === 1);
    await prompt.open('ctrl-r', '1/1');
    await prompt.close('enter');
    await prompt.enter(`[one|${shown}two|  7  three]`);
  });
});

describe.for(['bash', 'zsh', 'fish', 'nushell'])('%s', shell => {
  test('the keys work in vi mode', async context => {
    const prompt = await startShell(context, shell, {files: orchard, before: viMode[shell]});
    await prompt.type('show ');
    await prompt.open('alt-c', '4/4');
    await prompt.choose('two');
    await prompt.waitForLine('show');
    await prompt.open('ctrl-t', '1/1');
    await prompt.close('enter');
    await prompt.enter('[fig.c]');
  });

  test('loading twice prints nothing, and FZF_CTRL_R_COMMAND only a warning', async context => {
    const twice = await startShell(context, shell, {after: shells[shell].load});
    expect(twice.run.screen()).toEqual(['$']);
    const warned = await startShell(context, shell, {variables: {FZF_CTRL_R_COMMAND: 'ls'}});
    expect(warned.run.screen()).toEqual([expect.stringMatching(/^inkling: FZF_CTRL_R_COMMAND is ignored/), '$']);
  });

  test('an options file in UTF-16 is read', async context => {
    const files = {...orchard, '../options': Buffer.from('\uFEFF--header=GRÜN\r\n', 'utf16le')};
    const prompt = await startShell(context, shell, {files, env: {FZF_DEFAULT_OPTS_FILE: '../options'}});
    expect(await prompt.open('ctrl-t', '10/10')).toContain('GRÜN');
  });

  test('an empty command leaves its key as it was', async context => {
    const prompt = await startShell(context, shell, {variables: {FZF_CTRL_T_COMMAND: ''}});
    await prompt.type('show ab');
    await prompt.run.press('left', 'ctrl-t');
    await prompt.waitForLine('show ba');
  });

  test('what `become` prints is inserted line by line', async context => {
    const variables = {FZF_CTRL_T_OPTS: '--bind "enter:become(echo a b; echo c)"'};
    const prompt = await startShell(context, shell, {files: orchard, variables});
    await prompt.type('show ');
    await prompt.open('ctrl-t');
    await prompt.close('enter');
    await prompt.enter('[a b][c]');
  });
});

describe.for(['bash', 'zsh'])('%s', shell => {
  test('aliases and strict options neither break the script nor are changed by it', async context => {
    const strict = shell === 'bash' ? 'set -u; IFS=:' : 'setopt nounset ksh_arrays sh_word_split rc_quotes; IFS=:';
    const state = 'set -o; alias; shopt 2>/dev/null';
    const prompt = await startShell(context, shell, {
      files: orchard,
      before: `${strict}; alias read=false local=false awk=false\n{ ${state}; } >~/before`,
      after: `{ ${state}; } >~/after`,
    });
    await prompt.execute('cmp ~/before ~/after && show same', '[same]');
    await prompt.type('show sub/dat**');
    await prompt.open('tab', ' 1/');
    await prompt.close('enter');
    await prompt.open('ctrl-t');
    await prompt.choose('apple');
    await prompt.enter('[sub/deep/date.md][apple.txt]');
    await prompt.open('ctrl-r', '2/2');
  });

  test('ALT-C runs cd as a command line, without resolving links', async context => {
    const prompt = await startShell(context, shell, {files: orchard, before: 'ln -s sub/deep link'});
    await prompt.open('alt-c');
    await prompt.choose('link');
    await prompt.run.waitFor(`$ builtin cd -- ${prompt.run.scratch.cwd}/w/link\n$`);
  });

  test('ALT-C keeps a link that is in the path already', async context => {
    const prompt = await startShell(context, shell, {files: {'real/inner/': ''}, after: 'ln -s real link; cd link'});
    await prompt.open('alt-c', '1/1');
    await prompt.close('enter');
    await prompt.run.waitFor(`$ builtin cd -- ${prompt.run.scratch.cwd}/w/link/inner\n$`);
  });

  test('in CTRL-R, a query that is printed becomes the line', async context => {
    const prompt = await startShell(context, shell, {variables: {FZF_CTRL_R_OPTS: '--bind ctrl-y:print-query'}});
    await prompt.execute('show old', '[old]');
    await prompt.type('show new');
    await prompt.open('ctrl-r', '0/1');
    prompt.run.type('er');
    await prompt.close('ctrl-y');
    await prompt.enter('[newer]');
  });
});

test('in bash, shift-delete removes every copy of a command from the history and its file', async context => {
  const prompt = await startShell(context, 'bash', {
    files: {'../.bash_history': 'show secret\nshow lion\nshow secret\n'},
    before: 'shopt -s histappend',
  });
  await prompt.open('ctrl-r', '2/2');
  await prompt.open('shift-delete', '1/2');
  await prompt.close('ctrl-c');
  prompt.run.type('exit\r');
  await prompt.run.ending();
  expect(readFileSync(`${prompt.run.scratch.cwd}/.bash_history`, 'utf8')).toBe('show lion\nexit\n');
});

describe('fish', () => {
  test.for([
    {typed: 'show --in=sub/dat', gives: '[--in=sub/deep/date.md]'},
    {typed: 'show -Isub/dat', gives: '[-Isub/deep/date.md]'},
    {typed: 'show $place/dat', gives: '[sub/deep/date.md]'},
    {typed: 'show "two words/fig', gives: '[two words/fig.c]'},
    {typed: 'show two\\ words/fig', gives: '[two words/fig.c]'},
    {typed: 'show -- -x=', gives: '[--][-x=y]'},
  ])('CTRL-T after $typed gives $gives', async ({typed, gives}, context) => {
    const prompt = await startShell(context, 'fish', {files: {...orchard, '-x=y': ''}, variables: {place: 'sub'}});
    await prompt.type(typed);
    await prompt.open('ctrl-t', ' 1/');
    await prompt.close('enter');
    await prompt.enter(gives);
  });

  test('in CTRL-R, alt-t cycles through the date, nothing and the seconds', async context => {
    const prompt = await startShell(context, 'fish');
    await prompt.execute('show lion', '[lion]');
    await prompt.open('ctrl-r', /▌ \d{10} +show lion/);
    await prompt.open('alt-t', /▌ \d{4}-\d\d-\d\d .* show lion/);
    await prompt.open('alt-t', /▌ show lion/);
  });

  test('in CTRL-R, shift-delete forgets a command and alt-enter indents one', async context => {
    const prompt = await startShell(context, 'fish');
    await prompt.execute('if   true;   show  lion;end', '[lion]');
    await prompt.execute('show secret', '[secret]');
    await prompt.open('ctrl-r', '2/2');
    await prompt.open('shift-delete', '1/2');
    await prompt.close('alt-enter');
    await prompt.run.waitFor(/^\$ if true\n +show lion\n +end$/m);
    await prompt.enter('[lion]');
    await prompt.execute('show (history search -c "sec"ret | count)', '[0]');
  });

  test('in CTRL-R, a wide terminal previews a command of several lines', async context => {
    const prompt = await startShell(context, 'fish', {size: [120, 40]});
    prompt.run.paste('show "one\ntwo"');
    await prompt.run.waitFor('two');
    await prompt.enter('[one|two]');
    await prompt.execute('show short', '[short]');
    expect(await prompt.open('ctrl-r', '2/2')).not.toContain('╭');
    await prompt.open('up', /│ two" +│/);
  });
});
