import {writeFileSync} from 'node:fs';
import {removeQuietly, temporaryPath} from '../system/temporary.js';
import {writeOutput} from '../terminal/output.js';
import {loadNow} from '../text/load-now.js';
import {FZF_VERSION, version} from '../text/version.js';

const print = (text: string) => writeOutput([Buffer.from(text)]);

/** Answers `--help`, `--version` or `--man`, and gives the exit status. */
export async function printHelp(kind: 'help' | 'version' | 'man', program: string): Promise<number> {
  if (kind === 'version') {
    await print(`${FZF_VERSION} (inkling ${version})\n`);
  } else if (kind === 'help') {
    await print((await import('../options/manual/help.js')).formatHelp(program));
  } else {
    const page = (await import('./manual.js')).manPage();
    if (!showWithMan(page)) await print(page);
  }
  return 0;
}

/** Whether man could show the page. It goes through a file, since only some kinds of man read standard input. */
function showWithMan(page: string): boolean {
  const path = `${temporaryPath(process.env)}.1`;
  // These are for the pager, which gets them too. We stay to remove the file.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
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
