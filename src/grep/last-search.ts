// What `inkling grep --resume` starts from: a file for each folder. docs/upgrading.md gives the format.
import {existsSync, readFileSync} from 'node:fs';
import type {Environment} from '../base/environment.js';
import {reasonOf, UserError} from '../base/user-error.js';
import {grepArgumentsOf, parseGrepArguments, plainGrep, type GrepSettings} from '../grammar/grep.js';
import {stateFile, updateStateFile} from '../system/state-files.js';
import {decodeFile} from '../text/decode.js';

export type LastSearch = {readonly query: string; readonly settings: GrepSettings};

const FORMAT = 'inkling-grep';
const VERSION = 1;

const fileFor = (folder: string, env: Environment) => stateFile('grep', folder, 'json', env);

const isText = (value: unknown) => typeof value === 'string';

function parse(text: string): LastSearch {
  const {format, version, query, arguments: words} = {...(JSON.parse(text) as Record<string, unknown>)};
  if (typeof version === 'number' && version > VERSION) throw new Error(`its format ${version} needs a newer inkling`);
  if (format !== FORMAT || !isText(query) || !Array.isArray(words) || !words.every(isText)) throw new SyntaxError();
  return {query, settings: parseGrepArguments(words, plainGrep)};
}

export function readLastSearch(folder: string, env: Environment): LastSearch | undefined {
  const path = fileFor(folder, env);
  try {
    return existsSync(path) ? parse(decodeFile(readFileSync(path))) : undefined;
  } catch (error) {
    throw new UserError(
      `cannot resume from ${path}: ${error instanceof SyntaxError ? 'it is damaged' : reasonOf(error)}`,
    );
  }
}

export function saveLastSearch(folder: string, {query, settings}: LastSearch, env: Environment): void {
  const path = fileFor(folder, env);
  const contents = {format: FORMAT, version: VERSION, folder, query, arguments: grepArgumentsOf(settings)};
  try {
    updateStateFile(path, () => `${JSON.stringify(contents)}\n`);
  } catch (error) {
    throw new UserError(`cannot keep the search in ${path}: ${reasonOf(error)}`);
  }
}
