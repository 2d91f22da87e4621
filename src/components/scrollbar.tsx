import {memo} from 'react';
import {useTheme} from '../hooks/use-theme.js';
import {drawThumb, type Thumb} from '../layout/thumb.js';
import {PlacedLines} from './place.js';

type Props = Thumb & {readonly column: number; readonly height: number; readonly of: 'list' | 'preview'};

/** A column with a thumb, which is counted from the top. */
export const Scrollbar = memo(function Scrollbar({start, length, column, height, of}: Props) {
  const {signs, scrollbar, preview, boxes} = useTheme();
  const sign =
    of === 'list'
      ? {text: signs.scrollbar, style: scrollbar}
      : {text: signs.previewScrollbar, style: preview.scrollbar};
  const rect = {x: column, y: 0, width: 1, height};
  return <PlacedLines rect={rect} lines={drawThumb({start, length}, sign)} background={boxes[of].background} />;
});
