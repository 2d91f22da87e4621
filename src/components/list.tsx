import type {ItemText} from '../layout/lines/item.js';
import {split} from '../layout/rects.js';
import type {Look} from '../layout/theme.js';
import type {ListContent} from '../state/view/list.js';
import {Area} from './area.js';
import {Patch} from './patch.js';
import {Row} from './row.js';
import {Scrollbar} from './scrollbar.js';

type Props = ListContent & {readonly read: (item: number) => ItemText; readonly look: Look};

export function List({entries, usedRows, thumb, read, look}: Props) {
  const {layout, options, theme} = look;
  const upward = options.layout === 'default';
  const [, rows] = split(layout.list, 'right', layout.columns.scrollbar);
  const [used, unused] = split(rows, upward ? 'bottom' : 'top', usedRows);
  return (
    <>
      <Area rect={used}>
        {(upward ? entries.toReversed() : entries).map(entry => (
          // Keyed by position, a new result reuses every node, and scrolling all but one.
          <Row key={entry.position} {...entry} read={read} look={look} />
        ))}
      </Area>
      <Patch rect={unused} rows={[]} background={theme.boxes.list.background} metrics={options} />
      <Scrollbar {...thumb} look={look} />
    </>
  );
}
