import {open} from 'node:fs/promises';
import type {Environment} from '../base/environment.js';
import type {Size} from '../base/geometry.js';

type Painter = readonly [program: string, ...words: string[]];

/** The programs to try, in order. Each reads the image from its standard input, so that no name has to be passed. */
function paintersFor({width, height}: Size, env: Environment): Painter[] {
  const chafa = (rows: number): Painter => ['chafa', '--animate=off', `--size=${width}x${rows}`];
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

async function outputOf([program, ...words]: Painter, path: Buffer, env: Environment, signal: AbortSignal) {
  const {spawn} = await import('node:child_process');
  const file = await open(path);
  try {
    signal.throwIfAborted();
    const child = spawn(program, words, {stdio: [file.fd, 'pipe', 'ignore'], env, signal, killSignal: 'SIGKILL'});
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
  for (const painter of paintersFor(size, env)) {
    const drawing = await outputOf(painter, path, env, signal);
    if (drawing !== undefined) return drawing;
  }
  return undefined;
}
