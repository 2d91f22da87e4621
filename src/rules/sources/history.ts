import {join} from 'node:path';
import type {Environment} from '../../base/environment.js';
import {baseFolder, homeFolder} from '../../platform/folders.js';
import {toBytes, toByteString} from '../../text/byte-string.js';
import {listOfRecords, type CandidateList} from '../candidates.js';
import type {CompletionContext} from '../context.js';
import {bytesIn, linesIn} from '../files.js';
import type {ShellDialect} from '../line/dialect.js';

/** zsh stores some bytes as 0x83 followed by the byte with one bit flipped. */
function unmetafy(bytes: Buffer): string {
  const flip = (pair: string) => String.fromCharCode(pair.charCodeAt(1) ^ 0x20);
  return toBytes(toByteString(bytes).replace(/\x83./gs, flip)).toString();
}

/** The entries of each shell's history file, oldest first. */
const savedHistory: Readonly<Record<ShellDialect, (env: Environment) => string[]>> = {
  bash: env => linesIn(env.HISTFILE ?? join(homeFolder(env), '.bash_history')).filter(line => !/^#\d+$/.test(line)),
  zsh: env =>
    unmetafy(bytesIn(env.HISTFILE ?? join(homeFolder(env), '.zsh_history')))
      .split(/(?<!\\)\n/)
      .map(entry => entry.replace(/^: \d+:\d+;/, '').replaceAll('\\\n', '\n')),
  fish: env =>
    linesIn(join(baseFolder('data', env), 'fish/fish_history'))
      .flatMap(line => /^- cmd: (.*)/.exec(line)?.[1] ?? [])
      .map(entry => entry.replace(/\\[n\\]/g, escape => (escape === '\\n' ? '\n' : '\\'))),
};

export function historyCandidates({dialect, env, line, shell}: CompletionContext): CandidateList {
  const newestFirst = shell?.state().history ?? savedHistory[dialect](env).reverse();
  // An entry is a whole line, so it is looked for by all the words before the cursor, each as a term of its own.
  const query = line.before.trim();
  return listOfRecords(new Set(newestFirst.filter(entry => entry.trim() !== '')), {query, isQueryOfWords: true});
}
