import {chmodSync, chownSync, renameSync, writeFileSync, type Stats} from 'node:fs';
import {removeQuietly} from './temporary.js';

/**
 * A rename takes effect whole or not at all, so a kill at any moment leaves the old file or the new one. The new one is
 * private, unless it is to have the owner and mode of `model`. Call this under the file's lock: all writers use the same
 * name for the draft, so that each removes what a killed one has left.
 */
export function replaceFile(path: string, contents: string | Uint8Array, model?: Stats): void {
  const draft = `${path}.inkling-draft`;
  try {
    removeQuietly(draft);
    writeFileSync(draft, contents, {flag: 'wx', mode: 0o600});
    if (model !== undefined) {
      if (model.uid !== process.geteuid?.()) chownSync(draft, model.uid, model.gid);
      chmodSync(draft, model.mode);
    }
    renameSync(draft, path);
  } finally {
    removeQuietly(draft);
  }
}
