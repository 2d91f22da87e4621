import {existsSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {expectHostileNamesThrough, hostileFiles, orchard, shells, startShell, takeAllOnCtrlA} from './prompt.js';

const sshFiles = {
  '../.ssh/config': '\uFEFFHost quartz-web quartz-db # quartz-comment\r\n  HostName=quartz-real\r\nHost quartz-*\r\n',
  '../.ssh/config.d/more': 'host quartz-more',
  '../.ssh/known_hosts':
    '[quartz-old]:2222,quartz-db ssh-rsa AA\n|1|quartz= ssh-rsa AA\n@revoked quartz-gone ssh-rsa AA\n',
};

async function completeOnly(prompt, typed, key = 'tab') {
  await prompt.type(typed);
  await prompt.open(key, ' 1/');
  await prompt.close('enter');
}

describe.for(['bash', 'bash with bash-completion', 'zsh', 'nushell'])('** in %s', shell => {
  test.for([
    {typed: 'show sub/dat**', line: 'show sub/deep/date.md'},
    {typed: 'show x | show grap**', line: 'show x | show .hid/grape'},
    {typed: 'rmdir dee**', line: 'rmdir sub/deep/'},
    {typed: 'ssh me@quartz-we**', line: 'ssh me@quartz-web'},
    {typed: 'ssh -i appl**', line: 'ssh -i apple.txt'},
  ])('$typed becomes $line', async ({typed, line}, context) => {
    const prompt = await startShell(context, shell, {files: {...orchard, ...sshFiles}});
    await completeOnly(prompt, typed);
    await prompt.waitForLine(line);
  });

  test('hosts come from the files of ssh, each once', async context => {
    const prompt = await startShell(context, shell, {files: sshFiles});
    await prompt.type('ssh quartz**');
    const screen = await prompt.open('tab', ' 6/');
    expect(screen.match(/(?<=quartz-)\w+/g).sort()).toEqual(['db', 'gone', 'more', 'old', 'real', 'web']);
  });

  test('any file name arrives intact and unrun', async context => {
    const variables = {FZF_COMPLETION_OPTS: takeAllOnCtrlA};
    const prompt = await startShell(context, shell, {files: hostileFiles, variables});
    await prompt.type('show **');
    await expectHostileNamesThrough(prompt, 'tab');
  });

  test('kill gets process numbers, and a click on a title narrows the search', async context => {
    const prompt = await startShell(context, shell);
    // Nushell does not ask an external completer about its own `kill`.
    const kill = shell === 'nushell' ? '^kill' : 'kill';
    await prompt.type(`${kill} **`);
    const rows = (await prompt.open('tab', /PPID[^]*\d:\d\d/)).split('\n');
    const header = rows.findIndex(row => row.includes('PPID'));
    prompt.run.mouse('left-click', rows[header].indexOf(' PID') + 1, header);
    await prompt.run.waitFor(/^PID>/m);
    await prompt.choose(`'${process.pid}'`);
    await prompt.waitForLine(`${kill} ${process.pid}`);
  });

  test('aborting leaves the word as it was', async context => {
    const prompt = await startShell(context, shell, {files: orchard});
    await prompt.type('show sub/**');
    await prompt.open('tab');
    await prompt.close('ctrl-c');
    await prompt.type('x');
    await prompt.waitForLine('show sub/**x');
  });

  test('without the trigger, TAB is as before', async context => {
    const prompt = await startShell(context, shell, {files: orchard});
    await prompt.type('cat ber');
    await prompt.run.press('tab');
    await prompt.waitForLine('cat berry.txt');
  });
});

describe.for(['bash', 'bash with bash-completion', 'zsh'])('** in %s', shell => {
  test.for([
    {typed: 'show $place/dat**', gives: '[sub/deep/date.md]'},
    {typed: 'show ${place}/dat**', gives: '[sub/deep/date.md]'},
    {typed: 'show two\\ words/fig**', gives: '[two words/fig.c]'},
    {typed: 'show "two words/fig**', gives: '[two words/fig.c]'},
    {typed: "show 'two words/fig**", gives: '[two words/fig.c]'},
    {typed: 'A=b show appl**', gives: '[apple.txt]'},
  ])('$typed gives $gives', async ({typed, gives}, context) => {
    const prompt = await startShell(context, shell, {files: orchard, variables: {place: 'sub'}});
    await completeOnly(prompt, typed);
    await prompt.enter(gives);
  });

  test('unset offers exported variables only', async context => {
    const prompt = await startShell(context, shell, {env: {ZOO_LION: '1'}, variables: {ZOO_TIGER: '2'}});
    await completeOnly(prompt, 'unset ZOO_**');
    await prompt.waitForLine('unset ZOO_LION');
  });

  test('~ is the home folder', async context => {
    const prompt = await startShell(context, shell, {files: orchard});
    await completeOnly(prompt, 'show ~/w/sub/deep/date.md**');
    await prompt.enter(`[${prompt.run.scratch.cwd}/w/sub/deep/date.md]`);
  });

  test.for(['$(touch ran)/**', '`touch ran`/**', '${x:=ran}/**'])(
    '%s opens and runs nothing',
    async (word, context) => {
      const prompt = await startShell(context, shell, {files: orchard});
      await prompt.type(`show ${word}`);
      await prompt.run.press('tab');
      await prompt.type('!');
      await prompt.waitForLine(`show ${word}!`);
      expect(existsSync(`${prompt.run.scratch.cwd}/w/ran`)).toBe(false);
    },
  );

  test('an empty trigger makes every TAB open the finder', async context => {
    const prompt = await startShell(context, shell, {files: orchard, variables: {FZF_COMPLETION_TRIGGER: ''}});
    await prompt.type('show ');
    await prompt.open('tab', '10/10');
    await prompt.choose('apple');
    await prompt.enter('[apple.txt]');
  });

  test("the user's list of hosts and old-style completion function are used", async context => {
    const prompt = await startShell(context, shell, {
      before: '__fzf_list_hosts() { echo own-host; }',
      after: `_fzf_complete_show() { _fzf_complete '--tac --header="A B"' "$@" < <(__fzf_list_hosts); }
        ${shell === 'zsh' ? '' : 'complete -F _fzf_complete_show show'}`,
    });
    await prompt.type('show **');
    expect(await prompt.open('tab', '1/1')).toContain('A B');
    await prompt.close('enter');
    await prompt.enter('[own-host]');
  });
});

describe('bash', () => {
  test.for([
    {typed: 'inkling --lay', line: 'inkling --layout'},
    {typed: 'inkling --layout=reverse-l', line: 'inkling --layout=reverse-list'},
    {typed: 'fzf-tmux --scheme h', line: 'fzf-tmux --scheme history'},
    {typed: 'vim zo', before: 'complete -W "zoo lion" vim', line: 'vim zoo'},
    {typed: 'vim su', before: 'complete -d vim', line: 'vim sub/'},
    {typed: 'vim x', before: `complete -C 'echo xylophone #' vim`, line: 'vim xylophone'},
    {typed: 'show x', before: '_all() { COMPREPLY=(xenon); }; complete -D -F _all', line: 'show xenon'},
  ])('TAB after $typed gives $line', async ({typed, before, line}, context) => {
    const prompt = await startShell(context, 'bash', {files: orchard, before, after: shells.bash.load});
    await prompt.type(typed);
    await prompt.run.press('tab');
    await prompt.waitForLine(line);
  });

  test.for([
    {command: 'tar', typed: '--wildcards-m', completed: '--wildcards-match-slash'},
    {command: 'apt-get', typed: 'dist-up', completed: 'dist-upgrade'},
    {command: 'find', typed: '-maxd', completed: '-maxdepth'},
  ])("bash-completion's $command is loaded on demand, and ** still works", async (row, context) => {
    const prompt = await startShell(context, 'bash with bash-completion', {files: orchard});
    await prompt.type(`${row.command} ${row.typed}`);
    await prompt.run.press('tab');
    await prompt.waitForLine(`${row.command} ${row.completed}`);
    await completeOnly(prompt, 'grap**');
    await prompt.waitForLine(`${row.command} ${row.completed} .hid/grape`);
  });

  test('_fzf_setup_completion refuses an unknown kind', async context => {
    const prompt = await startShell(context, 'bash');
    await prompt.execute('_fzf_setup_completion colour show; show $?', '[1]');
  });
});

test('zsh completes the first word in its ordinary way, and falls back on the earlier widget', async context => {
  const before = 'mine() { LBUFFER+=MINE; }; zle -N mine; bindkey "^I" mine';
  const prompt = await startShell(context, 'zsh', {before, after: shells.zsh.load});
  await prompt.type('true; sho**');
  await prompt.run.press('tab');
  await prompt.waitForLine('true; sho**MINE');
});

describe('SHIFT-TAB in fish', () => {
  test.for([
    {typed: 'show two', line: 'show two\\ words/'},
    {typed: 'show ~/w/sub/ch', line: 'show ~/w/sub/cherry.md'},
    {typed: 'show $fish_greet', line: 'show $fish_greeting'},
    {typed: 'show two*', line: 'show two\\ words/'},
    {typed: 'show **.c', line: 'show two\\ words/fig.c'},
    {typed: 'sudo A=b own ', line: 'sudo A=b own own $x'},
  ])('$typed becomes $line', async ({typed, line}, context) => {
    const after = `function _fzf_complete_own; echo $argv '$x' | _fzf_complete --no-multi -- $argv; end`;
    const prompt = await startShell(context, 'fish', {files: orchard, after});
    await completeOnly(prompt, typed, 'shift-tab');
    await prompt.waitForLine(line);
  });

  test.for(['', '*'])('any file name arrives intact and unrun after "%s"', async (word, context) => {
    const variables = {FZF_COMPLETION_OPTS: takeAllOnCtrlA, FZF_EXPANSION_OPTS: takeAllOnCtrlA};
    const prompt = await startShell(context, 'fish', {files: hostileFiles, variables});
    await prompt.type(`show ${word}`);
    await expectHostileNamesThrough(prompt, 'shift-tab');
  });
});

describe('nushell', () => {
  test('FZF_COMPLETERS supplies candidates, options and a filter', async context => {
    const before = `$env.FZF_COMPLETERS = {show: {|word, words|
      {candidates: ['11 lion' '22 tiger'], opts: ['--header=ZOO'], post: {|line| $line | split words | first}}}}`;
    const prompt = await startShell(context, 'nushell', {before});
    await prompt.type('show tig**');
    expect(await prompt.open('tab', '1/2')).toContain('ZOO');
    await prompt.close('enter');
    await prompt.enter('[22]');
  });

  test('other requests go to the earlier completer', async context => {
    const before = '$env.config.completions.external.completer = {|spans| [zookeeper] }';
    const prompt = await startShell(context, 'nushell', {before, after: shells.nushell.load});
    await prompt.type('show zo');
    await prompt.run.press('tab');
    await prompt.waitForLine('show zookeeper');
  });
});

test.for([
  {trigger: ';', typed: ';'},
  {trigger: ';', typed: '\\;'},
  {trigger: '&', typed: '\\&'},
  {trigger: '[', typed: '['},
  {trigger: '`', typed: '`'},
  {trigger: '`', typed: '\\`'},
])('in zsh the trigger $trigger, typed as $typed, is no part of the query', async ({trigger, typed}, context) => {
  const prompt = await startShell(context, 'zsh', {
    variables: {FZF_COMPLETION_TRIGGER: trigger},
    env: {LION_KING: '1'},
  });
  await prompt.type(`echo a; B=c unset LIONKI${typed}`);
  await prompt.open('tab', / 1\/\d+/);
  await prompt.close('enter');
  await prompt.waitForLine('echo a; B=c unset LION_KING');
});

test.for([
  {typed: 'cd s', gives: 'cd sub/'},
  {typed: 'unset LION_K', gives: 'unset LION_KING'},
  {typed: 'unalias s', gives: 'unalias short'},
])('in bash with no earlier completion, TAB turns $typed into $gives', async ({typed, gives}, context) => {
  const files = {'sub/': '', 'some-file': ''};
  const prompt = await startShell(context, 'bash', {files, env: {LION_KING: '1'}, before: 'alias short=ls'});
  await prompt.type(typed);
  await prompt.run.press('tab');
  await prompt.waitForLine(gives);
});

test("fish's descriptions stand in a column, with their quotes", async context => {
  const before = String.raw`complete -c show -f -a go -d "it's short"; complete -c show -f -a 'goes-a-long-way\tlong'`;
  const prompt = await startShell(context, 'fish', {before});
  await prompt.type('show go');
  const screen = await prompt.open('shift-tab', '2/2');
  expect(screen).toContain("go               it's short");
  expect(screen).toContain('goes-a-long-way  long');
});
