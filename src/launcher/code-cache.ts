import {lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs';

/** V8's compiled code, by chunk. Whatever goes wrong with it costs only time. */
export type CodeCache = {
  readonly read: (name: string) => Buffer | undefined;
  readonly write: (entries: readonly (readonly [name: string, code: Buffer])[]) => void;
};

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function isPrivate(folder: string): boolean {
  const status = attempt(() => lstatSync(folder));
  return status !== undefined && status.uid === process.getuid?.() && (status.mode & 0o077) === 0;
}

export function openCodeCache(buildHash: string, env: NodeJS.ProcessEnv): CodeCache {
  const home = env.XDG_CACHE_HOME ?? `${env.HOME ?? '/nonexistent'}/.cache`;
  const folder = `${home}/inkling/${buildHash}-${process.version}-${process.arch}`;
  const isUsable = isPrivate(folder);
  return {
    read: name => (isUsable ? attempt(() => readFileSync(`${folder}/${name}`)) : undefined),
    write: entries =>
      attempt(() => {
        mkdirSync(folder, {recursive: true, mode: 0o700});
        if (!isPrivate(folder)) return;
        for (const [name, code] of entries) {
          writeFileSync(`${folder}/${process.pid}`, code, {mode: 0o600});
          renameSync(`${folder}/${process.pid}`, `${folder}/${name}`);
        }
      }),
  };
}
