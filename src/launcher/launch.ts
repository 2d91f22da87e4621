// The source of dist/cli.js. It is compiled anew at every start, so it does no more than load the rest.
import './requirements.js';
import {realpathSync} from 'node:fs';
import {dirname} from 'node:path';
import {exitProcess} from '../terminal/exit.js';
import {writeOutput} from '../terminal/output.js';
import {createChunkLoader} from './chunk-loader.js';
import {openCodeCache} from './code-cache.js';
import {fixedText} from './fixed-text.js';

declare const BUILD_HASH: string;
type Command = {readonly main: (args: string[]) => Promise<number>};

// Under --preserve-symlinks-main, Node names the link that we were called by.
const folder = `${dirname(realpathSync.native(__filename))}/chunks`;

function runCommand(): Promise<number> {
  const loader = createChunkLoader({folder, cache: openCodeCache(BUILD_HASH, process.env), requireBuiltIn: require});
  // Saved last, when V8 has compiled all the functions that such a run calls.
  process.once('exit', loader.saveCode);
  return (loader.load('./main.js') as Command).main(process.argv.slice(2));
}

const text = fixedText(folder, process.argv, process.env);
// If the text cannot be written, the command meets the same error, and reports it.
const status = text === undefined ? runCommand() : writeOutput([text]).then(() => 0, runCommand);
void status.then(exitProcess);
