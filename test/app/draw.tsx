import {Screen} from '../../src/app.js';
import {stripAnsi} from '../../src/text/ansi.js';
import {frameOf} from '../components/frame.js';
import {Driver} from '../state/driver.js';

/** Makes the driver's result highlight the first place where the query occurs, and understand `--ansi`. */
function searched({search: {result}, options}) {
  const {query} = result.request;
  const styledText = result.items.text;
  const text = item => (options.ansi ? stripAnsi(styledText(item)) : styledText(item));
  const positions = item => Array.from(query, (_, index) => text(item).indexOf(query) + index);
  return {...result, items: {...result.items, text, styledText}, positions};
}

export const drawState = state => frameOf(<Screen state={state} />);

/** The finder with these arguments, after a chain of actions. */
export function draw(
  args,
  {lines = ['one', 'two', 'three'], width = 20, height = 6, after = 'ignore', complete = true} = {},
) {
  const {state} = new Driver(args, {lines, size: {width, height}, complete}).run(after);
  return drawState({...state, search: {...state.search, result: searched(state)}});
}
