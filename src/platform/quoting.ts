// How a value becomes exactly one argument of a command. What a shell cannot carry is refused, never run.
import type {Environment} from '../base/environment.js';
import {lazy} from '../base/lazy.js';
import {fromByteString, toByteString, type ByteString} from '../text/byte-string.js';
import {quote} from '../text/quote.js';
import {thisPlatform} from './platform.js';
import {findProgram} from './programs.js';
import {nameOfShell, type ShellChoice} from './shells.js';
import {variable} from './variables.js';

/** The variables that cmd makes up, and those that the finder adds. */
const IMPLICIT_VARIABLE =
  /^(?:CD|DATE|TIME|RANDOM|ERRORLEVEL|CMD\w+|HIGHESTNUMANODENUMBER|LINES|COLUMNS|(?:FZF_|__|=).*)$/;
/** PowerShell takes the typographic single quotes for quotes too. */
const POWERSHELL_QUOTE = /['\u2018-\u201b]/g;

export class QuotingError extends Error {}

function refuse(shell: string, what: string): never {
  throw new QuotingError(`${shell} cannot take a value with ${what}`);
}

/** The first `%NAME%` or `%NAME:…%` that cmd would replace. It leaves those of undefined variables alone. */
function variableIn(text: string, env: Environment): string | undefined {
  const names = Array.from(text.matchAll(/%([^%:]+)(?=[%:])/g), ([, name = '']) => name.toUpperCase());
  return names.find(name => IMPLICIT_VARIABLE.test(name) || variable(env, name, 'windows') !== undefined);
}

/**
 * Uses double quotes, and doubles those inside. That survives however often cmd parses the line, as it does again for a
 * pipe or a batch file; `^` escapes would survive only once. Variables and line breaks cannot be protected, so they are
 * refused.
 */
function quoteForCmd(text: string, {argv}: ShellChoice, env: Environment, isForBatchFile: () => boolean): string {
  if (/[\r\n]/.test(text)) refuse('cmd', 'a line break');
  if (text.includes('!') && argv.some(word => /^\/v(:on)?$/i.test(word))) refuse('cmd /v', '!');
  // In a batch file's `call`, even an undefined variable is replaced.
  if (text.includes('%') && isForBatchFile()) refuse('a batch file', '%');
  const name = variableIn(text, env);
  if (name !== undefined) refuse('cmd', `%${name}%`);
  // A program's start-up code takes backslashes for escapes only in front of a quote.
  const escaped = text.replace(/(?<!\\)\\+(?="|$)/g, '$&$&').replaceAll('"', '""');
  return `"${escaped}"`;
}

const runsBatchFile = (template: string, env: Environment): boolean =>
  (template.match(/[\w.\\/:-]+/g) ?? []).some(word => /\.(?:bat|cmd)$/i.test(findProgram(word, env) ?? word));

/** On Windows, PowerShell itself has to make a command line of the value, and in these cases makes a wrong one. */
function checkForPowerShell(text: string, {argv}: ShellChoice, isForBatchFile: boolean): void {
  const special = isForBatchFile ? /["&|<>^%\r\n]/.exec(text)?.[0] : undefined;
  if (special !== undefined) refuse('a batch file under PowerShell', special);
  if (!isForBatchFile && nameOfShell(argv[0]) !== 'powershell') return;
  if (text.includes('"')) refuse('Windows PowerShell', '"');
  if (/\s/.test(text) && text.endsWith('\\')) refuse('Windows PowerShell', 'a blank and a final \\');
}

/** The way to quote the values of one command. It throws a `QuotingError` for a value that cannot be passed. */
export function quoterFor(
  shell: ShellChoice,
  template: string,
  env: Environment,
  platform = thisPlatform,
): (value: ByteString) => ByteString {
  const {syntax} = shell;
  if (syntax === 'posix' || syntax === 'fish') return value => quote(value, syntax);
  const isChecked = syntax === 'powershell' && platform === 'windows';
  const isForBatchFile = lazy(() => runsBatchFile(template, env));
  // These shells read text, not bytes, so what is quoted is the text that they will see.
  return value => {
    const text = fromByteString(value);
    if (isChecked) checkForPowerShell(text, shell, isForBatchFile());
    return toByteString(
      syntax === 'cmd' ? quoteForCmd(text, shell, env, isForBatchFile) : `'${text.replace(POWERSHELL_QUOTE, '$&$&')}'`,
    );
  };
}
