import {mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {delimiter, dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';

export const projectPath = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The same on every machine, for the tests' own process and for the commands that they start. */
export const plainEnvironment = {
  SHELL: '/bin/bash',
  TERM: 'xterm-256color',
  LANG: 'C.UTF-8',
  TZ: 'UTC',
  GIT_CONFIG_NOSYSTEM: '1',
};

export type ScratchSettings = {
  /** A name that ends in `/` is a folder, and text that starts with `#!` is executable. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly env?: Readonly<Record<string, string>>;
};

/** A throwaway home, with an environment that takes only PATH from the developer's own. */
export type Scratch = {
  /** Holds `cwd`, and whatever the command should not see when it lists its folder. */
  readonly root: string;
  readonly cwd: string;
  /** The command's TMPDIR. */
  readonly tmp: string;
  readonly env: Readonly<Record<string, string>>;
  remove(): void;
};

function createEntry(path: string, content: string | Uint8Array): void {
  const isFolder = path.endsWith('/');
  mkdirSync(isFolder ? path : dirname(path), {recursive: true});
  if (isFolder) return;
  const isScript = typeof content === 'string' && content.startsWith('#!');
  writeFileSync(path, content, {mode: isScript ? 0o755 : 0o644});
}

export function createScratch({files = {}, env = {}}: ScratchSettings = {}): Scratch {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'inkling-test-')));
  const [cwd, bin, tmp] = [join(root, 'cwd'), join(root, 'bin'), join(root, 'tmp')];
  for (const folder of [cwd, bin, tmp]) mkdirSync(folder);
  for (const name of ['inkling', 'fzf']) symlinkSync(projectPath('dist/cli.js'), join(bin, name));
  for (const [name, content] of Object.entries(files)) createEntry(join(cwd, name), content);
  return {
    root,
    cwd,
    tmp,
    env: {
      PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter),
      HOME: cwd,
      TMPDIR: tmp,
      // A tmux that a test starts gets a server of its own, never the developer's.
      TMUX_TMPDIR: root,
      // Shared between tests, so that only the first pays for compiling the bundle.
      XDG_CACHE_HOME: projectPath('build/test-cache'),
      ...plainEnvironment,
      DATA: projectPath('test/recorded/data'),
      ...env,
    },
    remove: () => rmSync(root, {recursive: true, force: true, maxRetries: 5}),
  };
}
