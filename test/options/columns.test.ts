import {expect, test} from 'vitest';
import {resolveColumns} from '../../src/options/columns.js';
import {parseLine} from './parse-line.js';

const names = ['Name', 'home town', 'size, in m', '2024', 'name', '1'];
const resolved = (line: string) => resolveColumns(parseLine(line), names);

test.for([
  {line: '--table --nth Name,-1', means: '--nth 1,-1'},
  {line: '--nth name --table', means: '--nth 5'},
  {line: '--table --nth "HOME TOWN..2024"', means: '--nth 2..4'},
  {line: '--table --nth 1', means: '--nth 1'},
  {line: '--table --with-nth "size, in m"', means: '--with-nth 3'},
  {line: '--table --accept-nth "{n}: {Name} of {home town,3}"', means: '--accept-nth "{n}: {1} of {2,3}"'},
])('$line means $means', ({line, means}) => {
  const {nth, withNth, acceptNth} = parseLine(means);
  const result = resolved(line);
  expect([result.nth, result.withNth, result.acceptNth]).toEqual([nth, withNth, acceptNth]);
});

test('a column that does not exist is a mistake that names the nearest', () => {
  expect(() => resolved('--table --nth hometown')).toThrow('--nth: unknown column: hometown (did you mean home town?)');
});

test('without a table a name is refused at once', () => {
  expect(() => parseLine('--table --nth Name --no-table')).toThrow('--nth: expected fields');
});
