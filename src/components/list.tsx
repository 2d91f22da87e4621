import {useItemRows} from '../hooks/use-item-rows.js';
import {split} from '../layout/rects.js';
import type {Look} from '../layout/theme/theme.js';
import type {State} from '../state/state.js';
import type {ListContent} from '../state/view/list.js';
import {Area} from './area.js';
import {Patch} from './patch.js';
import {Scrollbar} from './scrollbar.js';

type Props = ListContent & Pick<State, 'result'> & {readonly look: Look};

export function List({entries, upcoming, usedRows, thumb, result, look}: Props) {
  const {layout, options, theme} = look;
  const rowsOf = useItemRows(result, look, upcoming);
  const upward = options.layout === 'default';
  const [, rows] = split(layout.list, 'right', layout.columns.scrollbar);
  const [used, unused] = split(rows, upward ? 'bottom' : 'top', usedRows);
  return (
    <>
      <Area rect={used}>{(upward ? entries.toReversed() : entries).map(rowsOf).join('\n')}</Area>
      <Patch rect={unused} rows={[]} background={theme.boxes.list.background} metrics={options} />
      <Scrollbar {...thumb} look={look} />
    </>
  );
}
