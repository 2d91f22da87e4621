import meow, {type Result} from 'meow';
import {Mistake} from '../base/mistake.js';
import {camelCase, lookUp} from '../grammar/names.js';
import {programName} from './program.js';

type Flag = {readonly type: 'boolean'} | {readonly type: 'string'; readonly isMultiple?: true};
/** By name in camel case. */
type Flags = Record<string, Flag>;

type CommandArguments<Declared extends Flags> = Pick<Result<Declared>, 'flags' | 'input'> & {
  /** What follows `--`. */
  readonly finderArgs: readonly string[];
};

/** meow would take `--line -x` for two flags and strip the quotes in `--line='"a"'`, so it sees texts by number. */
function createDisguise() {
  const texts: string[] = [];
  const hide = (text: string) => `#${texts.push(text) - 1}`;

  function reveal(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(reveal);
    return typeof value === 'string' ? texts[Number(value.slice(1))] : value;
  }

  return {hide, reveal};
}

/** Takes the command's own words off the front of `words`. They are checked here, since meow exits on a mistake. */
function takeOwnWords(words: string[], declared: Flags, hide: (text: string) => string): string[] {
  const own: string[] = [];
  for (let word = words.shift(); word !== undefined && word !== '--'; word = words.shift()) {
    const [, name = '', attached] = /^--([a-z][a-z-]*)(?:=(.*))?$/s.exec(word === '-h' ? '--help' : word) ?? [];
    const flag = lookUp(declared, camelCase(name));
    if (flag === undefined) {
      if (/^-./.test(word)) throw new Mistake(`unknown option: ${word} (the finder's own options go after --)`);
      own.push(hide(word));
    } else if (flag.type === 'boolean') {
      if (attached !== undefined) throw new Mistake(`--${name} takes no value`);
      own.push(`--${name}`);
    } else {
      const value = attached ?? words.shift();
      if (value === undefined) throw new Mistake(`--${name} needs a value`);
      if (!flag.isMultiple && own.includes(`--${name}`)) throw new Mistake(`--${name} can only be given once`);
      own.push(`--${name}`, hide(value));
    }
  }
  return own;
}

/** Reads what follows a command's name. */
export function parseCommandArguments<const Declared extends Flags>(
  args: readonly string[],
  declared: Declared,
): CommandArguments<Declared> {
  const {hide, reveal} = createDisguise();
  const words = [...args];
  const {flags, input} = meow({
    argv: takeOwnWords(words, declared, hide),
    flags: declared,
    importMeta: import.meta,
    pkg: {name: programName()},
    autoHelp: false,
    autoVersion: false,
  });
  return {
    flags: Object.fromEntries(Object.entries(flags).map(([name, value]) => [name, reveal(value)])) as typeof flags,
    input: input.map(word => String(reveal(word))),
    finderArgs: words,
  };
}
