export type Theme = {
  readonly background: string;
  readonly foreground: string;
  readonly frame: string;
  /** The terminal's eight colours, from black to white. The bright ones are drawn the same. */
  readonly palette: readonly string[];
};

export const themes: Readonly<Record<string, Theme>> = {
  dark: {
    background: '#16181f',
    foreground: '#d7dae3',
    frame: '#343845',
    palette: ['#343845', '#f07886', '#8fd08a', '#e6c479', '#7cadf5', '#d597f0', '#6fcbd6', '#d7dae3'],
  },
  light: {
    background: '#fcfcfa',
    foreground: '#2a2d35',
    frame: '#d6d8de',
    palette: ['#2a2d35', '#c6283c', '#237a36', '#946200', '#1c5fcf', '#9a2fc0', '#0f7785', '#d6d8de'],
  },
};

const CUBE_START = 16;
const GREYS_START = 232;

/** `name` is `#rrggbb` or one of xterm's 256 numbers. */
export function colorOf(name: string, {palette}: Theme): string {
  if (name.startsWith('#')) return name;
  const number = Number(name);
  if (number < CUBE_START) return palette[number % palette.length] ?? name;
  const level = (place: number) => Math.floor((number - CUBE_START) / place) % 6;
  const channels =
    number < GREYS_START
      ? [36, 6, 1].map(level).map(step => step && 55 + 40 * step)
      : Array<number>(3).fill(8 + 10 * (number - GREYS_START));
  return `#${Buffer.from(channels).toString('hex')}`;
}
