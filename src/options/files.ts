import {statSync} from 'node:fs';
import {messageOf} from '../text/mistake.js';

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The cause in a file system error, without its code and call: `no such file or directory`. */
export const reasonOf = (error: unknown): string => messageOf(error).replace(/^\w+: ([^,]*),.*/s, '$1');
