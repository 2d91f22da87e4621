import {expect, test} from 'vitest';
import {keyNames, parseKey, parseKeyList} from '../../src/grammar/keys.js';

test.for([
  {spelling: 'A', is: 'A'},
  {spelling: ' ', is: 'space'},
  {spelling: '😀', is: '😀'},
  {spelling: 'ALT-A', is: 'alt-A'},
  {spelling: 'CTRL-A', is: 'ctrl-a'},
  {spelling: 'alt-space', is: 'alt- '},
  {spelling: 'ctrl-i', is: 'tab'},
  {spelling: 'ctrl-m', is: 'enter'},
  {spelling: 'ctrl-h', is: 'ctrl-backspace'},
  {spelling: 'ctrl-alt-h', is: 'ctrl-alt-backspace'},
  {spelling: 'alt-enter', is: 'ctrl-alt-m'},
  {spelling: 'ctrl-_', is: 'ctrl-/'},
  {spelling: 'PgDn', is: 'page-down'},
  {spelling: 'shift-alt-up', is: 'alt-shift-up'},
  {spelling: 'alt-ctrl-page-up', is: 'ctrl-alt-page-up'},
  {spelling: 'shift-ctrl-delete', is: 'ctrl-shift-delete'},
  {spelling: 'every(1.0)', is: 'every(1)'},
  {spelling: 'every(0.001)', is: 'every(0.01)'},
])('$spelling is $is', ({spelling, is}) => expect(parseKey(spelling)).toBe(is));

test.for([
  'ab',
  'alt-',
  'f0',
  'f13',
  'ctrl-1',
  'shift-a',
  'alt-ctrl-a',
  'alt-pgup',
  'ctrl-del',
  'shift-alt-ctrl-up',
  'alt-alt-up',
  'every(x)',
  'every(N)',
  'every(-1)',
])('%s is no key', spelling => expect(() => parseKey(spelling)).toThrow(spelling.toLowerCase()));

test.for([
  {list: 'a,b', holds: ['a', 'b']},
  {list: 'a,,b,', holds: ['a', 'b']},
  {list: ',', holds: [',']},
  {list: ',,a', holds: ['a', ',']},
  {list: 'a,,', holds: ['a', ',']},
  {list: 'a,,,b', holds: ['a', 'b', ',']},
  {list: 'alt-,,a', holds: ['alt-,', 'a']},
])('the list $list holds $holds', ({list, holds}) => expect(parseKeyList(list)).toEqual(holds));

test('the canonical name of every key is a name of that key', () => {
  const canonical = keyNames().map(parseKey);
  expect(canonical.map(parseKey)).toEqual(canonical);
});
