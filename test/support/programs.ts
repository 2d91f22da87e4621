import {accessSync, constants} from 'node:fs';
import {delimiter, isAbsolute, join} from 'node:path';
import type {TestContext} from 'vitest';

function isAccessible(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

/** `name` is a program on the PATH, or the absolute path of any file that a package installs. */
export function isInstalled(name: string): boolean {
  if (isAbsolute(name)) return isAccessible(name, constants.R_OK);
  return (process.env.PATH ?? '').split(delimiter).some(folder => isAccessible(join(folder, name), constants.X_OK));
}

/** Skips the running test unless all the programs are installed. With INKLING_TEST_REQUIRE_ALL it fails instead. */
export function requirePrograms(context: Pick<TestContext, 'skip'>, ...names: readonly string[]): void {
  const missing = names.filter(name => !isInstalled(name));
  if (missing.length === 0) return;
  const message = `not installed: ${missing.join(', ')}`;
  if (process.env.INKLING_TEST_REQUIRE_ALL) throw new Error(message);
  context.skip(message);
}
