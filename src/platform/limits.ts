// What `ulimit` allows. Without /proc, no limit is known.
import {readFileSync} from 'node:fs';
import {attempt} from '../base/attempt.js';

/** Makes WebAssembly check its addresses itself. Node has it from 20.15 on. */
export const UNGUARDED_FLAG = '--disable-wasm-trap-handler';
/** V8 otherwise reserves 10 GB of addresses for each WebAssembly memory, and the search and the layout have one each. */
const GUARDED_BYTES = 32e9;

const figureIn = (file: string, pattern: RegExp) =>
  pattern.exec(attempt(() => readFileSync(file, 'latin1')) ?? '')?.[1];

/** How many files `ulimit -n` allows to be open. */
export const descriptorLimit = (): number =>
  Number(figureIn('/proc/self/limits', /^Max open files +(\d+)/m) ?? Infinity);

/** How many bytes `ulimit -v` still allows. */
export function freeAddressSpace(): number {
  const limit = figureIn('/proc/self/limits', /^Max address space +(\d+)/m);
  if (limit === undefined) return Infinity;
  return Number(limit) - 1024 * Number(figureIn('/proc/self/status', /^VmSize:\s+(\d+)/m) ?? 0);
}

/** Whether too few are left for WebAssembly as it runs now, and a restart with `UNGUARDED_FLAG` would help. */
export const lacksAddressSpace = (): boolean =>
  freeAddressSpace() < GUARDED_BYTES &&
  !process.execArgv.includes(UNGUARDED_FLAG) &&
  process.allowedNodeEnvironmentFlags.has(UNGUARDED_FLAG);
