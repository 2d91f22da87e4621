/** fish, unlike every other shell, knows backslash escapes inside single quotes. */
export type Quoting = 'posix' | 'fish';

export const quotingOf = (shell: string): Quoting => (/(^|\/)fish$/.test(shell) ? 'fish' : 'posix');

/** One word for a shell, whatever the text holds. */
export const quote = (text: string, quoting: Quoting = 'posix'): string =>
  `'${quoting === 'fish' ? text.replace(/['\\]/g, '\\$&') : text.replaceAll("'", "'\\''")}'`;
