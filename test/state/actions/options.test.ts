import {expect, test} from 'vitest';
import {Driver} from '../driver.js';

for (const {chain, args = '', sets} of [
  {chain: 'change-prompt(go: )', sets: {prompt: 'go: '}},
  {chain: 'change-ghost(boo)', sets: {ghost: 'boo'}},
  {chain: 'change-pointer(=>)+change-pointer(==>)', sets: {pointer: '=>', gutter: ' '}},
  {chain: 'change-pointer(*)', sets: {pointer: '*', gutter: '▌'}},
  {chain: 'change-header(a\nb\n)', sets: {header: ['a', 'b']}},
  {chain: 'change-footer()', args: '--footer x', sets: {footer: []}},
  {chain: 'change-header-lines(2)+change-header-lines(x)', sets: {headerLines: 2}},
  {chain: 'change-border-label(a)+change-list-label(b)', sets: {borderLabel: 'a', listLabel: 'b'}},
  {chain: 'change-input-label(a)+change-preview-label(b)', sets: {inputLabel: 'a', previewLabel: 'b'}},
  {chain: 'change-header-label(a)+change-footer-label(b)', sets: {headerLabel: 'a', footerLabel: 'b'}},
  {chain: 'change-nth()', args: '--nth 1', sets: {nth: []}},
  {chain: 'change-with-nth(2)', sets: {withNth: undefined}},
  {chain: 'change-with-nth(2)', args: '--with-nth 1', sets: {withNth: {source: '2'}}},
  {chain: 'toggle-sort', sets: {sort: false}},
  {chain: 'toggle-search', sets: {disabled: true}},
  {chain: 'toggle-regex', sets: {regex: true}},
  {chain: 'toggle-typos', sets: {typos: 'auto'}},
  {chain: 'toggle-typos+toggle-typos', args: '--typos=1', sets: {typos: 1}},
  {chain: 'toggle-wrap', args: '--wrap=word', sets: {wrap: 'none'}},
  {chain: 'toggle-wrap-word', args: '--wrap', sets: {wrap: 'word'}},
  {chain: 'toggle-hscroll+toggle-multi-line+toggle-input', sets: {hscroll: false, multiLine: false, input: false}},
  {chain: 'track-current+toggle-track', sets: {track: false}},
]) {
  test(`${JSON.stringify(chain)} ${args} sets ${JSON.stringify(sets)}`, () => {
    expect(new Driver(args).run(chain).state.options).toMatchObject(sets);
  });
}

test("change-nth takes its alternatives in turn, and an empty one is the option's own", () => {
  const driver = new Driver("--nth 1 --bind 'a:change-nth(2|3|)'");
  const turns = [1, 2, 3, 4].map(() => driver.press('a').state.search.request.nth[0].source);
  expect(turns).toEqual(['2', '3', '1', '2']);
});

test('search(…) stands in for the query until that changes, even while the search is disabled', () => {
  const driver = new Driver('-q 1');
  expect(driver.run('search(2)').current).toBe('2');
  expect(driver.press('backspace', '3').current).toBe('3');
  expect(driver.run('disable-search').press('x').current).toBe('3');
  expect(driver.run('search(4)').current).toBe('4');
});
