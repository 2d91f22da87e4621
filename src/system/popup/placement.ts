import type {Extent} from '../../grammar/numbers.js';

export type Placement = {
  readonly position: 'center' | 'up' | 'down' | 'left' | 'right';
  /** With the border. */
  readonly width: Extent;
  readonly height: Extent;
};

/** Both multiplexers move a popup that would stick out back in, so this is the last row or column. */
export const FAR_EDGE = '9999';

/** They take whole percentages only. */
export const formatExtent = ({amount, isPercent}: Extent): string => `${Math.round(amount)}${isPercent ? '%' : ''}`;
