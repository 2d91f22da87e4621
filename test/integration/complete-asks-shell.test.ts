import {describe, expect, test} from 'vitest';
import {fakePrograms, MAKE_REPOSITORY, RULES} from '../support/complete.js';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';

// Ctrl-t prints the line with its cursor, and empties it.
const shells = {
  bash: {
    needs: ['bash', BASH_COMPLETION],
    start: 'bash --norc -i',
    rc: String.raw`. ${BASH_COMPLETION}
report() { echo "[${'$'}{READLINE_LINE:0:READLINE_POINT}▏${'$'}{READLINE_LINE:READLINE_POINT}]"; READLINE_LINE=; }
bind -x '"\C-t": report'
complete -W 'start status' tool
complete -W 'key= other' -o nospace pairs
complete -W 'a.c a.h' -X '*.h' -P '<' -S '>' wrapped
complete -C 'echo external; :' asks
_host() { [[ $3 == : ]] && COMPREPLY=($(compgen -W 'remote' -- "$2")); }; complete -F _host copy
_member() { compopt -o filenames; COMPREPLY=('in archive'); }; complete -F _member member
_described() { COMPREPLY=('launch  (a verb of tool)' 'land    (come down)'); }; complete -F _described verbs
_marks() { touch asked; COMPREPLY=(marked); }; complete -F _marks marks
_hangs() { echo hanging >/dev/tty; sleep 600; }; complete -F _hangs hangs`,
  },
  zsh: {
    needs: ['zsh'],
    start: 'zsh -d -i',
    rc: String.raw`bindkey -e; autoload compinit; compinit -u -D
zstyle ':completion:*' matcher-list '' 'm:{A-Z}={a-z}'; zstyle ':completion:*' menu select
report() { zle -I; print -r -- "[$LBUFFER▏$RBUFFER]"; BUFFER=; }; zle -N report; bindkey '^T' report
_tool() { compadd start status }; compdef _tool tool
_pairs() { compadd -S = key; compadd -S '' other }; compdef _pairs pairs
_wrapped() { compadd -P '<' -S '>' a.c }; compdef _wrapped wrapped
_host() { compset -P '*:' && compadd remote }; compdef _host copy
_member() { compadd 'in archive' }; compdef _member member
_described() { local -a all=('launch:a verb of tool' 'land:come down'); _describe verb all }; compdef _described verbs
_marks() { touch asked; compadd marked }; compdef _marks marks
_hangs() { echo hanging >/dev/tty; sleep 600 }; compdef _hangs hangs`,
  },
};

const files = {
  ...fakePrograms,
  'statuary.txt': '',
  Makefile: 'documents:\n\t@:\ninstall:\n\t@:\n',
  'documents/deep/pebble.txt': '',
  'package.json': '{"scripts": {"bundle": "true"}}',
  'pages/man1/quokka.1': '.TH QUOKKA 1\n',
};

async function start(context, shell, more = {}) {
  const {needs, start, rc} = shells[shell];
  requirePrograms(context, ...needs, 'git', 'make');
  const setUp = `${rc}\nalias g=git t=tool\neval "$(inkling complete --init ${shell})"\nPS1='$ '`;
  const run = runInTerminal(
    `${MAKE_REPOSITORY}; git tag v1.0-final; export MANPATH=~/pages
    PROMPT_COMMAND='unset PROMPT_COMMAND; . ~/.zshrc' exec ${start} >/dev/tty 2>&1`,
    {size: [100, 30], files: {...files, '.zshrc': setUp, ...more}},
  );
  const lastRow = () => run.screen().findLast(row => row !== '') ?? '';
  const showsLine = line => run.until(`the line ${line}`, () => lastRow() === `$ ${line}`.trim());
  await showsLine('');

  /** Types a line in which `▏` may mark the cursor, and presses a key. */
  async function press(key, marked) {
    const [before, after = ''] = marked.split('▏');
    run.type(before + after);
    await showsLine(before + after);
    await run.press(...Array(after.length).fill('left'), key);
  }
  /** Waits until the line is this one, cursor and spaces included, and empties it. */
  async function expectLine(marked) {
    await showsLine(marked.replace('▏', ''));
    await run.press('ctrl-t');
    await showsLine('');
    expect(run.screen().findLast(row => row.startsWith('['))).toBe(`[${marked}]`);
  }
  return {run, press, expectLine};
}

