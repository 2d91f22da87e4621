import {expect, test} from 'vitest';
import {chosenEditor, editorCall} from '../../src/system/editor.js';

const at = (path, line = 2) => ({path: Buffer.from(path), line, column: 5, character: 4, text: '', matches: []});
const argumentsOf = (EDITOR, ...targets) => editorCall(chosenEditor({EDITOR, PATH: '/nowhere'}), targets, {}).args;

test.for([
  {editor: 'vi', gets: ['+2', 'a']},
  {editor: 'LANG=C /opt/bin/nvim -u NONE', gets: ['+call cursor(2,5)', 'a']},
  {editor: 'emacsclient -t', gets: ['+2:4', 'a']},
  {editor: 'nano', gets: ['+2,4', 'a']},
  {editor: 'kak', gets: ['+2:5', 'a']},
  {editor: '"/Applications/VS Code/code" --wait', gets: ['-g', 'a:2:4']},
  {editor: 'hx', gets: ['a:2:4']},
])('$editor opens a place with $gets', ({editor, gets}) => expect(argumentsOf(editor, at('a'))).toEqual(gets));

test('an editor without a quickfix list gets each file of several places once', () => {
  expect(argumentsOf('nano', at('+a'), at('b'), at('+a', 9))).toEqual(['./+a', 'b']);
});

test('a dumb terminal is not given $VISUAL', () => {
  expect(chosenEditor({TERM: 'dumb', VISUAL: 'vim', EDITOR: 'ed'}).command).toBe('ed');
});
