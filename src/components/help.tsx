import {useMemo} from 'react';
import {drawFixedLine} from '../layout/lines/line.js';
import {shrink} from '../layout/rects.js';
import {borderInsets} from '../layout/shapes.js';
import {framed} from '../layout/stack.js';
import type {Look} from '../layout/theme/theme.js';
import type {HelpEntry} from '../state/help.js';
import {blanks, type Style} from '../text/style.js';
import {spansWidth, textWidth} from '../text/width.js';
import {Border} from './border.js';
import {Patch} from './patch.js';

type Props = {readonly entries: readonly HelpEntry[]; readonly offset: number; readonly look: Look};

const COLUMN_GAP = 2;

/** The keys in force and what they do, in place of the finder. */
export function Help({entries, offset, look}: Props) {
  const {options, layout, theme} = look;
  const box = {x: 0, y: 0, ...layout.size};
  const inner = shrink(box, borderInsets('rounded', options));
  const shown = entries.slice(offset, offset + inner.height);
  const label = ` Keys ${offset + 1}-${offset + shown.length} of ${entries.length}: up and down scroll, esc closes `;
  const labelled = useMemo(() => ({...look, options: {...look.options, borderLabel: label}}), [look, label]);

  const widest = Math.max(0, ...entries.map(({keys}) => textWidth(keys, options)));
  const keysWidth = Math.min(widest, Math.floor(inner.width * 0.4));
  const cell = (text: string, width: number, style: Style) => drawFixedLine({text, spans: []}, width, style, look);
  const rows = shown.map(({keys, meaning, isOwn}) => {
    const named = cell(keys, keysWidth, isOwn ? theme.input.prompt : theme.header);
    const gap = blanks(Math.min(inner.width, keysWidth + COLUMN_GAP) - spansWidth(named, options), theme.header);
    return [...named, gap, ...cell(meaning, inner.width - keysWidth - COLUMN_GAP, theme.rows.plain.text)];
  });

  return (
    <>
      <Border panel={framed('outer', 'rounded', box, inner)} look={labelled} />
      <Patch rect={inner} rows={rows} background={theme.boxes.outer.background} metrics={options} />
    </>
  );
}
