import {render} from 'ink-testing-library';
import {App} from '../../src/app.js';
import {parseAnsi, stripAnsi} from '../../src/text/ansi.js';
import {sliceSpans} from '../../src/text/style.js';
import {Driver} from '../state/driver.js';
import {describeStyle} from '../support/styles.js';

/** Makes the driver's result highlight the first place where the query occurs, and understand `--ansi`. */
function searched({result, options}) {
  const {query} = result.request;
  const styledText = result.items.text;
  const text = item => (options.ansi ? stripAnsi(styledText(item)) : styledText(item));
  const positions = item => Array.from(query, (_, index) => text(item).indexOf(query) + index);
  return {...result, items: {...result.items, text, styledText}, positions};
}

/** What stock Ink draws for a state: its rows, and the style of a character in one of them. */
export function drawState(state) {
  const store = {getState: () => state, subscribe: () => () => {}, dispatch() {}};
  const {lastFrame, unmount} = render(<App store={store} />);
  const rows = lastFrame()
    .split('\n')
    .map(row => parseAnsi(row));
  unmount();
  return {
    rows: rows.map(({text}) => text.trimEnd()),
    styleAt: (index, row) => describeStyle(sliceSpans(rows[row].spans, index, index + 1)[0].style),
  };
}

/** The finder with these arguments, after a chain of actions. */
export function draw(
  args,
  {lines = ['one', 'two', 'three'], width = 20, height = 6, after = 'ignore', complete = true} = {},
) {
  const {state} = new Driver(args, {lines, size: {width, height}, complete}).run(after);
  return drawState({...state, result: searched(state)});
}
