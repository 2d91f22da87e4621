// Turns styled spans into Ink text. The styles are SGR sequences in one string. A `<Text>` for each span would take
// hundreds of nodes a page, and would lose its colours whenever standard output is not the terminal.
import {Text} from 'ink';
import {useTheme} from '../hooks/use-theme.js';
import {isPlain, PLAIN, renderNestedSpans, renderSpans, type Style, type StyledText} from '../text/style.js';
import {padSpans} from '../text/width.js';

/** The library draws with stock Ink, which never ends a curly underline, and misreads an underline colour as blink. */
const forStockInk = (spans: StyledText) =>
  renderNestedSpans(spans)
    .replace(/\x1b\[4:\dm/g, '\x1b[4m')
    .replace(/\x1b\[58;[\d;]*m/g, '');

/** Spans as the content of a `<Text>`. */
export const inkText = import.meta.hasLeanInk ? renderSpans : forStockInk;

type LinesProps = {
  readonly lines: readonly StyledText[];
  readonly width: number;
  readonly height?: number;
  /** Fills whatever the lines leave of `width` and `height`. */
  readonly background?: Style;
};

/** Lines that are cut to their width already. */
export function Lines({lines, width, height = lines.length, background = PLAIN}: LinesProps) {
  const {format} = useTheme();
  const shown = isPlain(background)
    ? lines.slice(0, height)
    : Array.from({length: height}, (_, index) => padSpans(lines[index] ?? [], width, background, format));
  if (width <= 0 || shown.length === 0) return null;
  return <Text wrap={shown.length === 1 ? 'truncate' : AS_CUT}>{shown.map(inkText).join('\n')}</Text>;
}

/**
 * A `wrap` value for which Ink has no rule, so that it leaves the text as it is, even if it measures an emoji as wider
 * than we do. `truncate` would treat several lines as one.
 */
export const AS_CUT = 'end';
