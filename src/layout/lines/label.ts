import type {Options} from '../../options/options.js';
import {blanks, sliceSpans, textOf, type Style, type StyledText} from '../../text/style.js';
import {cutSpans, fitTail, spansWidth} from '../../text/width.js';
import type {Role} from '../boxes.js';
import type {Panel} from '../stack.js';
import type {Look} from '../theme/theme.js';
import {cutLabel, decorate} from './decoration.js';
import {padRow} from './rows.js';

/** A panel's top or bottom line with the label that belongs on it, if one does. */
export function withLabel(line: StyledText, panel: Panel, side: 'top' | 'bottom', look: Look): StyledText {
  const {options, theme} = look;
  const rule = panel[side];
  if (rule?.labelledAs === undefined) return line;
  const {text, position} = labelOf(rule.labelledAs, options);
  const labelSide = position.bottom || panel.shape === 'bottom' ? 'bottom' : 'top';
  if (text === '' || (!rule.isDivider && side !== labelSide)) return line;

  const {background} = theme.boxes[panel.role];
  const style = theme.boxes[rule.labelledAs].label;
  // The list's label may lie on the edge that an inline section has painted.
  const label = decorate(text, rule.labelledAs === panel.role ? style : {...style, bg: background.bg}, look);
  const {width} = panel.box;
  const column = labelColumn(position.column, label.width, width);
  return overlay(line, cutLabel(label, width, look), column, background, options);
}

function labelOf(role: Role, options: Options) {
  const name = role === 'outer' ? 'border' : role;
  return {text: options[`${name}Label`], position: options[`${name}LabelPos`]};
}

function labelColumn(position: number, labelWidth: number, boxWidth: number): number {
  const spare = boxWidth - labelWidth;
  if (position === 0) return Math.max(0, spare >> 1);
  return Math.max(0, position > 0 ? Math.min(position - 1, spare) : spare + position + 1);
}

function overlay(line: StyledText, label: StyledText, column: number, blank: Style, options: Options): StyledText {
  const room = spansWidth(line, options) - column - spansWidth(label, options);
  const after = sliceSpans(line, fitTail(textOf(line), room, options));
  const before = padRow(cutSpans(line, column, options), column, blank, options);
  return [...before, ...label, blanks(room - spansWidth(after, options), blank), ...after];
}
