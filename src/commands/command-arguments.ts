import meow, {type Result} from 'meow';
import {messageOf, UserError} from '../base/user-error.js';
import {camelCase, lookUp} from '../grammar/names.js';
import {programName} from './program.js';

/** A flag that is written `--no-NAME` is declared as a boolean whose default is true. */
type Flag = {readonly shortFlag?: string} & (
  {readonly type: 'boolean'; readonly default?: boolean} | {readonly type: 'string'; readonly isMultiple?: true}
);
/** By name in camel case. */
type Flags = Record<string, Flag>;

export type CommandArguments<Declared extends Flags> = Pick<Result<Declared>, 'flags' | 'input'> & {
  /** What follows `--`. */
  readonly finderArgs: readonly string[];
};

const spellingOf = (key: string) =>
  key.length === 1 ? `-${key}` : `--${key.replace(/[A-Z]/g, capital => `-${capital.toLowerCase()}`)}`;

/** Cuts `--title=x` or `-wtgo` in front of its value, and says whether it wants one. */
function cutOption(word: string, flags: Flags): {option: string; attached?: string; takesValue: boolean} {
  const [, name, attached] = /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  if (name !== undefined) {
    return {option: `--${name}`, attached, takesValue: lookUp(flags, camelCase(name))?.type === 'string'};
  }
  const letters = Object.values(flags).flatMap(({type, shortFlag}) => (type === 'string' ? (shortFlag ?? []) : []));
  const end = word.split('').findIndex(letter => letters.includes(letter)) + 1;
  if (end === 0) return {option: word, takesValue: false};
  return {option: word.slice(0, end), attached: word.slice(end) || undefined, takesValue: true};
}

const unknownOption = (option: string) =>
  new UserError(`unknown option: ${option} (the finder's own options go after --)`);

/**
 * Sorts the words into options, input and the finder's arguments. meow gets only the options, with a number in place
 * of each value. Left to itself, it would take `-e --height` for two flags, give the `true` of `--one true` to the
 * flag, and strip the quotes in `--line='"a"'`.
 */
function splitArguments(args: readonly string[], flags: Flags) {
  const words = [...args];
  const options: string[] = [];
  const input: string[] = [];
  const texts: string[] = [];
  const mask = (text: string) => `#${texts.push(text) - 1}`;
  for (let word = words.shift(); word !== undefined && word !== '--'; word = words.shift()) {
    if (!/^-./s.test(word)) {
      input.push(word);
      continue;
    }
    const {option, attached, takesValue} = cutOption(word, flags);
    // meow gives dots, digits and underscores in a name meanings of their own.
    if (!/^(?:-[a-zA-Z]+|--[a-z][a-z-]+)$/.test(option)) throw unknownOption(option);
    const value = attached ?? (takesValue ? words.shift() : undefined);
    if (takesValue && value === undefined) throw new UserError(`${option} needs a value`);
    options.push(value === undefined ? option : `${option}=${mask(value)}`);
    if (attached !== undefined && lookUp(flags, camelCase(option.replace(/^--(no-)?/, '')))?.type === 'boolean') {
      throw new UserError(`${option} takes no value`);
    }
  }
  const unmask = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(unmask);
    return typeof value === 'string' ? texts[Number(value.slice(1))] : value;
  };
  return {options, input, finderArgs: words, unmask};
}

function runMeow(argv: readonly string[], flags: Flags, help: string | undefined) {
  try {
    return meow({
      argv,
      flags,
      help,
      helpIndent: 0,
      description: false,
      importMeta: import.meta,
      pkg: {name: programName()},
      autoHelp: false,
      autoVersion: false,
      booleanDefault: undefined,
    });
  } catch (error) {
    const [, repeated] = /--(\w+) can only be set once/.exec(messageOf(error)) ?? [];
    throw repeated === undefined ? error : new UserError(`${spellingOf(repeated)} can only be given once`);
  }
}

/** Reads what follows a command's name. Given a `help`, it answers `-h` and `--help` with that, and exits. */
export function parseCommandArguments<const Declared extends Flags>(
  args: readonly string[],
  declared: Declared,
  help?: string,
): CommandArguments<Declared> {
  const known: Flags = {...declared, help: {type: 'boolean', shortFlag: 'h'}};
  const {options, input, finderArgs, unmask} = splitArguments(args, known);
  const {flags, showHelp} = runMeow(options, known, help);
  // meow's own refusal of an unknown flag takes several lines, and exits.
  for (const [key, value] of Object.entries(flags)) {
    const isNegated = value === false || (Array.isArray(value) && value.includes(false));
    const flag = lookUp(known, key);
    if (flag !== undefined && (flag.type === 'boolean' || !isNegated)) continue;
    throw unknownOption(isNegated ? spellingOf(key).replace(/^-+/, '--no-') : spellingOf(key));
  }
  if (help !== undefined && flags.help === true) showHelp(0);
  const unmasked = Object.entries(flags).map(([key, value]) => [key, unmask(value)]);
  return {
    flags: Object.fromEntries(unmasked) as CommandArguments<Declared>['flags'],
    input,
    // A command may accept `--accessible` itself, so that those who need it do not have to know about `--`.
    finderArgs: flags.accessible === true ? ['--accessible', ...finderArgs] : finderArgs,
  };
}
