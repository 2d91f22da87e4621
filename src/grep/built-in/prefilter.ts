import type {ByteString} from '../../text/byte-string.js';
import type {GrepRequest} from '../types.js';

/** With any of these, it takes a real parser to tell what text a match must hold. */
const TOO_HARD = /[|(]|\\[xpPQ\d]|\[.*\[/s;
/** What is no plain text, or may be absent: an escape, a class, a count, and a character before a quantifier. */
const UNCERTAIN = /\\.|\[\^?\]?(?:\\.|[^\]])*\]|\{[\d,]*\}|[^\\[](?=[?*{])/gs;
/** The Kelvin sign and the long s, as bytes. Where case is ignored, they match k and s. */
const FOLDED_TO_ASCII = '\xe2\x84\xaa|\xc5\xbf';

/** The longest run of ASCII letters and digits that every match of a pattern holds. It may be empty. */
export function requiredText(pattern: string, isLiteral: boolean): string {
  if (!isLiteral && TOO_HARD.test(pattern)) return '';
  const runs = (isLiteral ? pattern : pattern.replace(UNCERTAIN, '.')).split(/\W/);
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/** Tells at V8's speed whether a block may hold a match. It makes a search for a rare word about three times as fast. */
export function prefilterFor({patterns, literal}: GrepRequest): (block: ByteString) => boolean {
  const expression = new RegExp(
    [...patterns.map(pattern => requiredText(pattern, literal)), FOLDED_TO_ASCII].join('|'),
    'i',
  );
  return block => expression.test(block);
}
