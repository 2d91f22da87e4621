import {existsSync} from 'node:fs';
import {expect, type TestContext} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';
import type {RunSettings, TerminalRun} from '../support/terminal-run.js';

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';

const bash = {
  needs: ['bash'],
  start: `PROMPT_COMMAND='unset PROMPT_COMMAND; . ~/rc' bash --norc -i`,
  file: 'rc',
  setUp: `PS1='$ '`,
  load: 'eval "$(inkling --bash)"',
  set: (name: string, value: string) => `${name}='${value}'`,
};

export const shells = {
  bash,
  'bash with bash-completion': {
    ...bash,
    needs: ['bash', BASH_COMPLETION],
    setUp: `${bash.setUp}; . ${BASH_COMPLETION}`,
  },
  // Where only a later bash is installed, this at least runs the macros.
  "bash with bash 3's keys": {...bash, load: `${bash.load}; __fzf_bind_bash3_keys`},
  zsh: {
    ...bash,
    needs: ['zsh'],
    start: 'zsh -d -i',
    file: '.zshrc',
    setUp: `PS1='$ '; bindkey -e; HISTSIZE=100`,
    load: 'eval "$(inkling --zsh)"',
  },
  fish: {
    needs: ['fish'],
    start: `fish --no-config -i -C 'source ~/rc'`,
    file: 'rc',
    setUp: `set fish_greeting; set fish_autosuggestion_enabled 0
      function fish_prompt; echo -n '$ '; end; function fish_mode_prompt; end`,
    load: 'inkling --fish | source',
    set: (name: string, value: string) => `set -g ${name} '${value}'`,
  },
  nushell: {
    needs: ['nu'],
    start: 'inkling --nushell >~/inkling.nu; nu --config ~/rc.nu --env-config /dev/null',
    file: 'rc.nu',
    setUp: `$env.config.show_banner = false; $env.config.show_hints = false
      $env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '$ '
      $env.PROMPT_INDICATOR_VI_INSERT = '$ '`,
    load: 'source ~/inkling.nu',
    set: (name: string, value: string) => `$env.${name} = '${value}'`,
  },
};

type ShellName = keyof typeof shells;

type PromptSettings = RunSettings & {
  /** Shell variables, which are not exported. */
  readonly variables?: Readonly<Record<string, string>>;
  /** Commands to run before and after loading our script. */
  readonly before?: string;
  readonly after?: string;
  /** Stands in for loading our script. */
  readonly load?: string;
  /** Stands in for the command that starts the shell. */
  readonly start?: string;
};

const COUNTS = /\d+\/\d+/;
/** Prints its arguments on one line, so that a test sees the words that the shell made of a command line. */
const show = `#!/bin/sh\nprintf '[%s]' "$@" | tr '\\n' '|'; echo`;

/** A person at a shell's prompt. */
export class Prompt {
  constructor(readonly run: TerminalRun) {}

  async type(text: string): Promise<void> {
    this.run.type(text);
    await this.run.until(`the typed ${text}`, () => this.line().includes(text.trim()));
  }

  /** The last row that starts with the prompt. */
  line(): string {
    return this.run.screen().findLast(row => row.startsWith('$')) ?? '';
  }

  async waitForLine(text: string): Promise<void> {
    await this.run.until(`the line ${text}`, () => this.line() === `$ ${text}`.trim() && !this.isFinding());
  }

  isFinding(): boolean {
    return this.run.screen().some(row => COUNTS.test(row) && row.includes('──'));
  }

  /** Presses a key that opens the finder, and gives the screen once that shows the counts, such as `1/8`. */
  async open(key: string, counts: string | RegExp = /[1-9]\d*\/\d+/): Promise<string> {
    await this.run.press(key);
    return (await this.run.waitFor(counts)).join('\n');
  }

  /** Narrows the list to one item, and takes it. */
  async choose(query: string): Promise<void> {
    this.run.type(query);
    await this.run.until(`the query ${query}`, () => this.run.screen().some(row => row.endsWith(`> ${query}`)));
    await this.run.waitFor(/ 1\/\d+/);
    await this.close('enter');
  }

  async close(...keys: readonly string[]): Promise<void> {
    await this.run.press(...keys);
    await this.run.until('the finder to close', () => !this.isFinding() && this.line() !== '');
  }

  /** Runs the command line, and waits for a row of its output and the next prompt. */
  async enter(output: string): Promise<void> {
    await this.run.press('enter');
    await this.run.until(`the output ${output}`, () => {
      const [prompt, ...above] = this.run.screen().toReversed();
      return prompt === '$' && above.includes(output);
    });
  }

  async execute(command: string, output: string): Promise<void> {
    await this.type(command);
    await this.enter(output);
  }
}

/** Starts an interactive shell with our script loaded, in the folder `~/w`, which holds `files`. */
export async function startShell(
  context: TestContext,
  name: ShellName,
  settings: PromptSettings = {},
): Promise<Prompt> {
  const shell = shells[name];
  requirePrograms(context, ...shell.needs);
  const {variables = {}, before, after, load = shell.load, start = shell.start, files = {}} = settings;
  const assignments = Object.entries(variables).map(([variable, value]) => shell.set(variable, value));
  const run = runInTerminal(`cd w; PATH=~/bin:$PATH; ${start} >/dev/tty 2>&1`, {
    size: [100, 40],
    ...settings,
    files: {
      'w/': '',
      'bin/show': show,
      [shell.file]: [shell.setUp, ...assignments, before, load, after, ''].join('\n'),
      ...Object.fromEntries(Object.entries(files).map(([path, content]) => [`w/${path}`, content])),
    },
  });
  await run.waitFor(/^\$$/m);
  return new Prompt(run);
}

export const orchard = {
  'apple.txt': '',
  'berry.txt': '',
  'sub/cherry.md': '',
  'sub/deep/date.md': '',
  'two words/fig.c': '',
  '.hid/grape': '',
};

/** Each but the last would make a file named `ran`, or fall apart, if the shell took it for code. */
const hostileNames = [
  '1 $(touch ran)',
  '2 `touch ran`',
  `3 it's "so" \\ !x`,
  '4\n; touch ran',
  '5 (touch ran) * é',
  '-6',
];

export const hostileFiles = Object.fromEntries(hostileNames.map(name => [name, '']));
export const takeAllOnCtrlA = '--bind ctrl-a:select-all+accept';

/** With `takeAllOnCtrlA`, takes all the hostile names and runs the line: `show` must get exactly those, unrun. */
export async function expectHostileNamesThrough(prompt: Prompt, key: string): Promise<void> {
  await prompt.open(key, '6/6');
  await prompt.close('ctrl-a');
  await prompt.run.press('enter');
  const shown = (await prompt.run.waitFor(/\]\n\$$/)).at(-2) ?? '';
  expect(shown.slice(1, -1).split('][').sort()).toEqual(hostileNames.map(name => name.replace('\n', '|')).sort());
  expect(existsSync(`${prompt.run.scratch.cwd}/w/ran`)).toBe(false);
}
