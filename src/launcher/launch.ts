// The source of dist/cli.js. It is compiled anew at every start, so it does no more than load the rest.
import {exitProcess} from '../terminal/exit.js';
import {createChunkLoader} from './chunk-loader.js';
import {openCodeCache} from './code-cache.js';

declare const BUILD_HASH: string;
type Command = {readonly main: (args: string[]) => Promise<number>};

const loader = createChunkLoader({
  folder: `${__dirname}/chunks`,
  cache: openCodeCache(BUILD_HASH, process.env),
  requireBuiltIn: require,
});
// Saved last, when V8 has compiled all the functions that such a run calls.
process.once('exit', loader.saveCode);
void (loader.load('./main.js') as Command).main(process.argv.slice(2)).then(exitProcess);
