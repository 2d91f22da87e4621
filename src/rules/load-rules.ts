import type {Environment} from '../base/environment.js';
import {Mistake} from '../base/mistake.js';
import builtInText from './built-in.toml?raw';
import {readSettings, settingsPath} from './files.js';
import {parseRules} from './parse-rules.js';
import type {Rule} from './rule.js';

/** The text of the file, which `--print-rules` shows. */
export const builtInRules = builtInText;

const byOrder = ({order: first = Infinity}: Rule, {order: second = Infinity}: Rule) =>
  first === second ? 0 : first - second;

/** The rules in the order in which they are tried. The one that is `named` comes first, be it manual or not. */
export function arrangeRules(own: readonly Rule[], builtIn: readonly Rule[], named: string | undefined): Rule[] {
  const isReplaced = ({name}: Rule) => own.some(rule => rule.name === name);
  const all = [...own, ...builtIn.filter(rule => !isReplaced(rule))].sort(byOrder);
  const automatic = all.filter(rule => rule.manual !== true);
  if (named === undefined) return automatic;

  const chosen = all.find(rule => rule.name === named);
  if (chosen === undefined) throw new Mistake(`no rule is named ${JSON.stringify(named)}`);
  // Asking for a rule by name takes the place of its conditions.
  const unconditional = {...chosen, command: undefined, regex: undefined, condition: undefined};
  return [unconditional, ...automatic.filter(rule => rule !== chosen)];
}

export function readOwnRules(env: Environment): Rule[] {
  const path = settingsPath('rules.toml', env);
  return parseRules(readSettings(path), path);
}

export const withBuiltInRules = (own: readonly Rule[], named: string | undefined): Rule[] =>
  arrangeRules(own, parseRules(builtInRules, 'built-in rules', true), named);
