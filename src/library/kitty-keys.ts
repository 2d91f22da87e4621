// A host program may turn on Kitty's keyboard protocol, under which keys have other sequences. This turns them back.

/** The key's code with its shifted form, the modifiers with the kind of event, the text, and the final character. */
const KEY = /^\x1b\[(\d+)(?::(\d*)(?::\d+)?)?(?:;(\d*)(?::(\d))?)?(?:;([\d:]+))?([u~A-HPQS])$/;
const [SHIFT, ALT, CTRL] = [1, 2, 4];
const CAPS_LOCK = 64;
const LOCKS = CAPS_LOCK | 128;
const RELEASE = '3';

/** The protocol numbers the keys that have no character from here, starting with the locks and the modifiers. */
const FIRST_FUNCTIONAL = 57344;
const LAST_FUNCTIONAL = 63743;
const FIRST_OF_KEYPAD = 57399;
// prettier-ignore
const KEYPAD = [
  ...Array.from('0123456789./*-+\r=,'),
  ...['D', 'C', 'A', 'B', '5~', '6~', 'H', 'F', '2~', '3~'].map(ending => `\x1b[${ending}`),
];

const WITH_CTRL: Readonly<Record<string, string>> = {' ': '\0', '/': '\x1f', '\x7f': '\b', '\r': '\r'};

function withCtrl(character: string): string {
  if (/^[a-z\\\]^_[]$/i.test(character)) return String.fromCharCode(character.charCodeAt(0) & 0x1f);
  return WITH_CTRL[character] ?? '';
}

const characterOf = (code: string) => (Number(code) <= 0x10ffff ? String.fromCodePoint(Number(code)) : '');

function typed(code: string, shiftedCode: string | undefined, modifiers: number): string {
  const number = Number(code);
  if (number >= FIRST_FUNCTIONAL && number <= LAST_FUNCTIONAL) return KEYPAD[number - FIRST_OF_KEYPAD] ?? '';
  const character = characterOf(code);
  if (modifiers & CTRL) return withCtrl(character);
  if (modifiers & SHIFT && character === '\t') return '\x1b[Z';
  if (modifiers & SHIFT && shiftedCode) return characterOf(shiftedCode);
  return modifiers & (SHIFT | CAPS_LOCK) ? character.toUpperCase() : character;
}

/** What a terminal without the protocol sends for the key: nothing for a release. Undefined for any other input. */
export function legacyKey(sequence: string): string | undefined {
  const [, code, shiftedCode, modifierField, event, text, final] = KEY.exec(sequence) ?? [];
  if (code === undefined || (final !== 'u' && modifierField === undefined)) return undefined;
  const modifiers = Math.max(0, Number(modifierField ?? 1) - 1);
  const held = modifiers & ~LOCKS;
  // Super, Hyper and Meta have no older form, and belong to the host.
  if (event === RELEASE || (final === 'u' && held > (SHIFT | ALT | CTRL))) return '';
  if (final !== 'u') return `\x1b[${code};${held + 1}${final ?? ''}`;
  const key = text && !(held & CTRL) ? text.split(':').map(characterOf).join('') : typed(code, shiftedCode, modifiers);
  return held & ALT && key !== '' ? `\x1b${key}` : key;
}
