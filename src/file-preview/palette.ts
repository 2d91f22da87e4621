// A terminal does not say whether it is dark or light, and its own sixteen colours promise nothing (blue on black,
// yellow on white). These are mid-tones of the fixed 256-colour cube, which can be read on either.
export const palette = {purple: 133, green: 64, blue: 32, teal: 30, orange: 166, red: 167, grey: 244} as const;

export type PaletteColor = keyof typeof palette;

export const paint = (hue: PaletteColor, text: string): string => `\x1b[38;5;${palette[hue]}m${text}\x1b[39m`;
export const bold = (text: string): string => `\x1b[1m${text}\x1b[22m`;
/** In the terminal's own magenta, which the commands' lists have for a match. */
export const mark = (text: string): string => `\x1b[35;7m${text}\x1b[27;39m`;

const CONTROL_PICTURES = 0x2400;

/** Shows each control character but the tab as a symbol, so that neither a file nor its name can style the window. */
export const inert = (text: string): string =>
  text.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, control =>
    control < ' ' ? String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)) : '\ufffd',
  );
