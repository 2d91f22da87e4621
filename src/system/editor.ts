import {realpathSync, writeFileSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {splitWords} from '../grammar/words.js';
import {withSlashes} from '../platform/paths.js';
import {DEFAULT_EDITOR, findProgram} from '../platform/programs.js';
import {variable} from '../platform/variables.js';
import {toByteString, type ByteString} from '../text/byte-string.js';
import type {Place} from '../text/place.js';
import type {Call} from './shell/prepare.js';
import {temporaryPath} from './temporary.js';

/** A whole file, or a place in one. */
type EditTarget = Pick<Place, 'path'> | Place;

type Editor = {
  /** A shell command, to which the arguments are added. */
  readonly command: string;
  /** The name of its program, which decides what arguments it takes. */
  readonly name: string;
  /** Whether it is a plain call of a program that is not there. */
  readonly isMissing: boolean;
};

const VIM = /^(?:[gmn]?vim|vimx|nvr|neovide|vim\.(?:basic|nox|gtk\d?))$/;
const BUILT_INS = [':', '.', 'command', 'eval', 'exec', 'exit', 'return'];

const nameOf = (program: string) => program.replace(/^.*[\\/]|\.(?:exe|cmd|bat)$/gi, '');

/** As git chooses it: a terminal that calls itself dumb is not given `$VISUAL`. */
export function chosenEditor(env: Environment): Editor {
  const visual = env.TERM === 'dumb' ? undefined : variable(env, 'VISUAL');
  const command = visual ?? variable(env, 'EDITOR') ?? DEFAULT_EDITOR;
  const program =
    attempt(() => splitWords(withSlashes(command)))?.find(word => !/^(?:\w+=|env$)/.test(word)) ?? command;
  const file = findProgram(program, env);
  // Debian's `vi` and `editor` are links to whichever is installed.
  const isLink = file !== undefined && ['vi', 'editor'].includes(nameOf(program));
  const isPlain = /^[\w./][\w./ ,:+-]*$/.test(command) && !BUILT_INS.includes(program);
  return {command, name: nameOf(isLink ? realpathSync(file) : program), isMissing: isPlain && file === undefined};
}

/** An editor would take a name that starts with - or + for an option. */
const pathOf = ({path}: EditTarget): ByteString => toByteString(path).replace(/^[-+]/, './$&');

function argumentsAt(name: string, place: Place): ByteString[] {
  const {line, column, character} = place;
  const path = pathOf(place);
  if (VIM.test(name)) return [`+call cursor(${line},${column})`, path];
  if (name === 'notepad') return [path];
  if (name === 'kak') return [`+${line}:${column}`, path];
  if (/^(?:emacs|emacsclient|micro)$/.test(name)) return [`+${line}:${character}`, path];
  if (name === 'nano') return [`+${line},${character}`, path];
  if (/^(?:code|code-insiders|codium|cursor)$/.test(name)) return ['-g', `${path}:${line}:${character}`];
  return /^(?:hx|helix|subl|zed)$/.test(name) ? [`${path}:${line}:${character}`] : [`+${line}`, path];
}

const vimString = (bytes: ByteString) =>
  `"${bytes.replace(/[^ -~]|["\\]/g, byte => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;

/** A script, and not an error file: in that, a name such as `a:1:b` could not be told from a line number. */
function quickfixScript(places: readonly Place[]): string {
  const entries = places.map(place => {
    const text = vimString(toByteString(place.text.trim()));
    return `call add(s:list, {'filename': ${vimString(pathOf(place))}, 'lnum': ${place.line}, 'col': ${place.column}, 'text': ${text}})`;
  });
  const opening = ['call setqflist(s:list)', 'cfirst', 'botright copen', 'wincmd p'];
  return ["call delete(expand('<sfile>'))", 'let s:list = []', ...entries, ...opening, ''].join('\n');
}

/** The call that opens the targets in an editor. */
export function editorCall({command, name}: Editor, targets: readonly EditTarget[], env: Environment): Call {
  const places = targets.filter(target => 'line' in target);
  const [first, second] = places;
  if (first !== undefined && second === undefined) return {command, args: argumentsAt(name, first)};
  if (first === undefined || !VIM.test(name)) return {command, args: [...new Set(targets.map(pathOf))]};
  const script = temporaryPath(env);
  writeFileSync(script, quickfixScript(places), {flag: 'wx', mode: 0o600});
  return {command, args: ['-S', toByteString(script)], files: [script]};
}
