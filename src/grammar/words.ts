import {UserError} from '../base/user-error.js';

/** A quoted or substituted stretch, an escape, a run of ordinary characters, or any one character. */
const PIECE = /'[^']*'|"(?:[^"\\]|\\.)*"|\$\([^()]*\)|`[^`]*`|\\.|[^ \t\r\n'"`\\$();&|<>]+|./sy;

/** Cuts text into words much as a shell does, but expands nothing. The first `;`, `&`, `|`, `<` or `>` ends the text. */
export function splitWords(text: string): string[] {
  const pieces = new RegExp(PIECE);
  const words: string[] = [];
  let word: string | undefined;
  for (let piece = pieces.exec(text)?.[0]; piece !== undefined; piece = pieces.exec(text)?.[0]) {
    if (/^[;&|<>]/.test(piece)) break;
    if (word === undefined && piece.startsWith('#')) {
      const lineEnd = text.indexOf('\n', pieces.lastIndex);
      pieces.lastIndex = lineEnd < 0 ? text.length : lineEnd;
    } else if (/^[ \t\r\n]/.test(piece)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + textOf(piece);
    }
  }
  return word === undefined ? words : [...words, word];
}

function textOf(piece: string): string {
  if (/^['"`]$/.test(piece)) throw new UserError(`a quote (${piece}) is not closed`);
  if (/^[()]$/.test(piece)) throw new UserError(`a parenthesis must be quoted or escaped: ${piece}`);
  if (piece === '\\') throw new UserError('a backslash at the very end escapes nothing');
  if (piece.startsWith("'")) return piece.slice(1, -1);
  if (piece.startsWith('"')) return unescape(piece.slice(1, -1));
  return piece.startsWith('\\') ? unescape(piece) : piece;
}

const unescape = (text: string): string =>
  text.replace(/\\(.)/gs, (_, escaped: string) => ({t: '\t', n: '\n'})[escaped] ?? escaped);
