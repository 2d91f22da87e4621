import {open} from 'node:fs/promises';
import type {Environment} from '../base/environment.js';
import type {Size} from '../base/geometry.js';
import {findGroupStarter} from '../platform/process-tree.js';
import {findProgram} from '../platform/programs.js';
import {inOwnGroup, type Launch} from '../system/shell/launch.js';

type ImageCommand = readonly [program: string, ...words: string[]];

/** The programs to try, in order. Each reads the image from its standard input, so that no name has to be passed. */
function commandsFor({width, height}: Size, env: Environment): ImageCommand[] {
  const chafa = (rows: number): ImageCommand => ['chafa', '--animate=off', `--size=${width}x${rows}`];
  const speaksKitty = env.KITTY_WINDOW_ID !== undefined || /kitty|ghostty/.test(env.TERM ?? '');
  // After a Sixel image the cursor moves down, which would scroll the screen from its last row.
  if (!speaksKitty && env.GHOSTTY_RESOURCES_DIR === undefined) return [[...chafa(Math.max(1, height - 1)), '-']];
  const place = `--place=${width}x${height}@0x0`;
  return [
    ['kitten', 'icat', '--clear', '--stdin=yes', '--transfer-mode=stream', '--unicode-placeholder', place],
    // A Kitty image without placeholder characters would stay on top of the next preview.
    [...chafa(height), '--format=symbols', '-'],
  ];
}

async function drawWith([program, ...words]: ImageCommand, path: Buffer, env: Environment, signal: AbortSignal) {
  const found = findProgram(program, env);
  if (found === undefined) return undefined;
  // In the foreground process group, chafa asks the terminal for its colours, and takes keys for the answers.
  const perl = findGroupStarter(env);
  const direct: Launch = {file: found, argv: [program, ...words], env};
  const launch = perl === undefined ? direct : inOwnGroup(direct, perl, false);
  const {spawn} = await import('node:child_process');
  const file = await open(path);
  try {
    signal.throwIfAborted();
    const child = spawn(launch.file, launch.argv.slice(1), {
      env: launch.env,
      detached: perl === undefined,
      windowsHide: true,
      stdio: [file.fd, 'pipe', 'ignore'],
      signal,
      killSignal: 'SIGKILL',
    });
    const chunks: Buffer[] = [];
    child.stdout?.on('data', (chunk: Buffer) => chunks.push(chunk));
    const status = await new Promise(resolve => child.on('error', resolve).on('close', resolve));
    return status === 0 ? Buffer.concat(chunks) : undefined;
  } finally {
    await file.close();
  }
}

/** The image as the first program that can draw it draws it, or undefined if none can. */
export async function drawImage(
  path: Buffer,
  size: Size,
  env: Environment,
  signal: AbortSignal,
): Promise<Buffer | undefined> {
  for (const command of commandsFor(size, env)) {
    const drawing = await drawWith(command, path, env, signal);
    if (drawing !== undefined) return drawing;
  }
  return undefined;
}
