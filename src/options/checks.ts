import {UserError} from '../base/user-error.js';
import type {GivenOptions} from './table/index.js';

/** Checked after each source of options, not after each option, since a later one can still correct the value. */
export function checkValues(given: GivenOptions): void {
  const bounds = [
    ['--header-lines', given.headerLines, 0],
    ['--scroll-off', given.scrollOff, 0],
    ['--hscroll-off', given.hscrollOff, 0],
    ['--freeze-left', given.freezeLeft, 0],
    ['--freeze-right', given.freezeRight, 0],
    ['--tabstop', given.tabstop, 1],
  ] as const;
  for (const [name, value, least] of bounds) {
    if (value < least) throw new UserError(`${name}: expected at least ${least}, not ${value}`);
  }
  if (!/^[ -~]+$/.test(given.jumpLabels)) throw new UserError('--jump-labels: expected printable ASCII characters');
}

/** What must hold between the options, once all are known. */
export function checkCombination(given: GivenOptions): void {
  const verticalRoom = [given.margin, given.padding].flatMap(({top, bottom}) => [top, bottom]);
  if (given.height?.fits && given.popup === undefined && verticalRoom.some(room => room.isPercent)) {
    throw new UserError('--height=~ cannot be used with a top or bottom margin or padding in percent');
  }
  if (given.grep && (given.table ?? given.labels) !== undefined) {
    throw new UserError('--grep cannot be used with --table or --labels');
  }
  if (given.color.entries.nth?.color !== undefined) throw new UserError('--color: nth takes attributes, but no colour');
  if (given.labels !== undefined && given.table !== undefined) throw new UserError('--labels does not go with --table');
  if (given.tableHeader !== undefined && !given.table) throw new UserError('--table-header needs --table');

  if ([given.border, given.listBorder, given.inputBorder, given.previewWindow.border].includes('inline')) {
    throw new UserError('only the borders of the header, the header lines and the footer can be inline');
  }
  if (given.headerBorder === 'inline' && ![undefined, 'none', 'inline'].includes(given.headerLinesBorder)) {
    throw new UserError('with --header-border=inline, --header-lines-border can only be inline or none');
  }
}
