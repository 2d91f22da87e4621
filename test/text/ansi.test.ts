import fc from 'fast-check';
import {expect, test} from 'vitest';
import {parseAnsi, parseAnsiLines, stripAnsi} from '../../src/text/ansi.js';
import {PLAIN, renderSpans} from '../../src/text/style.js';
import {runs} from '../support/properties.js';
import {describeStyle} from '../support/styles.js';

for (const {what, source, leaves} of [
  {what: 'a cursor move', source: 'a\x1b[2Ab', leaves: 'ab'},
  {what: 'a character set', source: 'a\x1b(Bb', leaves: 'ab'},
  {what: 'a private mode', source: 'a\x1b[?25lb', leaves: 'ab'},
  {what: 'a title ended by BEL', source: 'a\x1b]0;tïtle\x07b', leaves: 'ab'},
  {what: 'a link ended by ST', source: '\x1b]8;;x\x1b\\a\x1b]8;;\x1b\\', leaves: 'a'},
  {what: 'any other escape', source: 'a\x1b=b', leaves: 'ab'},
  {what: 'shifts', source: 'a\x0eb\x0f', leaves: 'ab'},
  {what: 'an overstruck character', source: '_\bx😀\by', leaves: 'xy'},
]) {
  test(`stripping removes ${what}`, () =>
    expect([stripAnsi(source), parseAnsi(source).text]).toEqual([leaves, leaves]));
}

for (const {codes, gives} of [
  {codes: '31;104', gives: 'fg=1 bg=12'},
  {codes: '38;5;208;48;2;1;2;3', gives: 'fg=208 bg=#010203'},
  {codes: '38:2::4:5:6', gives: 'fg=#040506'},
  {codes: '38;5;4;1', gives: 'fg=4 bold'},
  {codes: '38:5:4:3', gives: 'fg=4 italic'},
  {codes: '4:3', gives: 'curlyUnderline'},
  {codes: '4;3', gives: 'italic underline'},
  {codes: '4:3;4:0', gives: ''},
  {codes: '1;2;3;22', gives: 'italic'},
  {codes: '31;;1', gives: 'fg=1 bold'},
  {codes: '31;0', gives: ''},
  {codes: '31;38;5', gives: 'fg=1'},
  {codes: '8;53;7', gives: 'reverse'},
  {codes: '4;58;5;9', gives: 'underlineColor=9 underline'},
  {codes: '58;5;9;59', gives: ''},
]) {
  test(`SGR ${codes} gives "${gives}"`, () => expect(describeStyle(parseAnsi(`\x1b[${codes}m`).style)).toBe(gives));
}

test('a style carries on from line to line', () => {
  const styles = parseAnsiLines(['\x1b[31ma', 'b\x1b[m', 'c']).map(({spans}) => describeStyle(spans[0].style));
  expect(styles).toEqual(['fg=1', 'fg=1', '']);
});

test('a reset does not end a link', () => {
  const {spans} = parseAnsi('\x1b]8;id=1;file:///a\x07a\x1b[0mb\x1b]8;;\x07c');
  expect(spans.map(({style}) => style.link)).toEqual(['id=1;file:///a', 'id=1;file:///a', undefined]);
});

test('an address with a control character makes no link', () => {
  expect(parseAnsi('\x1b]8;;a\x9cb\x07c').spans).toEqual([{text: 'c', style: PLAIN}]);
});

test('erasing the line fills it only while a background is set', () => {
  expect([parseAnsi('\x1b[44ma\x1b[K\x1b[m').fill, parseAnsi('\x1b[34ma\x1b[0K').fill]).toEqual([4, undefined]);
});

test('rendered spans parse back to the same styles', () => {
  const code = fc.constantFrom(
    '0',
    '1',
    '2',
    '3',
    '4',
    '4:4',
    '5',
    '7',
    '9',
    '33',
    '96',
    '41',
    '107',
    '38;5;99',
    '48;2;9;8;7',
  );
  const described = ({spans}) => spans.map(({text, style}) => [text, describeStyle(style)]);
  const survives = codes => {
    const parsed = parseAnsi(codes.map(one => `\x1b[${one}mx`).join(''));
    expect(described(parseAnsi(renderSpans(parsed.spans).replaceAll('x', '\x1b[1Kx')))).toEqual(described(parsed));
  };
  fc.assert(fc.property(fc.array(code, {minLength: 1}), survives), runs(100));
});
