import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {createKeyReader} from '../../src/terminal/key-reader.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A number in the script is a pause in milliseconds. */
function heard(script: readonly (string | number)[], escapeDelay?: string) {
  const names: string[] = [];
  const reader = createKeyReader({
    escapeDelay,
    onInput: inputs => names.push(...inputs.map(input => ('key' in input ? input.key : input.gesture))),
  });
  for (const step of script) {
    if (typeof step === 'number') vi.advanceTimersByTime(step);
    else reader.feed(Buffer.from(step, 'latin1'));
  }
  return names.join(' ');
}

const click = (column: number, button = 0) => `\x1b[<${button};${column};1M\x1b[<${button};${column};1m`;

test.for([
  {what: 'a lone ESC waits', script: ['\x1b', 90], gives: ''},
  {what: 'a lone ESC is Esc after 100 ms', script: ['\x1b', 110, 'a'], gives: 'esc a'},
  {what: 'ESCDELAY sets the wait', script: ['\x1b', 20], delay: '10', gives: 'esc'},
  {what: 'a bad ESCDELAY is ignored', script: ['\x1b', 90, 'a'], delay: 'soon', gives: 'alt-a'},
  {what: 'a split arrow is one key', script: ['\x1b', 60, '[', 60, 'A', 500], gives: 'up'},
  {what: 'half a sequence outlasts ESCDELAY', script: ['\x1b[1;', 500, '5A'], delay: '0', gives: 'ctrl-up'},
  {what: 'half a character outlasts it too', script: ['\xc3', 500, '\xa9'], gives: 'é'},
  {what: 'a half that stays alone swallows no later key', script: ['\x1b[1;', 2000, 'A'], gives: 'A'},
  {what: 'a reply between keys is not passed on', script: ['a\x1b[3;', 200, '1Rb'], gives: 'a b'},
  {what: 'a slow reply is not passed on', script: ['\x1b]1', 500, '1;rgb:0/0/0\x1b', 500, '\\a'], gives: 'a'},
  {what: 'an opener alone is a key after 100 ms', script: ['\x1b]', 110, '\x1bPa', 110], gives: 'alt-] alt-P a'},
  {what: 'two quick clicks', script: [click(1), 400, click(1)], gives: 'press release press double-click'},
  {what: 'two slow clicks', script: [click(1), 600, click(1)], gives: 'press release press release'},
  {what: 'clicks on two cells', script: [click(1), click(2)], gives: 'press release press release'},
  {what: 'two right clicks', script: [click(1, 2), click(1, 2)], gives: 'press release press release'},
  {what: 'a third click', script: [click(1).repeat(3)], gives: 'press release press double-click press release'},
])('$what', ({script, delay, gives}) => expect(heard(script, delay)).toBe(gives));
