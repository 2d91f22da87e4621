import type {Size} from '../base/geometry.js';
import {ThemeContext, useTheme} from '../hooks/use-theme.js';
import {roundedBorder} from '../layout/borders.js';
import {insideOf} from '../layout/lines/border.js';
import {paletteOffset} from '../layout/overlays.js';
import type {Theme} from '../layout/theme/theme.js';
import {Attribute, PLAIN, renderSpans, textOf, withAttributes} from '../text/style.js';
import {textWidth, type Metrics} from '../text/width.js';
import {Border} from './border.js';
import {List} from './list.js';
import {Prompt} from './prompt.js';

type KeyEntry = {readonly keys: readonly string[]; readonly description: string; readonly note: string};

type Props = Size & {
  readonly filter: string;
  /** Those that the filter leaves. */
  readonly entries: readonly KeyEntry[];
  readonly position: number;
};

/** Keys beyond this are left out of a row, which keeps the descriptions in one column. */
const KEYS_WIDTH = 20;

function keysText({keys}: KeyEntry, metrics: Metrics): string {
  const text = keys.reduce((shown, key) => (shown.length + key.length + 2 < KEYS_WIDTH ? `${shown} ${key}` : shown));
  return text + ' '.repeat(Math.max(1, KEYS_WIDTH - textWidth(text, metrics)));
}

const withoutCheckBoxes = (theme: Theme): Theme => ({...theme, signs: {...theme.signs, markerUnselected: ''}});

/** The keys in force and what they do, with a prompt that filters them. */
export function Palette({filter, entries, position, ...size}: Props) {
  const theme = useTheme();
  const count = entries.length === 0 ? 'none' : `${position + 1} of ${entries.length}`;
  const border = roundedBorder(size, ` Keys, ${count} `, theme);
  const {width, height} = insideOf(border);
  const listHeight = Math.max(0, height - 1);
  const offset = paletteOffset(position, entries.length, listHeight);

  const rows = entries.slice(offset, offset + listHeight).map((entry, place) => {
    const spans = [
      {text: keysText(entry, theme.format), style: {...PLAIN, fg: theme.input.prompt.fg}},
      {text: entry.description, style: PLAIN},
      {text: entry.note && `  ${entry.note}`, style: withAttributes(PLAIN, Attribute.dim)},
    ];
    const index = offset + place;
    return {index, text: textOf(spans), styledText: renderSpans(spans), isCurrent: index === position};
  });

  return (
    <Border layout={border}>
      <Prompt
        label="> "
        query={filter}
        cursor={filter.length}
        ghost="Type to filter, enter runs, esc closes"
        width={width}
      />
      <ThemeContext value={withoutCheckBoxes(theme)}>
        <List rows={rows} viewport={{width, height: listHeight}} />
      </ThemeContext>
    </Border>
  );
}
