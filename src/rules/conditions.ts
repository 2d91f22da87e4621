import {basename} from 'node:path';
import type {Environment} from '../base/environment.js';
import type {CompletionContext} from './context.js';
import type {BuiltInName, Rule} from './rule.js';
import {runScript} from './run.js';

const builtInConditions: Readonly<Record<BuiltInName<'condition'>, (context: CompletionContext) => boolean>> = {
  'variable-word': ({word}) => /^"?\$\{?\w*$/.test(word.typed),
  // With a slash the first word is a path, and so is the value in `--file=`.
  'command-word': ({role, word}) => role === 'command' && !/^[.~]|\//.test(word.text),
  'option-word': ({role, word}) => role === 'argument' && /^-[^=/]*$/.test(word.text),
};

const startsWith = (words: readonly string[], leading: readonly string[]) =>
  leading.every((word, at) => word === words[at] || (at === 0 && word === basename(words[0] ?? '')));

function hasCommand(
  {command: alternatives}: Rule,
  {role, command, typedCommand, wholeCommand}: CompletionContext,
): boolean {
  if (alternatives === undefined) return true;
  // What follows `>` is a file, whatever the command.
  if (role === 'redirection' || role === 'assignment') return false;
  const spellings = [command, ...[typedCommand, wholeCommand].map(words => words.map(({text}) => text))];
  return alternatives.some(leading => spellings.some(words => startsWith(words, leading)));
}

/** Whether a rule's `command`, `regex` and `condition` are all met. The last is tried last, as it may start a process. */
export function applies(rule: Rule, context: CompletionContext, environment: () => Environment): boolean {
  const {regex, condition} = rule;
  if (!hasCommand(rule, context) || regex?.test(context.line.before) === false) return false;
  if (typeof condition === 'string') return runScript(condition, environment(), 'ignore') === 0;
  return condition === undefined || builtInConditions[condition.builtIn](context);
}

/** As `applies`, but it runs nothing: a condition that is a command counts as met. */
export const mayApply = (rule: Rule, context: CompletionContext): boolean =>
  applies(typeof rule.condition === 'string' ? {...rule, condition: undefined} : rule, context, () => context.env);
