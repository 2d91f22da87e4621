export const [BOLD, DIM, RED, GREEN, YELLOW, BLUE] = ['1', '2', '31', '32', '33', '34'];

/**
 * Styles text with SGR parameters, for an item's `styledText`. Control characters become blanks, so that they cannot
 * start a sequence. That loses nothing, since only the lengths of the styled spans are used.
 */
export const paint = (parameters: string, text: string): string =>
  `\x1b[0;${parameters || '0'}m${text.replace(/[\0-\x1f]/g, ' ')}`;
