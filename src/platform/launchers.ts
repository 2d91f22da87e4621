// The scripts that `inkling link` writes, and the program's side of what they hand over.
import type {Environment} from '../base/environment.js';
import {UserError} from '../base/user-error.js';
import {quote} from '../text/quote.js';
import {thisPlatform} from './platform.js';
import {variable} from './variables.js';

/** Node acts on these as it starts: the first can break it, and the second costs 60 ms. */
export const NODE_VARIABLES = ['NODE_OPTIONS', 'NODE_EXTRA_CA_CERTS'] as const;
export const NAME_VARIABLE = 'INKLING_NAME';
const ENVIRON_VARIABLE = 'INKLING_ENVIRON';
/** Installed launchers rely on the variables above, and later releases recognise a launcher by this text. */
const MARK = 'Written by `inkling link`';
const FORMAT = 1;

type LauncherTarget = {
  /** The runtime's path, and the words that come between it and the script. */
  readonly runtime: readonly [string, ...string[]];
  /** Its name on the `PATH`. */
  readonly runtimeName: string;
  readonly script: string;
};

export type Launcher = {readonly fileName: string; readonly text: string};

export const isLauncher = (text: string): boolean => text.split('\n', 2)[1]?.includes(MARK) === true;

const hide = (name: string) => `[ -z "\${${name}+set}" ] || { export INKLING_${name}="$${name}"; unset ${name}; }`;

/** For a command of sh that runs this program again: what has to come first, so that it starts as from a launcher. */
export const hidingNodeVariables = (env: Environment): string =>
  NODE_VARIABLES.flatMap(name => (env[name] === undefined ? [] : `${hide(name)}; `)).join('');

function shLauncher(name: string, {runtime: [program, ...words], runtimeName, script}: LauncherTarget): string {
  const rest = `${[...words, script].map(word => quote(word)).join(' ')} "$@"`;
  const fail = (message: string) => `{ printf '%s\\n' ${quote(`${name}: ${message}`)} >&2; exit 2; }`;
  return String.raw`#!/bin/sh
# ${MARK}, in format ${FORMAT}.
export ${NAME_VARIABLE}=${name}
${NODE_VARIABLES.map(hide).join('\n')}
# dash drops bash's exported functions, which previews call. Linux still has them.
if [ -z "${'${BASH_VERSION-}'}" ] && [ -r /proc/$$/environ ]; then
  ${ENVIRON_VARIABLE}=$(command -p tr '\000' '\037' 2>/dev/null </proc/$$/environ)
  case $${ENVIRON_VARIABLE} in *BASH_FUNC_*) [ ${'${#'}${ENVIRON_VARIABLE}} -gt 120000 ] || export ${ENVIRON_VARIABLE} ;; esac
fi
[ -f ${quote(script)} ] || ${fail(`${script} is gone: install inkling, and run inkling link again`)}
[ ! -x ${quote(program)} ] || exec ${quote(program)} ${rest}
command -v ${runtimeName} >/dev/null || ${fail(`${program} is gone, and there is no ${runtimeName} on the PATH`)}
exec ${runtimeName} ${rest}
`;
}

/** cmd reads a batch file in the console's code page, so only ASCII is safe there. A variable may hold any text. */
function batchPath(path: string, env: Environment): string {
  const home = variable(env, 'USERPROFILE', 'windows');
  const isInHome = home !== undefined && path.startsWith(`${home}\\`);
  const rest = isInHome ? path.slice(home.length) : path;
  if (/[^ -~]/.test(rest)) throw new UserError(`a batch file cannot name ${path}, which is not ASCII`);
  return `"${isInHome ? '%USERPROFILE%' : ''}${rest.replaceAll('%', '%%')}"`;
}

function batchLauncher(
  name: string,
  {runtime: [program, ...words], runtimeName, script}: LauncherTarget,
  env: Environment,
) {
  const rest = [...words, batchPath(script, env), '%*'].join(' ');
  const lines = [
    '@echo off',
    `rem ${MARK}, in format ${FORMAT}.`,
    'setlocal DisableDelayedExpansion',
    `set "${NAME_VARIABLE}=${name}"`,
    ...NODE_VARIABLES.flatMap(one => [`if defined ${one} set "INKLING_${one}=%${one}%"`, `set "${one}="`]),
    `if not exist ${batchPath(program, env)} goto gone`,
    `${batchPath(program, env)} ${rest}`,
    'exit /b %errorlevel%',
    ':gone',
    `${runtimeName} ${rest}`,
    'exit /b %errorlevel%',
  ];
  return `${lines.join('\r\n')}\r\n`;
}

/** The files that make `name` a command. On Windows the one for `sh` serves Git Bash. */
export function launchersFor(
  name: string,
  target: LauncherTarget,
  env: Environment,
  platform = thisPlatform,
): Launcher[] {
  const forSh = {fileName: name, text: shLauncher(name, target)};
  return platform === 'windows' ? [{fileName: `${name}.cmd`, text: batchLauncher(name, target, env)}, forSh] : [forSh];
}

/** Makes the environment what the launcher was given, for the finder's children. Gives the launcher's name, if any. */
export function takeOverFromLauncher(env: NodeJS.ProcessEnv): string | undefined {
  function take(name: string): string | undefined {
    const value = env[name];
    Reflect.deleteProperty(env, name);
    return value;
  }
  for (const name of NODE_VARIABLES) {
    const value = take(`INKLING_${name}`);
    if (value !== undefined) env[name] = value;
  }
  for (const entry of take(ENVIRON_VARIABLE)?.split('\x1f') ?? []) {
    const [, name, value] = /^(BASH_FUNC_[^=]+)=(.*)$/s.exec(entry) ?? [];
    if (name !== undefined) env[name] = value;
  }
  return take(NAME_VARIABLE);
}
