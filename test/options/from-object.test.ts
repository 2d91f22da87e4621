import {expect, test, vi} from 'vitest';
import {optionsFrom, type OptionInput} from '../../src/options/from-object.js';

import {catalog} from '../grammar/catalog.js';
import {defaultOptions, parseLine} from './parse-line.js';

test.for<{input: OptionInput; line: string}>([
  {input: {scrollOff: 5, height: '40%', layout: 'reverse'}, line: '--scroll-off 5 --height 40% --reverse'},
  {input: {multi: true, border: true, select1: true, read0: true}, line: '-m --border -1 --read0'},
  {input: {multi: Infinity}, line: '-m'},
  {input: {sort: false, mouse: false, ignoreCase: false}, line: '+s --no-mouse +i'},
  {input: {mouse: true, reverse: false, disabled: false, query: undefined}, line: ''},
  {input: {style: 'full', listBorder: false}, line: '--style full --no-list-border'},
  {input: {bind: ['a:up', 'b:down'], walkerRoot: ['.', '..']}, line: '--bind a:up --bind b:down --walker-root . ..'},
  {input: {query: '--tac', color: '16'}, line: '--query=--tac --color=16'},
])('$input is "$line"', ({input, line}) => expect(optionsFrom(input, catalog)).toEqual(parseLine(line)));

test.for([
  {input: {scrolOff: 1}, says: 'unknown option: scrolOff (did you mean scrollOff?)'},
  {input: {tac: 'yes'}, says: 'tac must be true or false'},
  {input: {prompt: true}, says: 'prompt needs a value'},
  {input: {prompt: null}, says: 'prompt must be'},
  {input: {bind: {a: 'up'}}, says: 'bind must be'},
  {input: {tabstop: 1.5}, says: 'expected an integer'},
])('$input is refused with $says', ({input, says}) => expect(() => optionsFrom(input)).toThrow(says));

test('the environment is not read', ({onTestFinished}) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('FZF_DEFAULT_OPTS', '--tac');
  expect(optionsFrom({})).toEqual(defaultOptions);
});
