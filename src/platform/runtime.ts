import {thisPlatform} from './platform.js';

/** The program that runs this one. Bun and Deno both give a version of Node too. */
export const runtime: 'node' | 'bun' | 'deno' =
  process.versions.bun !== undefined ? 'bun' : process.versions.deno !== undefined ? 'deno' : 'node';

/** Without `--`, Node would take an `--env-file` among our arguments for its own. */
const BEFORE_SCRIPT = {node: ['--'], bun: [], deno: ['run', '--allow-all']} as const;

/** The words that come between the runtime's path and a script. */
export const runtimeArguments: readonly string[] = BEFORE_SCRIPT[runtime];

/** Whether threads can work in one WebAssembly memory. Bun 1.3 crashes when they do. */
export const canShareKernel = runtime !== 'bun';

/** Replaces the process, from Node 22.15 on. */
export type Execve = (file: string, argv: readonly string[], env: NodeJS.ProcessEnv) => never;

/** On Windows it exists, and throws. */
export const execve = thisPlatform === 'windows' ? undefined : (process as {execve?: Execve}).execve;
