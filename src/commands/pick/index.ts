import {UserError} from '../../base/user-error.js';
import {lookUp, unknownName} from '../../grammar/names.js';
import {pickerNamed, pickersAmong, readOwnRules} from '../../rules/load-rules.js';
import type {Rule} from '../../rules/rule.js';
import {parseCommandArguments} from '../command-arguments.js';
import {print, programName} from '../program.js';
import {choosePicker, commandPickers, listPickers} from './pickers.js';
import {openRule, type PickArguments} from './rule.js';

const help = (
  name: string,
) => `Opens a picker: git's branches, changes, log or stashes, processes, hosts, or one of your own.

Usage
  ${name} pick [NAME [QUERY]] [-- FINDER OPTIONS]

Without a name, it first lets you choose among the pickers that apply here.
Yours go in ~/.config/inkling/rules.toml, and \`${name} complete --print-rules\` prints the built-in ones.

Options
  --list            Print the names of the pickers that apply here
  --accessible      Suit a screen reader
  --print-options   Print the finder options that make up a picker

Keys
  enter    Print the choice
  tab      Mark or unmark
  ctrl-r   List again
  f1       Show all keys. The footer has the picker's actions`;

const flagTable = {list: {type: 'boolean'}, accessible: {type: 'boolean'}, printOptions: {type: 'boolean'}} as const;

async function open(name: string, ownRules: readonly Rule[], args: PickArguments): Promise<number> {
  const rule = pickerNamed(name, ownRules);
  const command = lookUp(commandPickers, name);
  if (command && rule?.description === undefined) {
    const query = args.query === undefined ? [] : [`--query=${args.query}`];
    const own = args.printOptions ? ['--print-options'] : [];
    return (await command.load()).run([...own, '--', ...query, ...args.finderArgs]);
  }
  if (rule) return openRule(rule, ownRules, args);
  const known = [...pickersAmong(ownRules).flatMap(({name}) => name ?? []), ...Object.keys(commandPickers)];
  throw unknownName('picker', name, known);
}

export async function run(args: readonly string[]): Promise<number> {
  const {flags, input, finderArgs} = parseCommandArguments(args, flagTable, help(programName()));
  const [name, query] = input;
  const stray = input[flags.list ? 0 : 2];
  if (stray !== undefined) throw new UserError(`unexpected argument: ${stray}`);
  const ownRules = readOwnRules(process.env);
  if (flags.list) {
    const lines = listPickers(ownRules).map(({candidate}) => `${candidate}\n`);
    return print(lines.join(''));
  }
  if (name === undefined && flags.printOptions) throw new UserError("--print-options needs a picker's name");
  const chosen = name ?? (await choosePicker(ownRules, finderArgs));
  if (typeof chosen === 'number') return chosen;
  return open(chosen, ownRules, {query, finderArgs, printOptions: flags.printOptions});
}
