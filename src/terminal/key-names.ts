import {navigationKeys} from '../grammar/keys.js';
import {isControl} from '../text/clusters.js';

/** The bits of xterm's modifier parameter, less one. */
export const Modifier = {none: 0, shift: 1, alt: 2, ctrl: 4, meta: 8} as const;

type Names = Readonly<Record<string, string>>;

// prettier-ignore
const BY_FINAL_LETTER: Names = {
  A: 'up', B: 'down', C: 'right', D: 'left', H: 'home', F: 'end',
  P: 'f1', Q: 'f2', R: 'f3', S: 'f4', Z: 'shift-tab',
};
// prettier-ignore
const BY_NUMBER: Names = {
  1: 'home', 2: 'insert', 3: 'delete', 4: 'end', 5: 'page-up', 6: 'page-down', 7: 'home', 8: 'end',
  11: 'f1', 12: 'f2', 13: 'f3', 14: 'f4', 15: 'f5', 17: 'f6',
  18: 'f7', 19: 'f8', 20: 'f9', 21: 'f10', 23: 'f11', 24: 'f12',
};
/** Whole sequences, less their ESC: F1 to F5 on the Linux console, and the keypad's Enter. */
const IRREGULAR: Names = {'[[A': 'f1', '[[B': 'f2', '[[C': 'f3', '[[D': 'f4', '[[E': 'f5', OM: 'enter'};
const BY_CHARACTER: Names = {
  '\0': 'ctrl-space',
  '\b': 'ctrl-backspace',
  '\t': 'tab',
  '\r': 'enter',
  '\x1b': 'esc',
  '\x1c': 'ctrl-\\',
  '\x1d': 'ctrl-]',
  '\x1e': 'ctrl-^',
  '\x1f': 'ctrl-/',
  ' ': 'space',
  '\x7f': 'backspace',
};
const BY_CHARACTER_WITH_ALT: Names = {'\b': 'ctrl-alt-backspace', '\x7f': 'alt-backspace'};

/** rxvt tells the modifiers of a numbered key by the character that ends it. */
const BY_ENDING: Readonly<Record<string, number>> = {
  '~': Modifier.none,
  $: Modifier.shift,
  '^': Modifier.ctrl,
  '@': Modifier.ctrl | Modifier.shift,
};

function withModifiers(name: string | undefined, modifiers: number): string | undefined {
  if (name === undefined || modifiers === Modifier.none) return name;
  if (!navigationKeys.includes(name)) return undefined;
  const prefix = (bits: number, text: string) => (modifiers & bits ? text : '');
  return (
    prefix(Modifier.ctrl, 'ctrl-') +
    prefix(Modifier.alt | Modifier.meta, 'alt-') +
    prefix(Modifier.shift, 'shift-') +
    name
  );
}

const modifiersIn = (parameter: string | undefined): number => Math.max(0, Number(parameter ?? 1) - 1);

/** The key that sends ESC and then `sequence`, such as `[1;5A` or `OP`, if fzf has a name for it. */
export function sequenceName(sequence: string, held: number): string | undefined {
  if (sequence in IRREGULAR) return withModifiers(IRREGULAR[sequence], held);
  const [, introducer, first = '', second, final = ''] = /^(.)(\d*)(?:;(\d+))?(.)$/.exec(sequence) ?? [];
  const ending = BY_ENDING[final];
  if (ending !== undefined) return withModifiers(BY_NUMBER[first], held | ending | modifiersIn(second));
  if (/[a-d]/.test(final) && first === '') {
    // rxvt's arrows.
    const modifier = introducer === '[' ? Modifier.shift : Modifier.ctrl;
    return withModifiers(BY_FINAL_LETTER[final.toUpperCase()], held | modifier);
  }
  // Some terminals put the modifier first, as in `ESC O 5 A`.
  return withModifiers(BY_FINAL_LETTER[final], held | modifiersIn(second ?? first));
}

export const isPrintable = (character: string): boolean => !isControl(character.charCodeAt(0));

function controlLetter(character: string, prefix: string): string | undefined {
  const code = character.charCodeAt(0);
  return code >= 1 && code <= 26 ? prefix + String.fromCharCode(code + 0x60) : undefined;
}

export const characterName = (character: string): string | undefined =>
  BY_CHARACTER[character] ?? (isPrintable(character) ? character : controlLetter(character, 'ctrl-'));

/** The key that sends ESC and then `character`. */
export const altCharacterName = (character: string): string | undefined =>
  BY_CHARACTER_WITH_ALT[character] ??
  (isPrintable(character) ? `alt-${character}` : controlLetter(character, 'ctrl-alt-'));
