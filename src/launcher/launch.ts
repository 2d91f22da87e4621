// The source of dist/cli.js. It is compiled anew at every start, so it does no more than load the rest.
import './requirements.js';
import {readFileSync, realpathSync} from 'node:fs';
import {basename, dirname} from 'node:path';
import {attempt} from '../base/attempt.js';
import {NAME_VARIABLE} from '../platform/launchers.js';
import {exitProcess} from '../terminal/exit.js';
import {writeOutput} from '../terminal/output.js';
import {createChunkLoader} from './chunk-loader.js';
import {openCodeCache} from './code-cache.js';

declare const BUILD_HASH: string;
type Command = {readonly main: (args: string[]) => Promise<number>};

// Under --preserve-symlinks-main, Node names the link that we were called by.
const folder = `${dirname(realpathSync.native(__filename))}/chunks`;

/**
 * Shells and editor plugins ask for `--version` or a shell's script again and again. The build stores those texts, so
 * that such a run loads no chunk, and takes 1.1 times as long as bare Node.js instead of 1.6 times.
 */
function fixedText({argv, env}: NodeJS.Process): Buffer | undefined {
  const [, script = '', option = '', ...others] = argv;
  // As in fzf, a mistake among the default options is an error even here, and only the parser can find one.
  if (others.length > 0 || !/^--[a-z]+$/.test(option) || env.FZF_DEFAULT_OPTS || env.FZF_DEFAULT_OPTS_FILE) {
    return undefined;
  }
  const name = env[NAME_VARIABLE] ?? basename(script);
  return attempt(() => readFileSync(`${folder}/${name === 'cli.js' ? 'inkling' : name}${option}.txt`));
}

function runCommand(): Promise<number> {
  const loader = createChunkLoader({folder, cache: openCodeCache(BUILD_HASH, process.env), requireBuiltIn: require});
  // Saved last, when V8 has compiled all the functions that such a run calls.
  process.once('exit', loader.saveCode);
  return (loader.load('./main.js') as Command).main(process.argv.slice(2));
}

const text = fixedText(process);
// If the text cannot be written, the command meets the same error, and reports it.
const status = text === undefined ? runCommand() : writeOutput([text]).then(() => 0, runCommand);
void status.then(exitProcess);
