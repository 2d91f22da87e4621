import {readFileSync} from 'node:fs';
import {attempt} from '../text/attempt.js';

/** Makes WebAssembly check its addresses itself. Node has it from 20.15 on. */
export const UNGUARDED_FLAG = '--disable-wasm-trap-handler';
/** V8 otherwise reserves 10 GB of addresses for each WebAssembly memory, and the search and the layout have one each. */
const GUARDED_BYTES = 32e9;

/** Whether `ulimit -v` is too low for WebAssembly as it runs now, and a restart with the flag would help. */
export function lacksAddressSpace(): boolean {
  const limit = /^Max address space +(\d+)/m.exec(
    attempt(() => readFileSync('/proc/self/limits', 'latin1')) ?? '',
  )?.[1];
  if (limit === undefined || Number(limit) >= GUARDED_BYTES) return false;
  return !process.execArgv.includes(UNGUARDED_FLAG) && process.allowedNodeEnvironmentFlags.has(UNGUARDED_FLAG);
}
