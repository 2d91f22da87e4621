import {expect, test} from 'vitest';
import {choosingArguments} from '../../src/grep/ripgrep-config.js';

test.for([
  {config: '--glob=!*.lock\n# a note\n\n  -g\n!dist/*\n-tgo', keeps: ['--glob=!*.lock', '-g', '!dist/*', '-tgo']},
  {config: '--type-add\nweb:*.{html,css}\n--follow\n-uu', keeps: ['--type-add', 'web:*.{html,css}', '--follow', '-uu']},
  {config: '--no-ignore-vcs\n--max-filesize=1M\n--glob', keeps: ['--no-ignore-vcs', '--max-filesize=1M']},
  {config: '--context\n2\n--count\n-v\n--null\n--stats\n--ignore-case\n--max-count=1\n--trim\n--files', keeps: []},
])('of $config, only what chooses files is kept', ({config, keeps}) => {
  expect(choosingArguments(config)).toEqual(keeps);
});
