export const firstLineOf = (text: string): string => text.split('\n', 1).join('');

/** One final line break ends the last line, and starts no further one. */
export const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');
