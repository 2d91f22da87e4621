// The source of dist/cli.js. It is compiled anew at every start, so it does no more than load the rest.
import {exitProcess} from '../terminal/exit.js';
import {createChunkLoader} from './chunk-loader.js';
import {openCodeCache} from './code-cache.js';
import {restrainOptimizer} from './optimizer.js';

declare const BUILD_HASH: string;
type Command = {readonly main: (args: string[]) => Promise<number>};

const requireBuiltIn: (name: string) => unknown = require;
const setFlags = (flags: string) => (requireBuiltIn('node:v8') as typeof import('node:v8')).setFlagsFromString(flags);
const loader = createChunkLoader({
  folder: `${__dirname}/chunks`,
  cache: openCodeCache(BUILD_HASH, process.env),
  requireBuiltIn,
  restraint: restrainOptimizer(process, setFlags),
});
// Saved last, when V8 has compiled all the functions that such a run calls.
process.once('exit', loader.saveCode);
void (loader.load('./main.js') as Command).main(process.argv.slice(2)).then(exitProcess);
