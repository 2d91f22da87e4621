// string-width measures only whole strings, and sends every non-ASCII one through Intl.Segmenter, which takes tens of
// milliseconds to build. Here the segmenter sees only characters that may really join.
import {eastAsianWidth} from 'get-east-asian-width';
import {lazy} from '../base/lazy.js';

/** Bounds the work for a pile of combining marks, which no terminal shows in full. */
const LONGEST_CLUSTER = 64;

const segmenter = lazy(() => new Intl.Segmenter());
// Built from strings, because even an unused literal has its Unicode properties looked up when the source is parsed.
const patterns = lazy(() => ({
  joining: new RegExp(
    String.raw`[\p{M}\p{Cf}\p{RI}\p{Emoji_Modifier}\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f]`,
    'u',
  ),
  invisible: new RegExp(String.raw`[\p{Mn}\p{Me}\p{Cf}\p{Zl}\p{Zp}\u1160-\u11ff\ud7b0-\ud7ff]`, 'u'),
  pictograph: new RegExp(String.raw`^\p{Extended_Pictographic}`, 'u'),
  flag: new RegExp(String.raw`^\p{RI}`, 'u'),
}));

/** Latin, Greek, Cyrillic, punctuation, symbols, box drawing, ideographs and Hangul syllables, less their marks. */
const isSurelyAlone = (code: number): boolean =>
  code < 0x300 ||
  (code >= 0x370 && code < 0x483) ||
  (code >= 0x2010 && code < 0x2028) ||
  (code >= 0x2100 && code < 0x2cef) ||
  (code >= 0x3400 && code < 0xa66f) ||
  (code >= 0xac00 && code < 0xd7b0);

const mayJoin = (code: number): boolean => !isSurelyAlone(code) && patterns().joining.test(String.fromCodePoint(code));

export const isControl = (code: number): boolean => code < 0x20 || (code >= 0x7f && code < 0xa0);

/** The index after the grapheme cluster that starts at `start`. A control character is always a cluster by itself. */
export function clusterEnd(text: string, start: number): number {
  const code = text.codePointAt(start) ?? 0;
  const next = start + (code > 0xffff ? 2 : 1);
  if (!mayJoin(code) && !mayJoin(text.codePointAt(next) ?? 0)) return next;
  const cluster = segmenter()
    .segment(text.slice(start, start + LONGEST_CLUSTER))
    .containing(0);
  return start + (cluster?.segment.length ?? 1);
}

/** The start of the grapheme cluster that holds `index`. */
export function clusterStart(text: string, index: number): number {
  if (index <= 0 || index >= text.length) return index;
  if (isSurelyAlone(text.charCodeAt(index)) && isSurelyAlone(text.charCodeAt(index - 1))) return index;
  let start = Math.max(0, index - LONGEST_CLUSTER);
  for (let end = clusterEnd(text, start); end <= index; end = clusterEnd(text, end)) start = end;
  return start;
}

function characterWidth(code: number, ambiguousAsWide: boolean): number {
  if (isControl(code)) return 0;
  if (!isSurelyAlone(code) && patterns().invisible.test(String.fromCodePoint(code))) return 0;
  return code < 0x1100 && !ambiguousAsWide ? 1 : eastAsianWidth(code, {ambiguousAsWide});
}

/** The columns that one grapheme cluster takes. */
export function clusterWidth(cluster: string, ambiguousAsWide: boolean): number {
  const first = characterWidth(cluster.codePointAt(0) ?? 0, ambiguousAsWide);
  if (cluster.length === 1) return first;
  const {flag, pictograph} = patterns();
  if (flag.test(cluster)) return 2;
  if (pictograph.test(cluster)) return cluster.includes('\ufe0f') ? 2 : cluster.includes('\ufe0e') ? 1 : first;
  return [...cluster].reduce((width, part) => width + characterWidth(part.codePointAt(0) ?? 0, ambiguousAsWide), 0);
}
