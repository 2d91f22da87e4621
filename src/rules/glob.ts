import {isAbsolute, join, parse} from 'node:path';
import {attempt} from '../base/attempt.js';
import {namesIn} from './files.js';

const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  digit: '0-9',
  lower: 'a-z',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
};
const PIECE = /\[([!^]?)(\]?(?:\[:\w+:\]|[^\]])*)\]|\\?(.)/gsu;

const literally = (character: string) => `\\u{${character.codePointAt(0)?.toString(16) ?? ''}}`;

const membersOf = (members: string) =>
  members.replace(/\[:(\w+):\]|[^-]/gsu, (character, name?: string) =>
    name === undefined ? literally(character) : (NAMED_CLASSES[name] ?? ''),
  );

/** Undefined for a range that runs backwards, which matches nothing. */
function patternOf(part: string): RegExp | undefined {
  const source = part.replace(PIECE, (piece, negation?: string, members?: string, character?: string) => {
    if (members !== undefined) return `[${negation ? '^' : ''}${membersOf(members)}]`;
    return {'*': '.*', '?': '.'}[piece] ?? literally(character ?? '');
  });
  // Only a dot matches the dot of a hidden name.
  return attempt(() => new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'su'));
}

function pathsIn(folder: string, part: string): string[] {
  if (!/[*?[\\]/.test(part)) return [join(folder, part)];
  const pattern = patternOf(part);
  return namesIn(folder).flatMap(name => (pattern?.test(name) ? [join(folder, name)] : []));
}

/** The paths that a pattern of glob(3) stands for, in order. One that is relative starts from `folder`. */
export function expandGlob(pattern: string, folder: string): string[] {
  const root = isAbsolute(pattern) ? parse(pattern).root : '';
  const parts = pattern.slice(root.length).split('/');
  return parts.reduce((folders, part) => folders.flatMap(parent => pathsIn(parent, part)), [root || folder]);
}
