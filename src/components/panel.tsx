import {useMemo, type ReactNode} from 'react';
import {frameOf, type Labels} from '../layout/frames.js';
import type {Panel as PanelLayout} from '../layout/stack.js';
import {Border} from './border.js';

type Props = {readonly layout: PanelLayout; readonly labels: Labels; readonly children?: ReactNode};

/** Puts a section and its border where the layout has them. Paging and the mouse go by the same rectangles. */
export function Panel({layout, labels, children}: Props) {
  const frame = useMemo(() => frameOf(layout, labels), [layout, labels]);
  return (
    <Border frame={frame} at={layout.box}>
      {children}
    </Border>
  );
}
