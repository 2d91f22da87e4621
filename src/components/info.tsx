import {memo} from 'react';
import type {Rect} from '../base/geometry.js';
import {useSpinner} from '../hooks/use-spinner.js';
import {drawInfo, drawSeparator} from '../layout/lines/info.js';
import type {Look} from '../layout/theme/theme.js';
import {Patch} from './patch.js';

type Props = {readonly rect: Rect; readonly text: string; readonly isReading: boolean; readonly look: Look};

/** The counts, with the spinner and the separator beside them. */
export const Info = memo(function Info({rect, text, isReading, look}: Props) {
  const spinner = useSpinner(isReading, look.options.unicode);
  const row = drawInfo({text, spinner}, rect.width, look);
  return <Patch rect={rect} rows={[row]} background={look.theme.boxes.input.background} metrics={look.options} />;
});

/** The separator, where it has a row to itself. */
export const Separator = memo(function Separator({rect, look}: Pick<Props, 'rect' | 'look'>) {
  const row = drawSeparator(rect.width - 1, look);
  return <Patch rect={rect} rows={[row]} background={look.theme.boxes.input.background} metrics={look.options} />;
});
