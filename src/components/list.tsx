import {split} from '../layout/rects.js';
import type {Look} from '../layout/theme/theme.js';
import type {State} from '../state/state.js';
import type {ListContent} from '../state/view/list.js';
import {Area} from './area.js';
import {Patch} from './patch.js';
import {Row} from './row.js';
import {Scrollbar} from './scrollbar.js';

type Props = ListContent & Pick<State, 'result'> & {readonly look: Look};

export function List({entries, usedRows, thumb, result, look}: Props) {
  const {layout, options, theme} = look;
  const upward = options.layout === 'default';
  const [, rows] = split(layout.list, 'right', layout.columns.scrollbar);
  const [used, unused] = split(rows, upward ? 'bottom' : 'top', usedRows);
  return (
    <>
      <Area rect={used}>
        {(upward ? entries.toReversed() : entries).map(entry => (
          // Keyed by position, a new result reuses every node, and scrolling all but one.
          <Row key={entry.position} {...entry} result={result} look={look} />
        ))}
      </Area>
      <Patch rect={unused} rows={[]} background={theme.boxes.list.background} metrics={options} />
      <Scrollbar {...thumb} look={look} />
    </>
  );
}
