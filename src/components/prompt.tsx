import {memo} from 'react';
import {useTheme} from '../hooks/use-theme.js';
import {drawPrompt, type PromptContent} from '../layout/lines/prompt.js';
import {stripAnsi} from '../text/ansi.js';
import {textWidth} from '../text/width.js';
import {Fit} from './fit.js';
import {Lines} from './spans.js';

type Props = Omit<PromptContent, 'label'> & {
  readonly label?: string;
  /** The default is what flexbox gives it. */
  readonly width?: number;
};

/** The label and the query. A query that is too long scrolls to keep the cursor in view. */
export const Prompt = memo(function Prompt({width, label = '> ', ...content}: Props) {
  const theme = useTheme();
  const line = (columns: number) => (
    <Lines
      lines={[drawPrompt({label, ...content}, columns, theme)]}
      width={columns}
      background={theme.boxes.input.background}
    />
  );
  if (width !== undefined) return line(width);
  const {query, ghost = ''} = content;
  return <Fit wanted={textWidth(stripAnsi(label) + (query || ghost), theme.format) + 2}>{line}</Fit>;
});
