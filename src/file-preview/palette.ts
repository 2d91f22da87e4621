// A terminal does not say whether it is dark or light, and its own sixteen colours promise nothing (blue on black,
// yellow on white). These are mid-tones of the fixed 256-colour cube, which can be read on either.
export const palette = {purple: 133, green: 64, blue: 32, teal: 30, orange: 166, red: 167, grey: 244} as const;

export type PaletteColor = keyof typeof palette;

export const inColor = (color: PaletteColor, text: string): string => `\x1b[38;5;${palette[color]}m${text}\x1b[39m`;
export const bold = (text: string): string => `\x1b[1m${text}\x1b[22m`;
/** In the terminal's own magenta, which the commands' lists have for a match. */
export const mark = (text: string): string => `\x1b[35;7m${text}\x1b[27;39m`;
