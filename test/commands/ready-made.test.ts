import {expect, test} from 'vitest';
import {optionsOf} from '../../src/commands/ready-made/common.js';

const recipe = {options: [], interactive: ['--typos'], keys: []};

test.for([
  {finderArgs: [], forgives: true},
  {finderArgs: ['--query', '-f'], forgives: true},
  {finderArgs: ['-f', ''], forgives: false},
  {finderArgs: ['-1'], forgives: false},
  {finderArgs: ['--exit-0'], forgives: false},
])('with $finderArgs, that a command keeps its interactive options is $forgives', ({finderArgs, forgives}) => {
  expect(optionsOf(recipe, finderArgs).includes('--typos')).toBe(forgives);
});
