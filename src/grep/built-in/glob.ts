import {UserError} from '../../base/user-error.js';
import type {ByteString} from '../../text/byte-string.js';

// The `ignore` package, which the walker uses, follows git: it knows no `{a,b}`, and refuses no glob.

/** A line of an ignore file, or the value of `-g`. */
export type GlobRule = {readonly pattern: RegExp; readonly isNegated: boolean; readonly isForFolders: boolean};

const TOKEN = /(?<=^|\/)\*\*(?:\/|$)|\*+|\[[!^]?\]?[^\]]*\]|\\.|./gs;

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function classOf(token: string): string {
  const [, negation = '', members = ''] = /^\[([!^]?)(.*)\]$/s.exec(token) ?? [];
  if (members === '') throw new UserError('a [ is not closed');
  return `[${negation && '^'}${members.replace(/[\\\]^]/g, '\\$&')}]`;
}

function sourceOf(glob: ByteString): string {
  let depth = 0;
  const source = glob.replace(TOKEN, (token, at: number) => {
    if (token === '**/') return '(?:.*/)?';
    if (token === '**' && at + token.length === glob.length && glob[at - 1] === '/') return '.+';
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.startsWith('[')) return classOf(token);
    if (token === '\\') throw new UserError('a backslash at the very end escapes nothing');
    if (token === ',' && depth > 0) return '|';
    if (token !== '{' && (token !== '}' || depth === 0)) return escape(token.slice(-1));
    depth += token === '{' ? 1 : -1;
    return token === '{' ? '(?:' : ')';
  });
  if (depth > 0) throw new UserError('a { is not closed');
  return source;
}

/** Matches a whole path. */
export function compileGlob(glob: ByteString): RegExp {
  try {
    return new RegExp(`^${sourceOf(glob)}$`, 's');
  } catch (error) {
    throw error instanceof SyntaxError ? new UserError('a range runs backwards') : error;
  }
}

/** Gives nothing for a comment or a blank line. */
export function parseRule(line: ByteString): GlobRule | undefined {
  const trimmed = line.endsWith('\\ ') ? line : line.replace(/[\t-\r ]+$/, '');
  if (trimmed === '' || trimmed.startsWith('#')) return undefined;
  const [, negation, anchor, body = '', slash] = /^(!)?(\/)?(.*?)(\/)?$/s.exec(trimmed) ?? [];
  const isAnchored = anchor !== undefined || body.includes('/');
  const pattern = compileGlob(isAnchored ? body : `**/${body}`);
  return {pattern, isNegated: negation !== undefined, isForFolders: slash !== undefined};
}

/** The last rule that matches is the one that counts. */
export const ruleFor = (rules: readonly GlobRule[], path: ByteString, isFolder: boolean): GlobRule | undefined =>
  rules.findLast(({pattern, isForFolders}) => (isFolder || !isForFolders) && pattern.test(path));
