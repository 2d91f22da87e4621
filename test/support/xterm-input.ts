const CSI = '\x1b[';

/** Keys that xterm sends as `CSI number ; modifiers final`. */
const functionKeys = new Map<string, readonly [number: number, final: string]>([
  ['up', [1, 'A']],
  ['down', [1, 'B']],
  ['right', [1, 'C']],
  ['left', [1, 'D']],
  ['end', [1, 'F']],
  ['home', [1, 'H']],
  ['insert', [2, '~']],
  ['delete', [3, '~']],
  ['page-up', [5, '~']],
  ['page-down', [6, '~']],
  ...[...'PQRS'].map((final, index) => [`f${index + 1}`, [1, final]] as const),
  ...[15, 17, 18, 19, 20, 21, 23, 24].map((number, index) => [`f${index + 5}`, [number, '~']] as const),
]);
const namedCharacters: Record<string, string> = {enter: '\r', tab: '\t', space: ' ', esc: '\x1b', backspace: '\x7f'};
const irregularControls: Record<string, string> = {'/': '\x1f', '\x7f': '\b'};

const modifiers = {shift: 1, alt: 2, ctrl: 4};

/** Splits `ctrl-alt-x` into `x` and the sum of its modifiers. */
function unwrap(name: string): {readonly base: string; readonly held: number} {
  for (const [modifier, bit] of Object.entries(modifiers)) {
    if (!name.startsWith(`${modifier}-`)) continue;
    const {base, held} = unwrap(name.slice(modifier.length + 1));
    return {base, held: held | bit};
  }
  return {base: name, held: 0};
}

function encodeFunctionKey([number, final]: readonly [number, string], held: number): string {
  if (held !== 0) return `${CSI}${number};${held + 1}${final}`;
  if (final === '~') return `${CSI}${number}~`;
  return 'PQRS'.includes(final) ? `\x1bO${final}` : CSI + final;
}

const withControl = (character: string): string =>
  irregularControls[character] ?? String.fromCharCode(character.charCodeAt(0) & 0x1f);

/** What xterm sends for a key, named as in --bind. */
export function encodeKey(name: string): string {
  if (name === 'shift-tab') return `${CSI}Z`;
  const {base, held} = unwrap(name);
  const functionKey = functionKeys.get(base);
  if (functionKey) return encodeFunctionKey(functionKey, held);
  const character = namedCharacters[base] ?? base;
  if ([...character].length !== 1 || held & modifiers.shift) throw new Error(`xterm has no key named "${name}"`);
  return (held & modifiers.alt ? '\x1b' : '') + (held & modifiers.ctrl ? withControl(character) : character);
}

/** A gesture is a button, and its reports in order: M for down or moved, m for up. */
const gestures: Record<string, {readonly button: number; readonly reports: string}> = {
  press: {button: 0, reports: 'M'},
  release: {button: 0, reports: 'm'},
  drag: {button: 32, reports: 'M'},
  'left-click': {button: 0, reports: 'Mm'},
  'double-click': {button: 0, reports: 'MmMm'},
  'right-click': {button: 2, reports: 'Mm'},
  'scroll-up': {button: 64, reports: 'M'},
  'scroll-down': {button: 65, reports: 'M'},
};

/** The SGR reports for a gesture such as `shift-left-click`, at a cell counted from 0. */
export function encodeMouse(name: string, column: number, row: number): string {
  const {base, held} = unwrap(name);
  const gesture = gestures[base];
  if (!gesture) throw new Error(`there is no mouse gesture named "${name}"`);
  const code = gesture.button | (held << 2);
  return [...gesture.reports].map(final => `${CSI}<${code};${column + 1};${row + 1}${final}`).join('');
}
