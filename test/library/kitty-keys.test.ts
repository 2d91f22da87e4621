import {expect, test} from 'vitest';
import {legacyKey} from '../../src/library/kitty-keys.js';

test.each([
  {key: 'a', sends: '97u', is: 'a'},
  {key: 'shift-a', sends: '97;2u', is: 'A'},
  {key: 'shift-1, with its shifted form', sends: '49:33;2u', is: '!'},
  {key: 'a key with its text', sends: '101;;233u', is: 'é'},
  {key: 'a under caps lock', sends: '97;65u', is: 'A'},
  {key: 'ctrl-a under num lock', sends: '97;133u', is: '\x01'},
  {key: 'alt-b', sends: '98;3u', is: '\x1bb'},
  {key: 'esc', sends: '27u', is: '\x1b'},
  {key: 'backspace', sends: '127u', is: '\x7f'},
  {key: 'shift-tab', sends: '9;2u', is: '\x1b[Z'},
  {key: "the keypad's enter", sends: '57414u', is: '\r'},
  {key: 'a repeated arrow', sends: '1;1:2B', is: '\x1b[1;1B'},
  {key: 'page-up under num lock', sends: '5;129~', is: '\x1b[5;1~'},
  {key: 'a release', sends: '97;1:3u', is: ''},
  {key: 'shift by itself', sends: '57441;2u', is: ''},
  {key: 'super-c', sends: '99;9u', is: ''},
  {key: 'a plain arrow', sends: 'A', is: undefined},
  {key: 'the start of a paste', sends: '200~', is: undefined},
])('$key is $is', ({sends, is}) => expect(legacyKey(`\x1b[${sends}`)).toBe(is));
