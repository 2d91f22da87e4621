import {expect, test} from 'vitest';
import {parseDelimiter} from '../../../src/grammar/delimiter.js';
import {expand, expandUnquoted} from '../../../src/system/shell/expand.js';
import {commandOver} from './command.js';

const writing = {quote: value => `<${value}>`, save: contents => `file(${contents})`};

for (const {template, lines = ['a 1', 'b 2', 'c 3'], gives, ...state} of [
  {template: '{} {1} {s1} {2..} {-1,1} {9}', lines: [' a  b c '], gives: '< a  b c > <a> <a  > <b c> <c a> <>'},
  {template: '{2} {s2} {1..2}', lines: ['a: b :c'], delimiter: parseDelimiter(':'), gives: '<b> < b > <a: b>'},
  {template: '{+} / {+2} / {+n} / {n}', selected: [2, 1], gives: '<c 3> <b 2> / <3> <2> / 2 1 / 0'},
  {template: '{+} {+n}', gives: '<a 1> 0'},
  {template: '{1} {n}', selected: [2, 1], forcesSelection: true, gives: '<c> <b> 2 1'},
  {template: '{+*1} / {*n}', selected: [1], listed: [2, 0], gives: '<c> <a> / 2 0'},
  {template: '{r} / {*r2}', gives: 'a 1 / 1 2 3'},
  {template: '{f} {*f1} {*nf}', separator: ';', gives: 'file(a 1;) file(a;b;c;) file(0;1;2;)'},
  {template: '{q} {q:2..} {q:s1}', query: ' é  y z', gives: '< é  y z> <y z> <é  >'},
  {template: '{fzf:prompt} {fzf:action}', gives: '<> > start'},
  {template: 'é \\{} {0} {x}', gives: 'é {} {0} {x}'},
  {template: '{} {q}', lines: ['{q}'], query: '{}', gives: '<{q}> <{}>'},
  {template: '[{}{n}{+}{f}]', lines: [], gives: '[]'},
  {template: '{q} {} {n} {+}', lines: [], gives: '<> <> <> <>'},
  {template: '{+1} {}', current: undefined, selected: [1], gives: '<b> <>'},
]) {
  test(`${template} over [${lines}] gives ${gives}`, () => {
    expect(expand(commandOver(lines, template, state), writing).toString()).toBe(gives);
  });
}

test('a line that is not UTF-8 keeps its bytes, whole and in fields', () => {
  const command = commandOver([Buffer.from('1 caf\xe9\x80', 'latin1')], 'é{}:{2}');
  expect(expandUnquoted(command).toString('latin1')).toBe('\xc3\xa91 caf\xe9\x80:caf\xe9\x80');
});
