import type {Size} from '../base/geometry.js';
import {useTheme} from '../hooks/use-theme.js';
import {CONFIRMATION_FRAME_COLUMNS, CONFIRMATION_FRAME_ROWS, confirmationLines} from '../layout/confirmation.js';
import {roundedFrame} from '../layout/frames.js';
import {insideOf} from '../layout/lines/border.js';
import {drawFixedLine} from '../layout/lines/line.js';
import {blanks, type Style} from '../text/style.js';
import {textWidth} from '../text/width.js';
import {Border} from './border.js';
import {Patch, Place} from './place.js';
import {Lines} from './spans.js';

type Props = Size & {readonly question: string};

const ANSWERS = 'y yes   n no (default)';

/** A question in a box, in the middle of an area of this size. */
export function Confirmation({question, ...area}: Props) {
  const theme = useTheme();
  const all = confirmationLines(question, area.width, theme.format);
  const room = Math.max(1, area.height - CONFIRMATION_FRAME_ROWS);
  const lines = all.length > room ? [...all.slice(0, room - 1), `and ${all.length - room + 1} more lines`] : all;
  const widest = Math.max(...[...lines, ANSWERS].map(line => textWidth(line, theme.format)));
  const width = Math.min(area.width, widest + CONFIRMATION_FRAME_COLUMNS);
  const height = Math.min(area.height, lines.length + CONFIRMATION_FRAME_ROWS);
  const frame = roundedFrame({width, height}, '', theme);
  const inside = insideOf(frame);
  const draw = (text: string, style: Style) => drawFixedLine({text, spans: []}, inside.width, style, theme);
  const {background} = theme.boxes.outer;
  const cover = Array.from({length: height}, () => [blanks(width, background)]);
  return (
    <Place rect={{x: (area.width - width) >> 1, y: (area.height - height) >> 1, width, height}}>
      {/* Blank cells let through what lies below, unless they are drawn. */}
      <Patch rect={{x: 0, y: 0, width, height}} lines={cover} background={background} />
      <Border frame={frame}>
        <Lines
          lines={[...lines.map(line => draw(line, theme.rows.plain.text)), [], draw(ANSWERS, theme.input.prompt)]}
          width={inside.width}
          height={inside.height}
          background={background}
        />
      </Border>
    </Place>
  );
}
