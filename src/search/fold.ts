// fzf's folding of accented letters to ASCII. Its table follows no single rule, so this one has rules and exceptions.
import {lazy} from '../base/lazy.js';

const UNFOLDED_SMALL =
  '1D6 1D8 1DA 1DC 1DF 1E1 1ED 1FB 22B 22D 231 1E09 1E15 1E17 1E1D 1E2F 1E39 1E4D 1E4F 1E51 1E53 1E5D 1E65 1E67 1E69 1E79 1E7B';
const FOLDED_CAPITALS = 'C0-DD 130 178 1EA4-1EB6 1EBE-1EC6 1ED0-1EE2 1EE8-1EF0';
/** Characters that fold although they do not decompose. */
const LOOKALIKES = `.:FF61;A:23A 1D00;B:181 243 299 1D03;C:23B 1D04;D:189-18A 1D05;E:18E 190 246 1D07;G:193 262 29B;H:29C
  I:197 26A;J:248 1D0A;K:1D0B;L:23D 29F 1D0C;M:19C 1D0D;N:19D 220 274 1D0E;O:D8 186 19F 1D0F-1D10;P:1D18;Q:24A
  R:24C 280-281 1D19-1D1A;T:1AE 23E 1D1B;U:244 1D1C;V:1B2 245 1D20;W:1D21;Y:24E 28F;Z:1D22;a:250-251 363 1E9A
  b:180 183 253;c:188 23C 255 297 368 2184;d:111 18C 221 256-257 369;e:1DD 247 258 25B-25E 29A 364 1D08;f:192
  g:1E5 260-261;h:127 265-266 2AE 36A 2095;i:131 268 365 1D09 1D62 2071;j:237 249 25F 29D;k:199 29E 2096
  l:140 142 19A 234 26B-26D 2097;m:26F-271 36B 1D1F 2098;n:19E 235 272-273 2099;o:F8 254 275 366 1D11-1D13 1D16-1D17
  p:1A5 209A;q:24B 2A0;r:24D 279-27F 36C 1D63;s:DF 17F 23F 282 1E9B 209B;t:167 1AB 1AD 236 287-288 36D 209C
  u:289 367 1D1D-1D1E 1D64;v:28B-28C 36E 1D65;w:28D;x:36F;y:1B4 24F 28E;z:1B6 225 240 290-291`;

const FULL_WIDTH_OFFSET = 0xfee0;

function expandRanges(list: string): number[] {
  return list.split(' ').flatMap(range => {
    const [first = 0, last = first] = range.split('-').map(digits => parseInt(digits, 16));
    return Array.from({length: last - first + 1}, (_, step) => first + step);
  });
}

const exceptions = lazy(() => ({
  unfoldedSmall: new Set(expandRanges(UNFOLDED_SMALL)),
  foldedCapitals: new Set(expandRanges(FOLDED_CAPITALS)),
  lookalikes: new Map(
    LOOKALIKES.split(/;|\n +/).flatMap(row =>
      expandRanges(row.slice(2)).map(from => [from, row.charCodeAt(0)] as const),
    ),
  ),
}));

/** The ASCII character that a character folds to, or the character itself. */
export function fold(codePoint: number): number {
  if (codePoint < 0xc0) return codePoint;
  if (codePoint >= 0xff01 && codePoint <= 0xff5e) return codePoint - FULL_WIDTH_OFFSET;
  const {unfoldedSmall, foldedCapitals, lookalikes} = exceptions();
  const decomposed = String.fromCodePoint(codePoint).normalize('NFD');
  const folds = /^[a-z]./.test(decomposed)
    ? !unfoldedSmall.has(codePoint)
    : /^[A-Z]./.test(decomposed) && foldedCapitals.has(codePoint);
  return folds ? decomposed.charCodeAt(0) : (lookalikes.get(codePoint) ?? codePoint);
}
