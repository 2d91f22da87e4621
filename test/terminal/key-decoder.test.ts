import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {keyNames, mouseKeys, parseKey} from '../../src/grammar/keys.js';
import {decodeKeys} from '../../src/terminal/key-decoder.js';
import {runs} from '../support/properties.js';
import {encodeKey} from '../support/xterm-input.js';

const decode = (text: string | Uint8Array) => decodeKeys(Buffer.from(text), true).reports;
const names = (text: string | Uint8Array) => decode(text).map(report => ('key' in report ? report.key : report.type));

function decodeInPieces(pieces: readonly Uint8Array[]) {
  let rest: Uint8Array = new Uint8Array();
  return [...pieces, undefined].flatMap(piece => {
    const decoded = decodeKeys(Buffer.concat([rest, piece ?? new Uint8Array()]), piece === undefined);
    rest = decoded.rest;
    return decoded.reports;
  });
}

test('every key that can be bound is decoded from what xterm sends for it', () => {
  const keys = keyNames()
    .map(parseKey)
    .filter(key => !mouseKeys.includes(key));
  expect(keys.length).toBeGreaterThan(140);
  expect(keys.map(key => names(encodeKey(key)).join(' then '))).toEqual(keys);
});

test.for([
  ['xterm in application mode', '\x1bOA\x1bOH\x1bOM', 'up home enter'],
  ['xterm with meta', '\x1b[1;9D\x1b[1;10B', 'alt-left alt-shift-down'],
  ['old xterm', '\x1bO5C\x1b[11~\x1b[1;1A', 'ctrl-right f1 up'],
  ['tmux', '\x1b[1~\x1b[4~\x1bOR', 'home end f3'],
  ['rxvt', '\x1b[7~\x1b[8~\x1b[14~\x1b[a\x1bOd', 'home end f4 shift-up ctrl-left'],
  ['rxvt with modifiers', '\x1b[3$\x1b[5^\x1b[7@', 'shift-delete ctrl-page-up ctrl-shift-home'],
  ['rxvt with alt', '\x1b\x1b[A\x1b\x1b[b\x1b\x1b[3~', 'alt-up alt-shift-down alt-delete'],
  ['the Linux console', '\x1b[[A\x1b[[E\x1b[17~', 'f1 f5 f6'],
  ['alt with characters', '\x1bx\x1bX\x1bü\x1b[', 'alt-x alt-X alt-ü alt-['],
  ['keys that arrive together', 'ab\r', 'a b enter'],
  ['Esc tapped twice', '\x1b\x1b', 'esc'],
  ['a paste', '\x1b[200~a\r\x1b[201~', 'paste-begin a enter paste-end'],
  ['a paste that ends in ESC', '\x1b\x1b[201~', 'esc paste-end'],
  ['keys without a name', 'a\x1b[15;2~\x1b[E\x1b[I\x1b[?62;4cb', 'a b'],
  ['a sequence that breaks off', '\x1b[1;\x1b[Bx', 'down x'],
])('%s', ([, bytes, keys]) => expect(names(bytes).join(' ')).toBe(keys));

test('only printable keys carry text', () => {
  expect(decode(' 😀\t\x1bx')).toEqual([
    {type: 'key', key: 'space', text: ' '},
    {type: 'key', key: '😀', text: '😀'},
    {type: 'key', key: 'tab'},
    {type: 'key', key: 'alt-x'},
  ]);
});

test('bytes that are not UTF-8 are read as Windows-1252', () => {
  expect(names(Uint8Array.of(0xe9, 0x61, 0x80, 0xfc))).toEqual(['é', 'a', '€', 'ü']);
});

test('answers to our questions are not keys', () => {
  expect(decode('\x1b[1;1R\x1b[12;40R\x1b[?2004;1$y\x1b[?2004;2$y\x1b[6;18;9t')).toEqual([
    {type: 'cursor-position', x: 0, y: 0},
    {type: 'cursor-position', x: 39, y: 11},
    {type: 'paste-mode', isOn: true},
    {type: 'paste-mode', isOn: false},
    {type: 'cell-height', pixels: 18},
  ]);
});

