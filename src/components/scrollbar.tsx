import {memo} from 'react';
import {split} from '../layout/rects.js';
import type {Look} from '../layout/theme/theme.js';
import {drawThumb, type Thumb} from '../layout/thumb.js';
import {Patch} from './patch.js';

type Props = Thumb & {readonly look: Look};

/** The list's last column. */
export const Scrollbar = memo(function Scrollbar({start, length, look: {layout, options, theme}}: Props) {
  const [rect] = split(layout.list, 'right', layout.columns.scrollbar);
  const top = options.layout === 'default' ? rect.height - start - length : start;
  const rows = drawThumb({start: top, length}, {text: options.scrollbar, style: theme.scrollbar});
  return <Patch rect={rect} rows={rows} background={theme.boxes.list.background} metrics={options} />;
});
