import {Text} from 'ink';
import type {Point} from '../base/geometry.js';
import {Attribute, PLAIN, renderSpans, textOf, withAttributes} from '../text/style.js';
import {fitText, printable} from '../text/width.js';
import {Area} from './area.js';

type Props = {
  readonly point: Point;
  /** The text that starts at the point. */
  readonly over: string;
};

/** A drawn cursor: the character at a point, reversed. */
export function Cursor({point, over}: Props) {
  const shown = `${textOf(printable([{text: over, style: PLAIN}]))} `;
  const narrow = fitText(shown, 1);
  const {end, width} = narrow.end > 0 ? narrow : fitText(shown, 2);
  return (
    <Area rect={{...point, width, height: 1}}>
      <Text>{renderSpans([{text: shown.slice(0, end), style: withAttributes(PLAIN, Attribute.reverse)}])}</Text>
    </Area>
  );
}
