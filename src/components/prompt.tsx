import {memo, useMemo} from 'react';
import type {Rect} from '../base/geometry.js';
import {drawPrompt, drawQuery} from '../layout/lines/prompt.js';
import type {Look} from '../layout/theme/theme.js';
import {cutSpans} from '../text/width.js';
import {Patch} from './patch.js';

type Props = {
  readonly rect: Rect;
  /** The part of the query that is in view. */
  readonly query: string;
  /** Whether the finder takes no keys just now. */
  readonly isHeld: boolean;
  readonly look: Look;
};

export const Prompt = memo(function Prompt({rect, query, isHeld, look}: Props) {
  const prompt = useMemo(() => drawPrompt(look), [look]);
  const row = cutSpans([...prompt, ...drawQuery(query, isHeld, look)], rect.width, look.options);
  return <Patch rect={rect} rows={[row]} background={look.theme.boxes.input.background} metrics={look.options} />;
});
