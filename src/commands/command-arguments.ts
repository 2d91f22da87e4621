import meow, {type Result} from 'meow';
import {Mistake} from '../text/mistake.js';
import {programName} from './program.js';

/** By name in camel case. */
type Flags = Record<string, {readonly type: 'boolean'} | {readonly type: 'string'; readonly isMultiple?: true}>;

export type CommandArguments<Declared extends Flags> = Pick<Result<Declared>, 'flags' | 'input'> & {
  /** What follows `--`. */
  readonly finderArgs: readonly string[];
};

const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/**
 * Reads what follows a command's name. meow would take `--line -x` for two flags, strip the quotes in `--line='"a"'`
 * and exit on a mistake, so the words are checked first, and it sees each text only by its number.
 */
export function parseCommandArguments<const Declared extends Flags>(
  args: readonly string[],
  declared: Declared,
): CommandArguments<Declared> {
  const rest = [...args];
  const texts: string[] = [];
  const numbered = (text: string) => `#${texts.push(text) - 1}`;
  const argv: string[] = [];
  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    const [, name, attached] = /^--([a-z][a-z-]*)(?:=(.*))?$/s.exec(word === '-h' ? '--help' : word) ?? [];
    const flag = name !== undefined && Object.hasOwn(declared, camelCase(name)) ? declared[camelCase(name)] : undefined;
    if (name === undefined || flag === undefined) {
      if (/^-./.test(word)) throw new Mistake(`unknown option: ${word} (the finder's own options go after --)`);
      argv.push(numbered(word));
    } else if (flag.type === 'boolean') {
      if (attached !== undefined) throw new Mistake(`--${name} takes no value`);
      argv.push(`--${name}`);
    } else {
      const value = attached ?? rest.shift();
      if (value === undefined) throw new Mistake(`--${name} needs a value`);
      if (!flag.isMultiple && argv.includes(`--${name}`)) throw new Mistake(`--${name} can only be given once`);
      argv.push(`--${name}`, numbered(value));
    }
  }

  const settings = {importMeta: import.meta, pkg: {name: programName()}, autoHelp: false, autoVersion: false};
  const {flags, input} = meow({...settings, argv, flags: declared});
  const restore = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(restore) : typeof value === 'string' ? texts[Number(value.slice(1))] : value;
  return {
    flags: Object.fromEntries(Object.entries(flags).map(([name, value]) => [name, restore(value)])) as typeof flags,
    input: input.map(restore) as string[],
    finderArgs: rest,
  };
}
