// How a path looks in the list.
import {DIM, GREEN, paint, RED, YELLOW} from '../text/paint.js';
import {HOLDS_CHANGES} from './git-status.js';

/** Where the last name of a path starts. */
export const nameStartOf = (path: string): number => path.lastIndexOf('/', path.length - 2) + 1;

/** The folder part is dim, so that the name stands out. */
export function paintPath(path: string, color: string): string {
  const start = path === '/' ? 0 : nameStartOf(path);
  return paint(DIM, path.slice(0, start)) + paint(color, path.slice(start));
}

/** One letter for the two of `git status --short`: green if the change is staged, and yellow while some of it is not. */
export function badgeFor(status: string, unicode = true): string {
  const [staged = ' ', unstaged = ' '] = status;
  if (status === HOLDS_CHANGES) return paint(YELLOW, unicode ? '•' : '*');
  if (status === '!!') return paint(DIM, '!');
  if (status === '??') return paint(RED, '?');
  if (/U|AA|DD/.test(status)) return paint(RED, 'U');
  return unstaged === ' ' ? paint(GREEN, staged) : paint(YELLOW, unstaged);
}
