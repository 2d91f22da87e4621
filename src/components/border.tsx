import {memo} from 'react';
import {borderPatches} from '../layout/lines/border.js';
import type {Panel} from '../layout/stack.js';
import type {Look} from '../layout/theme/theme.js';
import {Patch} from './patch.js';

type Props = {readonly panel: Panel; readonly look: Look};

/** The lines, label and padding around a panel's inside. Ink's own borders have no labels, dividers or junctions. */
export const Border = memo(function Border({panel, look}: Props) {
  const {background} = look.theme.boxes[panel.role];
  return borderPatches(panel, look).map(({rect, rows}, place) => (
    <Patch key={place} rect={rect} rows={rows} background={background} metrics={look.options} />
  ));
});
