// The source of dist/cli.js. It is compiled anew at every start, so it does no more than load the rest.
import './requirements.js';
import {realpathSync} from 'node:fs';
import {dirname} from 'node:path';
import {exitProcess} from '../terminal/exit.js';
import {createChunkLoader} from './chunk-loader.js';
import {openCodeCache} from './code-cache.js';

declare const BUILD_HASH: string;
type Command = {readonly main: (args: string[]) => Promise<number>};

const loader = createChunkLoader({
  // Under --preserve-symlinks-main, Node names the link that we were called by.
  folder: `${dirname(realpathSync.native(__filename))}/chunks`,
  cache: openCodeCache(BUILD_HASH, process.env),
  requireBuiltIn: require,
});
// Saved last, when V8 has compiled all the functions that such a run calls.
process.once('exit', loader.saveCode);
void (loader.load('./main.js') as Command).main(process.argv.slice(2)).then(exitProcess);
