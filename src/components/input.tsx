import {memo, useMemo} from 'react';
import type {Rect} from '../base/geometry.js';
import {inputAreas} from '../layout/input-rows.js';
import type {Look} from '../layout/theme/theme.js';
import type {InputView} from '../state/view/input.js';
import {Info, Separator} from './info.js';
import {Prompt} from './prompt.js';

type Props = InputView & {readonly rect: Rect; readonly look: Look};

export const Input = memo(function Input({rect, query, isHeld, info, isReading, look}: Props) {
  const areas = useMemo(() => inputAreas(rect, query, look.options), [rect, query, look]);
  return (
    <>
      <Prompt rect={areas.prompt} query={query} isHeld={isHeld} look={look} />
      {areas.info.height > 0 && <Info rect={areas.info} text={info} isReading={isReading} look={look} />}
      {areas.separator.height > 0 && <Separator rect={areas.separator} look={look} />}
    </>
  );
});
