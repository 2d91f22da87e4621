// Imported first, and so run before any code that a Node.js of years ago would fail on with a stack trace.
import {writeSync} from 'node:fs';

const OLDEST_NODE = 20;
const ERROR_STATUS = 2;

function unmetRequirement(): string | undefined {
  if (parseInt(process.versions.node, 10) < OLDEST_NODE) {
    const advice = 'run `inkling link` under a later one to keep using that';
    return `needs Node.js ${OLDEST_NODE} or later, and this is ${process.version}: ${advice}`;
  }
  return typeof WebAssembly === 'undefined'
    ? 'needs WebAssembly, which this Node.js lacks (is --jitless set?)'
    : undefined;
}

const unmet = unmetRequirement();
if (unmet !== undefined) {
  writeSync(2, `inkling ${unmet}\n`);
  process.exit(ERROR_STATUS);
}
