import {expect, test} from 'vitest';
import {Driver} from '../driver.js';

/** `▏` marks the cursor. */
function edit(marked, chain, args = '') {
  const [before, after] = marked.split('▏');
  const driver = new Driver(args, {lines: ['first item']});
  driver.run(`change-query[${before}${after}]${'+backward-char'.repeat([...after].length)}`).run(chain);
  const {text, cursor} = driver.state.editor;
  return `${text.slice(0, cursor)}▏${text.slice(cursor)}`;
}

for (const {chain, args, turns, into} of [
  {chain: 'beginning-of-line', turns: 'ab▏c', into: '▏abc'},
  {chain: 'end-of-line', turns: 'a▏bc', into: 'abc▏'},
  {chain: 'backward-char', turns: 'a😀▏', into: 'a▏😀'},
  {chain: 'forward-char', turns: '▏😀a', into: '😀▏a'},
  {chain: 'backward-word', turns: 'foo é2_bar ▏', into: 'foo é2_▏bar '},
  {chain: 'forward-word', turns: 'foo▏ é2_bar', into: 'foo é2▏_bar'},
  {chain: 'backward-word', args: '--filepath-word', turns: 'a/my-app▏', into: 'a/▏my-app'},
  {chain: 'backward-subword', turns: 'fooBarBAZ▏', into: 'fooBar▏BAZ'},
  {chain: 'forward-subword', turns: '▏fooBar', into: 'foo▏Bar'},
  {chain: 'delete-char', turns: 'a▏😀b', into: 'a▏b'},
  {chain: 'delete-char/eof', turns: 'a▏', into: 'a▏'},
  {chain: 'backward-delete-char', turns: 'ab▏c', into: 'a▏c'},
  {chain: 'backward-delete-char/eof', turns: 'a▏', into: '▏'},
  {chain: 'kill-line', turns: 'src▏/app', into: 'src▏'},
  {chain: 'kill-line+yank+yank', turns: 'a▏b', into: 'abb▏'},
  {chain: 'kill-line+kill-line+yank', turns: 'a▏b', into: 'ab▏'},
  {chain: 'kill-word', turns: 'a▏ bc de', into: 'a▏ de'},
  {chain: 'kill-subword', turns: '▏oneTwo', into: '▏Two'},
  {chain: 'backward-kill-word', turns: 'a b-cd▏', into: 'a b-▏'},
  {chain: 'backward-kill-subword', turns: 'oneTwo▏', into: 'one▏'},
  {chain: 'unix-word-rubout', turns: 'a b-cd ▏', into: 'a ▏'},
  {chain: 'unix-line-discard', turns: 'ab▏c', into: '▏c'},
  {chain: 'put(<>)+backward-char', turns: 'a▏b', into: 'a<▏>b'},
  {chain: 'clear-query', turns: 'a▏b', into: '▏'},
  {chain: 'cancel+put(x)+yank', turns: 'a▏b', into: 'xab▏'},
  {chain: 'replace-query', turns: 'ite▏m', into: 'first item▏'},
  {chain: 'hide-input+change-query(x)', turns: 'a▏', into: 'a▏'},
  {chain: 'show-input+change-query(x)+hide-input', args: '--no-input', turns: '▏', into: 'x▏'},
]) {
  test(`${chain} ${args ?? ''} turns "${turns}" into "${into}"`, () => expect(edit(turns, chain, args)).toBe(into));
}

test('the query is cut at 1000 characters, not UTF-16 units', () => {
  expect(new Driver().run(`put(${'😀'.repeat(1100)})`).state.editor.text).toBe('😀'.repeat(1000));
});

test('browsing the history keeps edits and the unfinished query, and stops at both ends', () => {
  const driver = new Driver('--history /dev/null', {history: ['old', 'new']});
  const queryAfter = (...keys) => driver.press(...keys).state.editor.text;
  expect(queryAfter('x', 'ctrl-p', '!')).toBe('new!');
  expect(queryAfter('ctrl-p', 'ctrl-p')).toBe('old');
  expect(queryAfter('ctrl-n')).toBe('new!');
  expect(queryAfter('ctrl-n', 'ctrl-n')).toBe('x');
});
