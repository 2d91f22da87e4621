import type {Environment} from '../base/environment.js';
import {lookUp} from '../grammar/names.js';
import {homeFolder} from '../platform/folders.js';
import {homeOfUser} from './files.js';
import {expandAliases, type Aliases} from './line/aliases.js';
import type {ShellDialect} from './line/dialect.js';
import type {CommandLine} from './line/insert.js';
import {parseLine, wordsFrom, type CursorContext} from './line/parse.js';
import {expandWord, type Expansion, type ShellWord} from './line/word.js';
import type {RunningShell} from './running-shell.js';

/** The command line to complete, or the picker to open. */
export type CompletionRequest = {
  readonly dialect: ShellDialect;
  readonly line: CommandLine;
  readonly ruleName?: string | undefined;
  /** The aliases that the command goes through. */
  readonly aliases?: Aliases;
  /** Whether this is `inkling pick`, which has no command line. */
  readonly isPicking?: boolean;
};

export type CompletionContext = CompletionRequest &
  CursorContext & {
    readonly env: Environment;
    /** The command as it was typed. In `command` and `commandWords`, an alias has given way to what it stands for. */
    readonly typedCommand: readonly ShellWord[];
    /** The shell in which the key was pressed. Undefined when the command was not run by the key binding. */
    readonly shell?: RunningShell | undefined;
  };

export function contextOf(request: CompletionRequest, env: Environment, shell?: RunningShell): CompletionContext {
  const cursor = parseLine(request.line.before, request.dialect);
  const {words, used} = expandAliases(cursor, shell?.aliases ?? request.aliases ?? {}, request.dialect);
  return {
    ...request,
    ...cursor,
    role: roleOf(cursor, words, request),
    command: words.map(({text}) => text),
    commandWords: words,
    typedCommand: cursor.commandWords,
    aliases: used,
    env,
    shell,
  };
}

/** `inkling pick` is completion without a command line. */
export const pickerContext = (ruleName: string | undefined, env: Environment): CompletionContext =>
  contextOf({dialect: 'bash', line: {before: '', after: ''}, ruleName, isPicking: true}, env);

function roleOf(
  {role}: CursorContext,
  command: readonly ShellWord[],
  {isPicking}: CompletionRequest,
): CursorContext['role'] {
  if (isPicking) return 'argument';
  // After an alias of `sudo`, the command is still to come.
  return role === 'argument' && command.length === 0 ? 'command' : role;
}

/** The words of the same command that are right of the cursor. The first is the rest of the word at the cursor. */
export function wordsAfterCursor({line, word, dialect}: CompletionContext): readonly string[] {
  const typed = wordsFrom(line.before + line.after, word.start, dialect).map(({typed}) => typed);
  if (word.typed === '' && /^\s/.test(line.after)) return ['', ...typed];
  return [(typed[0] ?? '').slice(word.typed.length), ...typed.slice(1)];
}

export const expandIn = ({env, shell}: CompletionContext, word: ShellWord): Expansion =>
  expandWord(word, ({kind, name}) => {
    if (kind === 'home') return name === '' ? homeFolder(env) : homeOfUser(name);
    return lookUp(env, name) ?? shell?.state().variables.get(name);
  });
