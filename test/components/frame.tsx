import {Box} from 'ink';
import {render} from 'ink-testing-library';
import {parseAnsi} from '../../src/text/ansi.js';
import {sliceSpans} from '../../src/text/style.js';
import {describeStyle} from '../support/styles.js';

/** What stock Ink draws in a column of some width: its rows, and the style of a character in one of them. */
export function frameOf(element, width = undefined) {
  const {lastFrame, unmount} = render(
    <Box width={width} flexDirection="column">
      {element}
    </Box>,
  );
  const rows = lastFrame()
    .split('\n')
    .map(row => parseAnsi(row));
  unmount();
  return {
    rows: rows.map(({text}) => text.trimEnd()),
    styleAt: (index, row = 0) => describeStyle(sliceSpans(rows[row].spans, index, index + 1)[0].style),
  };
}
