// Runs a rule's commands, and the programs that the built-in sources ask, to their end.
import {spawnSync} from 'node:child_process';
import type {Environment} from '../base/environment.js';
import type {Group} from './candidates.js';
import type {CompletionContext} from './context.js';

export const SH = '/bin/sh';

/** A function's definition or a variable's value may be more than the system lets one variable hold. */
const LONGEST_DETAIL = 16_000;

type RuleVariables = {
  readonly query: string;
  readonly group: Group;
  readonly candidate?: string;
  readonly extracted?: string;
  readonly detail?: string;
};

/** The environment of a rule's commands. What the user typed reaches them only here, where it stays text. */
export function environmentFor({env, line, word}: CompletionContext, variables: RuleVariables): Environment {
  const withoutNul = (text = '') => text.replaceAll('\0', '');
  return {
    ...env,
    INKLING_LINE: line.before + line.after,
    INKLING_WORD: withoutNul(word.text),
    INKLING_QUERY: withoutNul(variables.query),
    INKLING_GROUP: variables.group,
    INKLING_CANDIDATE: withoutNul(variables.candidate),
    INKLING_EXTRACTED: withoutNul(variables.extracted),
    INKLING_DETAIL: withoutNul(variables.detail).slice(0, LONGEST_DETAIL),
  };
}

export const runScript = (script: string, env: Environment, stdio: 'ignore' | 'inherit'): number | null =>
  spawnSync(SH, ['-c', script], {env, stdio}).status;

/** The first line that a script writes to standard error, if it fails. */
export function errorOutputOf(script: string, env: Environment): string | undefined {
  const {status, stderr} = spawnSync(SH, ['-c', script], {env, stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8'});
  return status === 0 ? undefined : /\S.*/.exec(stderr)?.[0];
}

/** Whether a script starts with a program that is not installed, which its status hides when a pipe follows. */
export function lacksProgram(script: string, env: Environment): boolean {
  const program = /^\s*([\w./][\w./+-]*)(?=[\s|;]|$)(?!\s*\()/.exec(script)?.[1];
  // A script such as `bat x || cat x` handles a missing program itself.
  if (program === undefined || script.includes('||')) return false;
  return runScript(`command -v ${program}`, env, 'ignore') !== 0;
}

/** What a program prints, or undefined if it is missing or fails. */
export function programBytes(program: string, args: readonly string[], env: Environment): Buffer | undefined {
  const {status, stdout} = spawnSync(program, args, {env, stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: Infinity});
  return status === 0 ? stdout : undefined;
}

export const programOutput = (program: string, args: readonly string[], env: Environment): string | undefined =>
  programBytes(program, args, env)?.toString();
