import {expect, test} from 'vitest';
import {Driver, numbers} from './driver.js';

const EVENTS = [
  'start',
  'load',
  'zero',
  'one',
  'result',
  'result-final',
  'focus',
  'change',
  'backward-eof',
  'multi',
  'resize',
];
const LOGGING = `-m ${EVENTS.map(event => `--bind '${event}:print(${event})'`).join(' ')}`;

function firedBy(act, setUp) {
  const driver = new Driver(LOGGING, setUp);
  const earlier = driver.state.chain.printed.length;
  act(driver);
  return driver.state.chain.printed.slice(earlier).join(' ');
}

test('start comes before the events of the first result', () => {
  expect(new Driver(`${LOGGING} --sync`, {lines: ['a']}).printed).toBe('start load one result result-final focus');
});

for (const [what, act, fires, setUp] of [
  ['a move', driver => driver.press('up'), 'focus'],
  ['a move there and back', driver => driver.run('up+down'), ''],
  ['a chain', driver => driver.run('toggle+put(2)+up'), 'focus change multi one result result-final'],
  ['a query without a match', driver => driver.press('x'), 'change zero result result-final focus'],
  ['the same while input is read', driver => driver.press('x'), 'change result focus', {complete: false}],
  ['the end of the input', driver => driver.load(numbers(9)), 'load result result-final', {complete: false}],
  ['backspace on nothing', driver => driver.press('backspace'), 'backward-eof'],
  ['a reload', driver => driver.run('reload(x)').load(['a', 'b']), 'load result result-final'],
  ['a resize', driver => driver.send({type: 'resize', size: {width: 9, height: 9}}), 'resize'],
  [
    'a paste',
    driver => driver.send({type: 'paste-begin'}).press('1', '2').send({type: 'paste-end'}),
    'change zero result result-final focus',
  ],
]) {
  test(`${what} fires "${fires}"`, () => expect(firedBy(act, setUp)).toBe(fires));
}

test("a query changed by change's own actions does not fire it again", () => {
  expect(new Driver("--bind 'change:put(!)'").press('a').state.editor.text).toBe('a!');
});

test('a focus binding that moves for ever is cut short', () => {
  expect(new Driver('--cycle --bind focus:up').press('x').state.editor.text).toBe('x');
});

for (const {args, lines, opens} of [
  {args: '', lines: 0, opens: true},
  {args: '--sync', lines: 9, opens: false},
  {args: '--exit-0', lines: 0, opens: false},
  {args: '--exit-0', lines: 1, opens: true},
  {args: '--select-1', lines: 1, opens: false},
  {args: '--select-1', lines: 2, opens: true},
  {args: '--height ~5', lines: 2, opens: false},
  {args: '--height ~5', lines: 3, opens: true},
]) {
  test(`with "${args}" and ${lines} lines so far, the finder ${opens ? 'opens' : 'leaves the terminal alone'}`, () => {
    expect(new Driver(args, {lines: numbers(lines), complete: false}).all('open')).toHaveLength(Number(opens));
  });
}
