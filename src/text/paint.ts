export const [BOLD, DIM, RED, GREEN, YELLOW, BLUE] = ['1', '2', '31', '32', '33', '34'];
export const RESET = '\x1b[m';

/**
 * Styles text with SGR parameters, for an item's `styledText`. Control characters become blanks, so that they cannot
 * start a sequence. That loses nothing, since only the lengths of the styled spans are used.
 */
export const paint = (parameters: string, text: string): string =>
  `\x1b[0;${parameters || '0'}m${text.replace(/[\0-\x1f]/g, ' ')}`;

const CONTROL_PICTURES = 0x2400;

/** Shows each control character but the tab as a symbol, one for one, so that the text cannot act on the terminal. */
export const showControls = (text: string): string =>
  text.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, control =>
    control < ' ' ? String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)) : '\ufffd',
  );
