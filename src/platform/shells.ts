import {win32} from 'node:path';
import type {Environment} from '../base/environment.js';
import {UserError} from '../base/user-error.js';
import type {Quoting} from '../text/quote.js';
import {thisPlatform} from './platform.js';
import {findProgram} from './programs.js';
import {variable} from './variables.js';

export type ShellSyntax = Quoting | 'cmd' | 'powershell';

/** The shell that runs commands: the program and its first arguments, and the language that it reads. */
export type ShellChoice = {readonly argv: readonly [string, ...string[]]; readonly syntax: ShellSyntax};

const FIRST_ARGUMENTS: Readonly<Record<ShellSyntax, readonly string[]>> = {
  posix: ['-c'],
  fish: ['-c'],
  cmd: ['/v:off', '/s', '/c'],
  powershell: ['-NoProfile', '-Command'],
};

export const nameOfShell = (program: string): string =>
  win32
    .basename(program)
    .toLowerCase()
    .replace(/\.exe$/, '');

function syntaxOf(program: string): ShellSyntax {
  const name = nameOfShell(program);
  if (name === 'pwsh' || name === 'powershell') return 'powershell';
  return name === 'cmd' || name === 'fish' ? name : 'posix';
}

function defaultShell(env: Environment, platform = thisPlatform): string {
  const chosen = variable(env, 'SHELL', platform);
  if (platform !== 'windows') return chosen ?? 'sh';
  // A Unix layer may leave a path of its own, such as /bin/bash, which means nothing to Windows.
  const usable = chosen?.startsWith('/') ? findProgram(nameOfShell(chosen), env) : chosen;
  return usable ?? variable(env, 'COMSPEC', platform) ?? 'cmd';
}

/** `withShell` is the value of `--with-shell`. */
export function chooseShell(withShell: readonly string[], env: Environment, platform = thisPlatform): ShellChoice {
  const [program = defaultShell(env, platform), ...given] = withShell;
  const syntax = syntaxOf(program);
  return {argv: [program, ...(withShell.length > 0 ? given : FIRST_ARGUMENTS[syntax])], syntax};
}

/** The shell that every system of the kind has, for commands that are not the user's own: sh, or cmd. */
export const systemShell = (env: Environment, platform = thisPlatform): ShellChoice =>
  chooseShell([], {COMSPEC: variable(env, 'COMSPEC', platform)}, platform);

/**
 * Linux takes at most 128 KiB in one argument, its final NUL included, and macOS 1 MiB in all of them together. Windows
 * takes 32,767 characters in a command line, and cmd 8,191, of which its own words need some.
 */
export function longestCommand(syntax: ShellSyntax, platform = thisPlatform): number {
  if (platform === 'windows') return syntax === 'cmd' ? 8000 : 32_000;
  return (platform === 'linux' ? 128 : 896) * 1024 - 1;
}

export const hasPosixShell = thisPlatform !== 'windows';

/** For what is written in the language of `sh`, and uses the tools that come with it. */
export function requirePosixShell(what: string): void {
  if (!hasPosixShell) throw new UserError(`${what} needs a POSIX shell: on Windows, use it inside WSL`);
}
