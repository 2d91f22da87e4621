import type {Environment} from '../base/environment.js';
import {lookUp} from '../grammar/names.js';
import {homeOf, linesIn} from './files.js';
import type {Dialect} from './line/dialect.js';
import {expandWord, type Expansion} from './line/expand.js';
import type {Line} from './line/insert.js';
import {parseLine, type Spot} from './line/parse.js';
import type {Word} from './line/word.js';
import type {ShellState} from './shell-state.js';

/** What the key was pressed on. */
export type Request = {readonly dialect: Dialect; readonly line: Line; readonly ruleName?: string | undefined};

export type Situation = Request &
  Spot & {
    readonly env: Environment;
    /** Read on first use, since a long history takes a while. Without it, the command was not run by the key. */
    readonly shellState?: (() => ShellState) | undefined;
  };

export const situationOf = (request: Request, env: Environment, shellState?: () => ShellState): Situation => ({
  ...request,
  ...parseLine(request.line.before, request.dialect),
  env,
  shellState,
});

const homeOfUser = (user: string) =>
  linesIn('/etc/passwd')
    .find(line => line.startsWith(`${user}:`))
    ?.split(':')[5];

export const expandIn = ({env, shellState}: Situation, word: Word): Expansion =>
  expandWord(word, ({kind, name}) => {
    if (kind === 'home') return name === '' ? homeOf(env) : homeOfUser(name);
    return lookUp(env, name) ?? shellState?.().variables.get(name);
  });
