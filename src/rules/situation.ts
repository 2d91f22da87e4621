import type {Environment} from '../base/environment.js';
import {lookUp} from '../grammar/names.js';
import {homeFolder} from '../platform/folders.js';
import {homeOfUser} from './files.js';
import {expandAliases, type Aliases} from './line/aliases.js';
import type {Dialect} from './line/dialect.js';
import {expandWord, type Expansion} from './line/expand.js';
import type {Line} from './line/insert.js';
import {parseLine, wordsFrom, type Spot} from './line/parse.js';
import type {Word} from './line/word.js';
import type {RunningShell} from './running-shell.js';

/** What the key was pressed on. */
export type Request = {
  readonly dialect: Dialect;
  readonly line: Line;
  readonly ruleName?: string | undefined;
  /** The aliases that the command goes through. */
  readonly aliases?: Aliases;
  /** Whether this is `inkling pick`, which has no command line. */
  readonly isPicking?: boolean;
};

export type Situation = Request &
  Spot & {
    readonly env: Environment;
    /** The command as it was typed. In `command` and `commandWords`, an alias has given way to what it stands for. */
    readonly typedCommand: readonly Word[];
    /** Without it, the command was not run by the key. */
    readonly shell?: RunningShell | undefined;
  };

export function situationOf(request: Request, env: Environment, shell?: RunningShell): Situation {
  const spot = parseLine(request.line.before, request.dialect);
  const {words, used} = expandAliases(spot, shell?.aliases ?? request.aliases ?? {}, request.dialect);
  return {
    ...request,
    ...spot,
    role: roleOf(spot, words, request),
    command: words.map(({text}) => text),
    commandWords: words,
    typedCommand: spot.commandWords,
    aliases: used,
    env,
    shell,
  };
}

/** `inkling pick` is completion without a command line. */
export const pickingSituation = (ruleName: string | undefined, env: Environment): Situation =>
  situationOf({dialect: 'bash', line: {before: '', after: ''}, ruleName, isPicking: true}, env);

function roleOf({role}: Spot, command: readonly Word[], {isPicking}: Request): Spot['role'] {
  if (isPicking) return 'argument';
  // After an alias of `sudo`, the command is still to come.
  return role === 'argument' && command.length === 0 ? 'command' : role;
}

/** The words of the same command that are right of the cursor. The first is the rest of the word at the cursor. */
export function wordsAfterCursor({line, word, dialect}: Situation): readonly string[] {
  const typed = wordsFrom(line.before + line.after, word.start, dialect).map(({typed}) => typed);
  if (word.typed === '' && /^\s/.test(line.after)) return ['', ...typed];
  return [(typed[0] ?? '').slice(word.typed.length), ...typed.slice(1)];
}

export const expandIn = ({env, shell}: Situation, word: Word): Expansion =>
  expandWord(word, ({kind, name}) => {
    if (kind === 'home') return name === '' ? homeFolder(env) : homeOfUser(name);
    return lookUp(env, name) ?? shell?.state().variables.get(name);
  });
