import bashCompletion from '../../shell/bash/completion.bash?raw';
import bashEarlierCompletion from '../../shell/bash/earlier-completion.bash?raw';
import bashFrame from '../../shell/bash/frame.bash?raw';
import bashHistory from '../../shell/bash/history.bash?raw';
import bash3Keys from '../../shell/bash/keys-bash3.bash?raw';
import bashKeys from '../../shell/bash/keys.bash?raw';
import bashSetup from '../../shell/bash/setup.bash?raw';
import completion from '../../shell/common/completion.sh?raw';
import finder from '../../shell/common/finder.sh?raw';
import history from '../../shell/common/history.sh?raw';
import lists from '../../shell/common/lists.sh?raw';
import fishCompletion from '../../shell/fish/completion.fish?raw';
import fishFinder from '../../shell/fish/finder.fish?raw';
import fishHistory from '../../shell/fish/history.fish?raw';
import fishKeys from '../../shell/fish/keys.fish?raw';
import fishWord from '../../shell/fish/word.fish?raw';
import nushellCompletion from '../../shell/nushell/completion.nu?raw';
import nushellFinder from '../../shell/nushell/finder.nu?raw';
import nushellKeys from '../../shell/nushell/keys.nu?raw';
import zshCompletion from '../../shell/zsh/completion.zsh?raw';
import zshFrame from '../../shell/zsh/frame.zsh?raw';
import zshKeys from '../../shell/zsh/keys.zsh?raw';
import {formatCompletions} from '../options/completions.js';
import {print} from './program.js';

const common = [finder, history, lists, completion];

const within = (frame: string, parts: readonly string[]): string =>
  frame.replace(/^ *# PARTS\n/m, () => parts.join('\n'));

const scripts = {
  bash: (program: string) =>
    within(bashFrame, [
      `__fzf_program=${program}\n`,
      ...[...common, bashHistory, bashKeys, bash3Keys],
      formatCompletions('bash', program),
      ...[bashEarlierCompletion, bashCompletion, bashSetup],
    ]),
  zsh: (program: string) =>
    within(zshFrame, [
      `typeset -g __fzf_program=${program}\n`,
      ...[...common, zshKeys, zshCompletion],
      formatCompletions('zsh', program),
    ]),
  fish: (program: string) =>
    [
      formatCompletions('fish', program),
      `set -g __fzf_program ${program}\n`,
      ...[fishFinder, fishWord, fishHistory, fishKeys, fishCompletion],
    ].join('\n'),
  nushell: (program: string) =>
    [
      `const __fzf_program = '${program}'`,
      `const __fzf_lists = r###'\n${lists}'###\n`,
      ...[nushellFinder, nushellKeys, nushellCompletion],
    ].join('\n'),
};

type Shell = keyof typeof scripts;
export const SHELLS = Object.keys(scripts) as Shell[];

/** The key bindings and completion. They run `program`, unless a shell would not take that for one word. */
export const shellScript = (shell: Shell, program: string): string =>
  scripts[shell](/^\w[\w.+-]*$/.test(program) ? program : 'inkling');

export const printShellScript = (shell: Shell, program: string): Promise<number> => print(shellScript(shell, program));
