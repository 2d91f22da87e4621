import {writeOutput} from '../terminal/output.js';
import {Status} from './status.js';

/** For a command whose whole work is to print a text. */
export async function print(text: string | Uint8Array): Promise<number> {
  await writeOutput([Buffer.from(text)]);
  return Status.ok;
}
