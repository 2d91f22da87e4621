import {expect, test} from 'vitest';
import {withColorScheme} from '../../src/system/color-scheme.js';

for (const {chosen, env, gives} of [
  {env: {TERM: 'xterm-256color'}, gives: 'dark'},
  {env: {TERM: 'xterm-256color', NO_COLOR: '1'}, gives: 'bw'},
  {env: {TERM: 'xterm-256color', NO_COLOR: ''}, gives: 'dark'},
  {env: {TERM: 'vt100', PATH: process.env.PATH}, gives: 'base16'},
  {env: {TERM: 'without-tput', PATH: '/nonexistent'}, gives: 'base16'},
  {chosen: 'light', env: {NO_COLOR: '1'}, gives: 'light'},
]) {
  test(`TERM=${env.TERM} NO_COLOR=${env.NO_COLOR} with the scheme ${chosen} gives ${gives}`, () =>
    expect(withColorScheme({color: {scheme: chosen, entries: {}}}, env).color.scheme).toBe(gives));
}
