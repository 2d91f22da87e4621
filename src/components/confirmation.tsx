import type {Size} from '../base/geometry.js';
import {useTheme} from '../hooks/use-theme.js';
import {roundedBorder} from '../layout/borders.js';
import {insideOf} from '../layout/lines/border.js';
import {drawFixedLine} from '../layout/lines/line.js';
import {ANSWERS, confirmationBox} from '../layout/overlays.js';
import {blanks, type Style} from '../text/style.js';
import {Border} from './border.js';
import {Place, PlacedLines} from './place.js';
import {Lines} from './spans.js';

type Props = Size & {readonly question: string};

/** A question in a box, in the middle of an area of this size. */
export function Confirmation({question, ...area}: Props) {
  const theme = useTheme();
  const {rect, lines} = confirmationBox(question, area, theme.format);
  const {width, height} = rect;
  const border = roundedBorder({width, height}, '', theme);
  const inside = insideOf(border);
  const draw = (text: string, style: Style) => drawFixedLine({text, spans: []}, inside.width, style, theme);
  const {background} = theme.boxes.outer;
  const cover = Array.from({length: height}, () => [blanks(width, background)]);
  return (
    <Place rect={rect}>
      {/* Blank cells let through what lies below, unless they are drawn. */}
      <PlacedLines rect={{x: 0, y: 0, width, height}} lines={cover} background={background} />
      <Border layout={border}>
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
