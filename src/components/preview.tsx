import {Box} from 'ink';
import {memo, useMemo, type ReactNode} from 'react';
import {useSpinner} from '../hooks/use-spinner.js';
import {useTheme} from '../hooks/use-theme.js';
import {drawPreviewRow, withCorner} from '../layout/lines/preview.js';
import type {PreviewRow} from '../layout/preview/rows.js';
import {Content} from './content.js';
import {PlacedLines} from './place.js';
import {Scrollbar} from './scrollbar.js';

type PreviewProps = {
  /** In rows. What does not fit is cut off. The default is the height of the children. */
  readonly height?: number;
  readonly children?: ReactNode;
};

type PageProps = {
  /** The rows in view of a command's output. */
  readonly lines: readonly PreviewRow[];
  /** That of the text, without the scrollbar. */
  readonly width: number;
  readonly height: number;
  /** What covers the right end of the first row. */
  readonly note?: string;
  readonly isLoading?: boolean;
  readonly hasScrollbar?: boolean;
  readonly thumbStart?: number;
  readonly thumbLength?: number;
};

/** The inside of the preview window: lines of output, or children. */
export const Preview = memo(function Preview(props: PreviewProps | PageProps) {
  if ('lines' in props) return <Page {...props} />;
  const {height, children} = props;
  return (
    <Box flexDirection="column" height={height} overflow={height === undefined ? 'visible' : 'hidden'}>
      <Content>{children}</Content>
    </Box>
  );
});

function Page(props: PageProps) {
  const {lines, width, height, note = '', isLoading = false, hasScrollbar, thumbStart = 0, thumbLength = 0} = props;
  const theme = useTheme();
  const spinner = useSpinner(isLoading);
  const [first = [], ...others] = useMemo(
    () => lines.map(line => drawPreviewRow(line, width, theme)),
    [lines, width, theme],
  );
  const shown = [withCorner(first, {spinner, note}, width, theme), ...others];
  return (
    <Box height={height}>
      <PlacedLines rect={{x: 0, y: 0, width, height}} lines={shown} background={theme.boxes.preview.background} />
      {hasScrollbar && (
        <Scrollbar start={thumbStart} length={thumbLength} column={width} height={height} of="preview" />
      )}
    </Box>
  );
}