describe.each(Object.keys(shells))('in %s', shell => {
  test('where TAB has one answer, the key gives the same line', async context => {
    const {press, expectLine} = await start(context, shell);
    for (const {turns, into, ...only} of [
      // The key goes first, so it is also what loads each completion.
      {turns: 'git cherry-p', into: 'git cherry-pick ▏'},
      {turns: 'git log feature/o', into: 'git log feature/one ▏'},
      {turns: 'git log main..feature/o', into: 'git log main..feature/one ▏'},
      {turns: 'git checkout v1.0-f', into: 'git checkout v1.0-final ▏'},
      {turns: 'git commit -m "fix(x): y" --amen', into: 'git commit -m "fix(x): y" --amend ▏'},
      {turns: 'git log --pretty=onel', into: 'git log --pretty=oneline ▏'},
      {turns: 'git log --prett', into: 'git log --pretty=▏'},
      {turns: 'make docum', into: 'make documents ▏'},
      {turns: 'man quok', into: 'man quokka ▏'},
      {turns: 'A=1 tool statu', into: 'A=1 tool status ▏'},
      {turns: 'echo é | tool "statu', into: 'echo é | tool "status" ▏'},
      {turns: 'tool statu▏ end', into: 'tool status▏ end', zsh: 'tool status ▏ end'},
      {turns: 'pairs k', into: 'pairs key=▏'},
      {turns: 'wrapped ', into: 'wrapped <a.c> ▏', zsh: 'wrapped <a.c>▏'},
      {turns: 'copy host:re', into: 'copy host:remote ▏'},
      {turns: 'member in', into: 'member in\\ archive ▏'},
      {turns: "member 'in", into: "member 'in archive' ▏"},
      {turns: 'pairs ot', into: 'pairs other▏'},
      ...(shell === 'bash'
        ? [{turns: 'asks e', into: 'asks external ▏'}]
        : [{turns: 'verbs LAU', into: 'verbs launch ▏'}]),
    ]) {
      for (const key of ['ctrl-space', 'tab']) {
        await press(key, turns);
        await expectLine(only[shell] ?? into);
      }
    }
  });

  test('the key goes on where TAB gives up', async context => {
    const {press, expectLine} = await start(context, shell);
    for (const {turns, into} of [
      {turns: 'g cherry-p', into: 'g cherry-pick ▏'},
      {turns: 'g switch one', into: 'g switch feature/one ▏'},
      {turns: 'sudo tool statu', into: 'sudo tool status ▏'},
      {turns: 'cat pebb', into: 'cat documents/deep/pebble.txt ▏'},
      {turns: 'cat documents/de/', into: 'cat documents/deep/▏'},
      {turns: 'tool pebb', into: 'tool documents/deep/pebble.txt ▏'},
      {turns: 'npm run bun', into: 'npm run bundle ▏'},
    ]) {
      await press('ctrl-space', turns);
      await expectLine(into);
    }
  });

  test('several answers are listed with their descriptions, and several can be chosen', async context => {
    const {run, press, expectLine} = await start(context, shell);
    await press('ctrl-space', 'verbs la');
    await run.waitFor(/launch +a verb of tool/);
    await run.waitFor(/land +come down/);
    run.type('u');
    await run.waitFor('1/2');
    await run.press('enter');
    await expectLine('verbs launch ▏');
    await press('ctrl-space', 'tool ');
    await run.waitFor('2/2');
    await run.press('tab', 'tab', 'enter');
    await expectLine('tool start status ▏');
  });

  test('where the shell has only paths, they are searched recursively', async context => {
    const {run, press, expectLine} = await start(context, shell);
    await press('ctrl-space', 'cat documents/');
    await run.waitFor('deep/pebble.txt');
    await run.press('esc');
    await expectLine('cat documents/▏');
  });

  test('strict options of the shell change nothing', async context => {
    const {run, press, expectLine} = await start(context, shell);
    const strict = {bash: 'set -uf; shopt -s failglob', zsh: 'setopt no_unset ksh_arrays sh_word_split glob_subst'};
    run.type(`${strict[shell]}; echo ready$?\r`);
    await run.waitFor(/ready0\n\$/);
    await press('ctrl-space', 't statu');
    await expectLine('t status ▏');
    await press('ctrl-space', 'tool pebb');
    await expectLine('tool documents/deep/pebble.txt ▏');
  });

  test('the man page has the options that the shell has not', async context => {
    const {run, press, expectLine} = await start(context, shell);
    run.type('PATH=~/fakes:$PATH; echo ready$?\r');
    await run.waitFor(/ready0\n\$/);
    await press('ctrl-space', 'frob --verb');
    await expectLine('frob --verbose ▏');
  });

  test("the shell is not asked about a substitution, nor where a user's rule holds", async context => {
    const rules = `rule = [{command = "marks own", source = "echo mine"}]`;
    const {run, press, expectLine} = await start(context, shell, {[RULES]: rules});
    for (const line of ['marks $(touch ran)', 'marks "`touch ran`"', "marks '$(touch ran)'", 'marks <(touch ran)']) {
      await press('ctrl-space', `${line} pebb`);
      await expectLine(`${line} documents/deep/pebble.txt ▏`);
    }
    await press('ctrl-space', 'marks pebb▏ $(touch ran)');
    await expectLine('marks documents/deep/pebble.txt ▏ $(touch ran)');
    await press('ctrl-space', 'marks own ');
    await expectLine('marks own mine ▏');
    expect(await run.beside('ls asked ran')).toBe('');
    await press('ctrl-space', 'marks m');
    await expectLine('marks marked ▏');
    expect(await run.beside('ls asked')).toBe('asked\n');
  });

  test('ctrl-c ends a completion that hangs, and the key still works', async context => {
    const {run, press, expectLine} = await start(context, shell);
    await press('ctrl-space', 'hangs ');
    await run.until('the sleep', () => run.processes().some(({name}) => name === 'sleep'));
    await run.press('ctrl-c');
    await run.until('only the shell to be left', () => run.processes().length === 1);
    await run.press('ctrl-u', 'ctrl-l');
    await press('ctrl-space', 'tool statu');
    await expectLine('tool status ▏');
  });
});
