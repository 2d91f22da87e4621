import {Text} from 'ink';
import {useTheme} from '../hooks/use-theme.js';
import {drawItemText, drawMatches, type ItemLine} from '../layout/lines/item.js';
import {inkText} from './spans.js';

type HighlightProps = {
  readonly text: string;
  /** Where the matched characters start, as ascending indexes into the text. */
  readonly positions?: readonly number[] | undefined;
};

type Props = HighlightProps & {
  /** Inside the `<Text>` of a row: the stretch of the text to show, the columns for it, and the row's styles. */
  readonly line?: ItemLine;
};

/** A text with its matched characters in colour. Outside a row, the rest keeps the style of the `<Text>` around it. */
export function Highlight(props: Props) {
  const theme = useTheme();
  if (props.line !== undefined) return inkText(drawItemText(props, props.line, theme));
  return <Text wrap="truncate">{inkText(drawMatches(props, theme))}</Text>;
}
