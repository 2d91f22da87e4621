import {findProgram, searchPath} from '../../platform/programs.js';
import {namesIn} from '../files.js';
import {hiddenDetail, offerList, type Offer} from '../offer.js';
import type {CompletionContext} from '../situation.js';

/** Functions, aliases and built-in commands with their definitions, then the programs that they do not hide. */
export function offerCommands({env, word, shell}: CompletionContext): Offer {
  const commands = new Map(shell?.state().commands);
  for (const folder of new Set(searchPath(env))) {
    for (const name of namesIn(folder)) {
      if (!commands.has(name) && findProgram(name, {PATH: folder})) commands.set(name, '');
    }
  }
  // Shells keep hundreds of helpers whose names start with an underscore.
  const wanted = [...commands].filter(([name]) => !name.startsWith('_') || word.text.startsWith('_'));
  const records = wanted.map(entry => entry.join('\t'));
  return offerList(records, {...hiddenDetail, query: word.text});
}
