import type {Environment} from '../base/environment.js';
import {lazy} from '../base/lazy.js';
import {UserError} from '../base/user-error.js';
import builtInText from './built-in.toml?raw';
import type {CompletionRequest} from './context.js';
import {readSettings, settingsPath} from './files.js';
import {parseRules} from './parse-rules.js';
import type {Rule} from './rule.js';

/** The text of the file, which `--print-rules` shows. */
export const builtInRules = builtInText;

const parsedBuiltIn = lazy(() => parseRules(builtInRules, 'built-in rules', true));

const byOrder = ({order: first = Infinity}: Rule, {order: second = Infinity}: Rule) =>
  first === second ? 0 : first - second;

function merge(own: readonly Rule[], builtIn: readonly Rule[]): Rule[] {
  return [...own, ...builtIn.filter(({name}) => !own.some(rule => rule.name === name))].sort(byOrder);
}

/**
 * A picker with no condition on the command line is only for `pick`, or it would take over the completion of every
 * word.
 */
const isOnlyForPicking = ({description, command, regex, condition}: Rule) =>
  description !== undefined && command === undefined && regex === undefined && typeof condition !== 'object';

const isAutomatic = (rule: Rule) => !(rule.manual ?? isOnlyForPicking(rule));

/** A rule that is asked for by name applies whatever its conditions say. */
const withChosenFirst = (chosen: Rule, all: readonly Rule[]) => [
  {...chosen, command: undefined, regex: undefined, condition: undefined},
  ...all.filter(rule => rule !== chosen && isAutomatic(rule)),
];

/** The rules in the order in which they are tried. The one that is `named` comes first, be it manual or not. */
export function arrangeRules(own: readonly Rule[], builtIn: readonly Rule[], named: string | undefined): Rule[] {
  const all = merge(own, builtIn);
  if (named === undefined) return all.filter(isAutomatic);
  const chosen = all.find(rule => rule.name === named);
  if (chosen === undefined) throw new UserError(`no rule is named ${JSON.stringify(named)}`);
  return withChosenFirst(chosen, all);
}

/** The rules that have a description, one for each name. A rule without one hides no built-in picker. */
export function pickersAmong(own: readonly Rule[]): Rule[] {
  const described = [...own, ...parsedBuiltIn()].filter(({description}) => description !== undefined);
  return described.filter(rule => described.find(({name}) => name === rule.name) === rule);
}

/** The rule that `inkling pick NAME` opens. */
export const pickerNamed = (wanted: string, own: readonly Rule[]): Rule | undefined =>
  [...pickersAmong(own), ...merge(own, parsedBuiltIn())].find(({name}) => name === wanted);

/**
 * Several built-in rules ask the shell for completions. A user's rule that replaces `shell` or `fish` turns them all
 * off.
 */
function builtInFor(own: readonly Rule[], {dialect, ruleName}: CompletionRequest): Rule[] {
  const askers = dialect === 'fish' ? ['shell-options', 'shell', 'fish'] : ['shell-options', 'shell'];
  const isReplaced = own.some(({name = ''}) => name !== 'shell-options' && askers.includes(name));
  return parsedBuiltIn().filter(({name = ''}) => !isReplaced || !askers.includes(name) || name === ruleName);
}

/** The rules for a request, in the order in which they are tried. */
export function rulesFor(request: CompletionRequest, own: readonly Rule[]): Rule[] {
  const picker = request.isPicking ? pickerNamed(request.ruleName ?? '', own) : undefined;
  if (picker) return withChosenFirst(picker, merge(own, parsedBuiltIn()));
  return arrangeRules(own, builtInFor(own, request), request.ruleName);
}

export function readOwnRules(env: Environment): Rule[] {
  const path = settingsPath('rules.toml', env);
  return parseRules(readSettings(path), path);
}