describe('the mouse', () => {
  test.for([
    ['\x1b[<0;4;3M', {gesture: 'press', button: 'left', modified: false, x: 3, y: 2}],
    ['\x1b[<18;300;1m', {gesture: 'release', button: 'right', modified: true, x: 299, y: 0}],
    ['\x1b[<32;1;1M', {gesture: 'drag', button: 'left'}],
    ['\x1b[<64;1;1M', {gesture: 'scroll-up', modified: false}],
    ['\x1b[<69;1;1M', {gesture: 'scroll-down', modified: true}],
    ['\x1b[M $#', {gesture: 'press', button: 'left', x: 3, y: 2}],
    ['\x1b[M#\xc3\xa9', {gesture: 'release', button: 'left', x: 162, y: 136}],
    ['\x1b[Ma!!', {gesture: 'scroll-down'}],
  ] as const)('%j is one report', ([bytes, report]) => {
    expect(decode(Buffer.from(bytes, 'latin1'))).toMatchObject([report]);
  });

  test.for(['\x1b[<66;1;1M', '\x1b[<128;1;1M', '\x1b[M \0!'])('%j is skipped whole', bytes => {
    expect(names(`${bytes}x`)).toEqual(['x']);
  });
});

describe('what the terminal says', () => {
  test.for([
    {what: 'a colour ended by BEL', bytes: '\x1b]11;rgb:1e1e/1e1e/1e1e\x07'},
    {what: 'a colour ended by ST', bytes: '\x1b]10;rgb:ffff/ffff/ffff\x1b\\'},
    {what: 'a long clipboard', bytes: `\x1b]52;c;${'QUJD'.repeat(50_000)}\x1b\\`},
    {what: 'a title', bytes: '\x1b]lcafé\x1b\\'},
    {what: 'a version', bytes: '\x1bP>|tmux 3.6\x1b\\'},
    {what: "the answer of Kitty's graphics", bytes: '\x1b_Gi=31;OK\x1b\\'},
    {what: 'long device attributes', bytes: `\x1b[?64${';22'.repeat(40)}c`},
    {what: 'the size of the window', bytes: '\x1b[8;24;80t'},
  ])('$what is dropped whole', ({bytes}) => expect(names(`a${bytes}b`)).toEqual(['a', 'b']));

  test.for([
    {bytes: '\x1b]', keys: 'alt-]'},
    {bytes: '\x1bP\x1bP', keys: 'alt-P alt-P'},
    {bytes: '\x1b_ab\r', keys: 'alt-_ a b enter'},
    {bytes: '\x1b]\x07', keys: 'alt-] ctrl-g'},
    {bytes: '\x1b]11;rgb:1e\r', keys: 'enter'},
  ])('$bytes has no terminator, and gives $keys', ({bytes, keys}) => expect(names(bytes).join(' ')).toBe(keys));
});

describe('for any bytes', () => {
  const fragments = [
    '\x1b',
    '\x1b[',
    '\x1bO',
    '\x1b[<',
    '\x1b[M',
    '\x1b]',
    '\x1bP',
    '\x1b\\',
    '\x07',
    '1;5',
    '200',
    '0;3;4',
    '日',
    '😀',
    ...'[;~$^@AMRmy3',
  ];
  const fragment = fc.oneof(
    {weight: 5, arbitrary: fc.constantFrom(...fragments, '9'.repeat(40)).map(text => Buffer.from(text))},
    {weight: 1, arbitrary: fc.uint8Array({maxLength: 3})},
  );
  const input = fc.array(fragment, {maxLength: 25, size: 'max'}).map(parts => Buffer.concat(parts));
  const settings = runs(1000);

  test('the cuts between reads change nothing', () => {
    const property = fc.property(input, fc.array(fc.nat(80)), (bytes, places) => {
      const cuts = [0, ...places.toSorted((one, other) => one - other)];
      expect(decodeInPieces(cuts.map((cut, at) => bytes.subarray(cut, cuts[at + 1])))).toEqual(decode(bytes));
      expect(decodeInPieces([...bytes].map(byte => Uint8Array.of(byte)))).toEqual(decode(bytes));
    });
    fc.assert(property, settings);
  });

  test('all are used up, and each key has its name for --bind', () => {
    const property = fc.property(input, bytes => {
      const {reports, rest} = decodeKeys(bytes, true);
      expect(rest).toHaveLength(0);
      for (const report of reports) if (report.type === 'key') expect(parseKey(report.key)).toBe(report.key);
    });
    fc.assert(property, settings);
  });
});
