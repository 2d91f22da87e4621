import {Text} from 'ink';
import {memo} from 'react';
import {padRow} from '../layout/lines/decoration.js';
import {isPlain, renderSpans, type Style, type StyledText} from '../text/style.js';
import type {Metrics} from '../text/width.js';

type Props = {
  readonly rows: readonly StyledText[];
  readonly width: number;
  /** What fills each row from the end of its text to `width`. */
  readonly background: Style;
  readonly metrics: Metrics;
};

/**
 * Styled rows as one text node. Their styles travel as SGR sequences: a nested `<Text>` for each span would cost a
 * keystroke hundreds of nodes, and would lose its colours whenever standard output is not the terminal.
 */
export function Lines({rows, width, background, metrics}: Props) {
  const filled = isPlain(background) ? rows : rows.map(row => padRow(row, width, background, metrics));
  return <Rendered text={filled.map(renderSpans).join('\n')} />;
}

// Ink gives an empty text no height, and lays a text out again even if it is handed the same string.
const Rendered = memo(function Rendered({text}: {readonly text: string}) {
  return <Text wrap="truncate">{text || ' '}</Text>;
});
