import type {Size} from '../base/geometry.js';
import {useTheme} from '../hooks/use-theme.js';
import {roundedFrame} from '../layout/frames.js';
import {insideOf} from '../layout/lines/border.js';
import {drawFixedLine} from '../layout/lines/line.js';
import type {Style} from '../text/style.js';
import {padSpans, textWidth} from '../text/width.js';
import {Border} from './border.js';
import {Lines} from './spans.js';

type Entry = {readonly keys: string; readonly meaning: string; readonly isOwn: boolean};
type Props = Size & {readonly entries: readonly Entry[]; readonly offset: number};

const COLUMN_GAP = 2;
const BORDER_ROWS = 2;

/** The keys in force and what they do, in place of the finder. */
export function Help({entries, offset, ...size}: Props) {
  const theme = useTheme();
  const shown = entries.slice(offset, offset + Math.max(0, size.height - BORDER_ROWS));
  const label = ` Keys ${offset + 1}-${offset + shown.length} of ${entries.length}: up and down scroll, esc closes `;
  const frame = roundedFrame(size, label, theme);
  const {width, height} = insideOf(frame);

  const widest = Math.max(0, ...entries.map(({keys}) => textWidth(keys, theme.format)));
  const keysWidth = Math.min(widest, Math.floor(width * 0.4));
  const cell = (text: string, room: number, style: Style) => drawFixedLine({text, spans: []}, room, style, theme);
  const lines = shown.map(({keys, meaning, isOwn}) => {
    const named = cell(keys, keysWidth, isOwn ? theme.input.prompt : theme.header);
    return [
      ...padSpans(named, Math.min(width, keysWidth + COLUMN_GAP), theme.header, theme.format),
      ...cell(meaning, width - keysWidth - COLUMN_GAP, theme.rows.plain.text),
    ];
  });

  return (
    <Border frame={frame}>
      <Lines lines={lines} width={width} height={height} background={theme.boxes.outer.background} />
    </Border>
  );
}
