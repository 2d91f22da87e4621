import {mkdirSync, writeFileSync} from 'node:fs';
import {isInstalled} from '../test/support/programs.js';
import {projectPath} from '../test/support/scratch.js';
import {listFile, textTree} from './lists.js';
import type {Suite} from './run-suite.js';
import {firstScreen} from './screens.js';
import {withSession, type ScreenCheck} from './session.js';

const ITEMS = 1000;
const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';
const [CTRL_SPACE, CTRL_G] = ['\0', '\x07'];

const SHELLS = {
  bash: {setUp: `. ${BASH_COMPLETION}`, start: 'bash --rcfile "$ZDOTDIR/.zshrc" -i', needs: BASH_COMPLETION},
  zsh: {setUp: 'autoload compinit; compinit -u', start: 'zsh -d -i', needs: 'zsh'},
};

const hasItems: ScreenCheck = row => [0, 1].some(index => / [1-9]\d*\/\d+/.test(row(index)));

const timeUntil = (check: ScreenCheck, argv: readonly string[], input?: string): Promise<number> =>
  withSession({argv, cwd: textTree(ITEMS), input}, ({sinceStart}) => sinceStart(check));

/** Each command's first screen, beside that of the finder with no options but its layout. */
export function starting(inkling: string): Suite {
  const commands = async () => ({
    'files (ms)': await timeUntil(row => /\w/.test(row(3).slice(0, 80)), [inkling, 'files']),
    'grep (ms)': await timeUntil(row => row(0).includes('0/0'), [inkling, 'grep']),
    'menu (ms)': await timeUntil(row => row(2).includes('/'), [inkling, 'menu'], listFile('paths', ITEMS)),
  });
  async function plain() {
    const [start = NaN] = Object.values(await firstScreen([inkling]));
    return {'files (ms)': start, 'grep (ms)': start, 'menu (ms)': start};
  }
  return {
    title: 'First screen',
    contenders: [
      {name: 'command', measure: commands},
      {name: 'plain start', measure: plain},
    ],
    repeats: 3,
  };
}

/** From the key to the list, at the second press in a shell that has its usual completions. */
function timeOfKey(inkling: string, shell: keyof typeof SHELLS, line: string): Promise<number> {
  const {setUp, start} = SHELLS[shell];
  const folder = projectPath(`build/bench/${shell}`);
  mkdirSync(folder, {recursive: true});
  writeFileSync(`${folder}/.zshrc`, `${setUp}; eval "$('${inkling}' complete --init ${shell})"; PS1='$ '`);
  // An interactive shell ignores the signal that ends a run, so it is not the leader.
  const argv = ['env', `ZDOTDIR=${folder}`, `HOME=${folder}`, 'sh', '-c', `${start}; :`];
  const showsLine: ScreenCheck = row => row(0).trim() === `$ ${line}`.trim() && !hasItems(row);
  return withSession({argv, cwd: textTree(ITEMS)}, async ({sinceStart, afterKey}) => {
    await sinceStart(row => row(0).startsWith('$'));
    await afterKey(line, showsLine);
    await afterKey(CTRL_SPACE, hasItems);
    await afterKey(CTRL_G, showsLine);
    return afterKey(CTRL_SPACE, hasItems);
  });
}

/** `pick` and `complete`, as commands and from a shell's key. */
export function completing(inkling: string): Suite {
  const shells = (['bash', 'zsh'] as const).filter(shell => isInstalled(SHELLS[shell].needs));
  async function measure() {
    const figures: Record<string, number> = {
      'pick variables (ms)': await timeUntil(hasItems, [inkling, 'pick', 'variables']),
      'complete, after `cat` (ms)': await timeUntil(hasItems, [inkling, 'complete', '--shell=bash', '--line=cat ']),
    };
    for (const shell of shells) {
      for (const line of ['cat ', 'git st']) {
        figures[`The key in ${shell}, after \`${line.trim()}\` (ms)`] = await timeOfKey(inkling, shell, line);
      }
    }
    return figures;
  }
  return {title: 'Pickers and completion', contenders: [{name: 'inkling', measure}]};
}
