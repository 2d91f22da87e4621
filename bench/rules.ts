import {mkdirSync, writeFileSync} from 'node:fs';
import {isInstalled} from '../test/support/programs.js';
import {projectPath} from '../test/support/scratch.js';
import {textTree} from './lists.js';
import {withSession, type Sight} from './session.js';
import type {Contender, Suite} from './table.js';

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';
const FIGURE = 'First screen (ms)';

const SHELLS = {
  bash: {setUp: `. ${BASH_COMPLETION}`, start: 'bash --rcfile "$ZDOTDIR/.zshrc" -i', needs: BASH_COMPLETION},
  zsh: {setUp: 'autoload compinit; compinit -u', start: 'zsh -d -i', needs: 'zsh'},
};

const hasItems: Sight = row => [0, 1].some(index => / [1-9]\d*\/\d+/.test(row(index)));

/** From the key to the list, at the second press in a shell that has its usual completions. */
function pressing(inkling: string, shell: keyof typeof SHELLS, line: string, cwd: string): Contender {
  const {setUp, start} = SHELLS[shell];
  const folder = projectPath(`build/bench/${shell}`);
  mkdirSync(folder, {recursive: true});
  writeFileSync(`${folder}/.zshrc`, `${setUp}; eval "$('${inkling}' complete --init ${shell})"; PS1='$ '`);
  // An interactive shell ignores the signal that ends a run, so it is not the leader.
  const argv = ['env', `ZDOTDIR=${folder}`, `HOME=${folder}`, 'sh', '-c', `${start}; :`];
  const showsLine: Sight = row => row(0).trim() === `$ ${line}`.trim() && !hasItems(row);
  const measure = () =>
    withSession({argv, cwd}, async ({sinceStart, afterKey}) => {
      await sinceStart(row => row(0).startsWith('$'));
      await afterKey(line, showsLine);
      await afterKey('\0', hasItems);
      await afterKey('\x07', showsLine);
      return {[FIGURE]: await afterKey('\0', hasItems)};
    });
  return {name: `${shell}: ${line.trim()}`, measure};
}

/** `pick` and `complete` beside `files`, as commands and from a shell's key. */
export function completing(inkling: string): Suite {
  const cwd = textTree(1000);
  const command = (name: string, ...args: string[]): Contender => ({
    name,
    measure: () =>
      withSession({argv: [inkling, name, ...args], cwd}, async ({sinceStart}) => ({
        [FIGURE]: await sinceStart(hasItems),
      })),
  });
  const shells = (['bash', 'zsh'] as const).filter(shell => isInstalled(SHELLS[shell].needs));
  return {
    title: 'Pickers and completion',
    contenders: [
      command('files'),
      command('pick', 'variables'),
      command('complete', '--shell', 'bash', '--line', 'cat '),
      ...shells.flatMap(shell => ['cat ', 'git st'].map(line => pressing(inkling, shell, line, cwd))),
    ],
  };
}
