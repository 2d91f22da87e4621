/** fish, unlike every other shell, knows backslash escapes inside single quotes. */
export type Dialect = 'posix' | 'fish';

export const dialectOf = (shell: string): Dialect => (/(^|\/)fish$/.test(shell) ? 'fish' : 'posix');

/** One word for a shell, whatever the text holds. */
export const quote = (text: string, dialect: Dialect = 'posix'): string =>
  `'${dialect === 'fish' ? text.replace(/['\\]/g, '\\$&') : text.replaceAll("'", "'\\''")}'`;
