import type {IBufferCell, IBufferLine} from '@xterm/headless';

const colorName = (value: number, isRgb: boolean): string =>
  isRgb ? `#${value.toString(16).padStart(6, '0')}` : String(value);

/** Only what the eye can tell apart: a bare space looks the same in every foreground colour and weight. */
function visibleStyle(cell: IBufferCell): string {
  const marks = {underline: cell.isUnderline(), reverse: cell.isInverse(), strikethrough: cell.isStrikethrough()};
  const faces = {bold: cell.isBold(), dim: cell.isDim(), italic: cell.isItalic(), blink: cell.isBlink()};
  const showsForeground = /\S/.test(cell.getChars()) || Object.values(marks).some(Boolean);
  const words: string[] = [];
  if (showsForeground && !cell.isFgDefault()) words.push(`fg=${colorName(cell.getFgColor(), cell.isFgRGB())}`);
  if (!cell.isBgDefault()) words.push(`bg=${colorName(cell.getBgColor(), cell.isBgRGB())}`);
  if (showsForeground) for (const [name, isOn] of Object.entries({...faces, ...marks})) if (isOn) words.push(name);
  return words.join(' ');
}

function stylePerColumn(line: IBufferLine, columns: number): string[] {
  const styles: string[] = [];
  for (let column = 0; column < columns; column++) {
    const cell = line.getCell(column);
    const continuesWideCharacter = column > 0 && cell?.getWidth() === 0;
    styles.push(continuesWideCharacter ? (styles.at(-1) ?? '') : cell ? visibleStyle(cell) : '');
  }
  return styles;
}

/** A row's styled ranges, such as `0 fg=161 bold; 2-7 bg=236`. */
export function describeStyles(line: IBufferLine, columns: number): string {
  const styles = stylePerColumn(line, columns);
  const ranges: string[] = [];
  let first = 0;
  for (const [column, style] of styles.entries()) {
    if (style === styles[column + 1]) continue;
    if (style !== '') ranges.push(first === column ? `${column} ${style}` : `${first}-${column} ${style}`);
    first = column + 1;
  }
  return ranges.join('; ');
}
