export const dialects = ['bash', 'zsh', 'fish'] as const;
export type ShellDialect = (typeof dialects)[number];

/** How a quote was opened; empty outside quotes. */
export type Quote = '' | "'" | '"' | "$'";

export const closerOf = (quote: Quote): string => quote.slice(-1);
