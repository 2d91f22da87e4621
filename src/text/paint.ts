export const [BOLD, DIM, RED, GREEN, YELLOW, BLUE] = ['1', '2', '31', '32', '33', '34'];

/**
 * Text in the style of some SGR parameters, for an item's `styledText`. Only the lengths of its stretches are taken from
 * there, so a control character, which could start a sequence of its own, gives way to a blank.
 */
export const paint = (parameters: string, text: string): string =>
  `\x1b[0;${parameters || '0'}m${text.replace(/[\0-\x1f]/g, ' ')}`;
