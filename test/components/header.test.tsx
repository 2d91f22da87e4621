import {Text} from 'ink';
import {expect, test} from 'vitest';
import {Footer, Header} from '../../src/components/header.js';
import {parseAnsiLines} from '../../src/text/ansi.js';
import {frameOf} from './frame.js';

test.each([{Part: Header}, {Part: Footer}])('a header or footer draws its children in its colour', ({Part}) => {
  const {rows, styleAt} = frameOf(
    <Part>
      {2} of <Text>nine</Text>
    </Part>,
  );
  expect([rows, styleAt(0), styleAt(5)]).toEqual([['2 of nine'], 'fg=109', 'fg=109']);
});

test.each([{Part: Header}, {Part: Footer}])('lines are cut as items are, and keep their own colours', ({Part}) => {
  const {rows, styleAt} = frameOf(<Part lines={parseAnsiLines(['a long first line', '\x1b[31mred'])} width={8} />);
  expect([rows, styleAt(0, 1)]).toEqual([['a long··', 'red'], 'fg=1']);
});
