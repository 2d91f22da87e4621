import {writeFileSync} from 'node:fs';
import {loadNow} from '../base/load-now.js';
import {onEndingSignal} from '../base/signals.js';
import {fullVersion} from '../base/version.js';
import {removeQuietly, temporaryPath} from '../system/temporary.js';
import {print, Status} from './program.js';

/** Answers `--help`, `--version` or `--man`, and gives the exit status. */
export async function printHelp(kind: 'help' | 'version' | 'man', program: string): Promise<number> {
  if (kind === 'version') return print(`${fullVersion}\n`);
  if (kind === 'help') return print((await import('../options/manual/help.js')).formatHelp(program));
  const page = (await import('./manual.js')).manPage();
  return showWithMan(page) ? Status.ok : print(page);
}

/** Whether man could show the page. It goes through a file, since only some kinds of man read standard input. */
function showWithMan(page: string): boolean {
  const path = `${temporaryPath(process.env)}.1`;
  // A signal is for the pager, which gets it too. We stay to remove the file.
  onEndingSignal(() => undefined);
  try {
    writeFileSync(path, page, {flag: 'wx', mode: 0o600});
    const {status, signal} = loadNow('node:child_process').spawnSync('man', [path], {
      stdio: ['inherit', 'inherit', 'ignore'],
    });
    return status === 0 || signal !== null;
  } catch {
    return false;
  } finally {
    removeQuietly(path);
  }
}
