import {memo, useMemo} from 'react';
import {useSpinner} from '../hooks/use-spinner.js';
import {paintRow, withCorner} from '../layout/preview/paint.js';
import type {Look} from '../layout/theme/theme.js';
import {drawThumb} from '../layout/thumb.js';
import type {PreviewContent} from '../state/view/preview.js';
import {Patch} from './patch.js';

type Props = PreviewContent & {readonly look: Look};

/** The inside of the preview window: its text, what covers the top right corner, and its scrollbar. */
export const Preview = memo(function Preview({rows, note, isRunning, thumbStart, thumbLength, look}: Props) {
  const {layout, options, theme} = look;
  const spinner = useSpinner(isRunning, options.unicode);
  const painted = useMemo(() => rows.map(row => paintRow(row, look)), [rows, look]);
  if (layout.preview === undefined) return null;

  const {text, scrollbar} = layout.preview;
  const {background} = theme.boxes.preview;
  const [first = [], ...others] = painted;
  const sign = {text: options.previewScrollbar, style: theme.preview.scrollbar};
  const track = drawThumb({start: thumbStart, length: thumbLength}, sign);
  return (
    <>
      <Patch
        rect={text}
        rows={[withCorner(first, {spinner, note}, look), ...others]}
        background={background}
        metrics={options}
      />
      {scrollbar !== undefined && (
        <Patch rect={{...text, x: scrollbar, width: 1}} rows={track} background={background} metrics={options} />
      )}
    </>
  );
});
