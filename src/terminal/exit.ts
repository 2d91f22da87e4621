import {closeSync, fstatSync} from 'node:fs';
import {attempt} from '../base/attempt.js';

/**
 * At exit Node puts back the modes that it found on descriptors 0 to 2, which would end the raw mode of a finder
 * later in the pipeline. Pipes stay open, for Node to make them blocking again.
 */
function closeTerminals(): void {
  for (const descriptor of [0, 1, 2]) {
    if (attempt(() => fstatSync(descriptor).isCharacterDevice())) closeSync(descriptor);
  }
}

export function exitProcess(status: number): never {
  process.once('exit', closeTerminals);
  process.exit(status);
}
