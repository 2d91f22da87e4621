import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {UserError} from '../../src/base/user-error.js';
import {awkDelimiter, parseDelimiter} from '../../src/grammar/delimiter.js';
import {
  applyTemplate,
  parseFieldTemplate,
  parseRanges,
  selectFields,
  spanOfFields,
  splitFields,
  trimDelimiter,
} from '../../src/grammar/fields.js';
import {checkProperty} from './properties.js';

const delimiterOf = (source?: string) => (source === undefined ? awkDelimiter : parseDelimiter(source));

describe('delimiters', () => {
  test.for([
    ...[',', '|', '.', '😀', '::', '\\t', ' - '].map(source => ({source, kind: 'literal'})),
    ...[
      '(?=a)',
      '(?<=a)b',
      '(a)\\1',
      '\\u0041',
      '\\e',
      '\\h',
      '\\Z',
      '[]',
      '[^]',
      'a**',
      'a++',
      '*a',
      'a{1001}',
      '(a',
    ].map(source => ({source, kind: 'literal'})),
    ...['\\|', '\\+', '\\s+', ' +', '[:,]', '[\\t ]+'].map(source => ({source, kind: 'class'})),
    ...['a|b', '[a-c]', '[^a]', ', *', '\\d', '(?i)x', '\\pL', '[[:space:]]', 'é+', '(?P<n>x)'].map(source => ({
      source,
      kind: 'expression',
    })),
    {source: '', kind: 'each-character'},
  ])('$source is of the kind $kind', ({source, kind}) => expect(parseDelimiter(source).kind).toBe(kind));

  test.for([
    {by: undefined, text: '  a b\t\nc\r ', into: ['a ', 'b\t\n', 'c\r ']},
    {by: ',', text: 'a,,b,', into: ['a,', ',', 'b,', '']},
    {by: 'aa', text: 'aaab', into: ['aa', 'ab']},
    {by: '\\t', text: 'a\tb', into: ['a\t', 'b']},
    {by: '', text: 'a😀', into: ['a', '😀']},
    {by: '[,]', text: 'a,', into: ['a,']},
    {by: '\\s+', text: ' a  b', into: [' ', 'a  ', 'b']},
    {by: ',*', text: 'a,,😀b', into: ['', 'a,,', '😀', 'b']},
    {by: '^a', text: 'aab', into: ['a', 'ab']},
    {by: '\\x{2502}', text: '😀│b', into: ['😀│', 'b']},
  ])('$by cuts $text into $into', ({by, text, into}) => expect(splitFields(text, delimiterOf(by))).toEqual(into));

  test.for([
    {by: undefined, text: 'a \u00a0\x85', to: 'a'},
    {by: undefined, text: 'a\ufeff', to: 'a\ufeff'},
    {by: ',', text: 'a,,', to: 'a,'},
    {by: ',', text: 'a, ', to: 'a, '},
    {by: '', text: 'a ', to: 'a '},
    {by: ',+', text: 'a,,', to: 'a'},
    {by: 'aa|b', text: 'xaaa', to: 'xaaa'},
  ])('$by trims $text to $to', ({by, text, to}) => expect(trimDelimiter(text, delimiterOf(by))).toBe(to));

  test('an expression that would backtrack for ever is answered', () => {
    const text = `${'a'.repeat(200)}!`;
    expect(splitFields(text, parseDelimiter('(a+)+$'))).toEqual([text]);
  });

  test('a delimiter works after being sent to another thread', () => {
    expect(splitFields('a1b', structuredClone(parseDelimiter('\\d')))).toEqual(['a1', 'b']);
  });

  test('the fast path for classes agrees with RE2', () => {
    const member = fc.constantFrom(...'a, :|.+*$(\t', '\\s', '\\|', '\\]', '\\\\', '\\-', '\\ ');
    const bracketed = fc.array(member, {minLength: 1, maxLength: 3}).map(members => `[${members.join('')}]`);
    const pattern = fc.tuple(fc.oneof(member, bracketed), fc.constantFrom('', '+')).map(parts => parts.join(''));
    const line = fc.string({unit: fc.constantFrom(...'ab, :|.+]\\-\t\v\né😀')});
    checkProperty(fc.tuple(pattern, line), ([source, text]) => {
      const fast = parseDelimiter(source);
      fc.pre(fast.kind === 'class');
      const plain = {kind: 'expression', pattern: source, source} as const;
      expect(splitFields(text, fast)).toEqual(splitFields(text, plain));
      expect(trimDelimiter(text, fast)).toBe(trimDelimiter(text, plain));
    });
  });

  test('the fields of a line add up to it, whatever the delimiter', () => {
    const text = fc.string({unit: fc.constantFrom(...'ab,😀 \\*+?()[]^$|.'), maxLength: 8});
    checkProperty(fc.tuple(text, text), ([source, line]) => {
      expect(splitFields(line, parseDelimiter(source)).join('')).toBe(line);
    });
  });
});

describe('ranges', () => {
  const line = '  a b c d';
  const fields = splitFields(line, awkDelimiter);

  test.for([
    {list: '2', gives: 'b '},
    {list: '-1', gives: 'd'},
    {list: '2..-2', gives: 'b c '},
    {list: '..2', gives: 'a b '},
    {list: '-9..-3', gives: 'a b '},
    {list: '3..9', gives: 'c d'},
    {list: '..', gives: 'a b c d'},
    ...['3..1', '5', '-5', '..-5'].map(list => ({list, gives: ''})),
  ])('$list of "a b c d" is $gives', ({list, gives}) => {
    const ranges = parseRanges(list);
    expect(selectFields(fields, ranges)).toBe(gives);
    const {start, end} = spanOfFields(line, fields, ranges[0]);
    expect(line.slice(start, end)).toBe(gives);
  });

  test.for(['', '0', '1,', '0..2', '1..0', '-1..2', '1...2', '1..2..3', '+1', '1 ,2', 'a', '-'])(
    '"%s" is refused',
    list => expect(() => parseRanges(list)).toThrow(UserError),
  );

  test('each range keeps its shortest spelling', () => {
    const spellings = parseRanges('1..2,2..-1,1..,3..3,-1..,2..4').map(range => range.source);
    expect(spellings).toEqual(['..2', '2..', '..', '3', '-1', '2..4']);
  });

  test.for([
    {template: '3,1', gives: 'ca,'},
    {template: '{n}: {1..2}/{3}', gives: '7: a,b/c'},
    {template: '{0}{x}{1}', gives: '{x}a'},
  ])('the template $template makes $gives of "a,b,c"', ({template, gives}) => {
    const comma = parseDelimiter(',');
    expect(applyTemplate(parseFieldTemplate(template), splitFields('a,b,c', comma), comma, 7)).toBe(gives);
  });

  test.for(['', 'name', '{}', '1,0'])('"%s" is no template', text =>
    expect(() => parseFieldTemplate(text)).toThrow(UserError),
  );
});
