import {walk} from '../../../src/system/walker/walker.js';

export const settingsFor = (words: string, roots: readonly string[], skip: readonly string[] = [], env = {}) => ({
  walker: Object.fromEntries(words.split(',').map(word => [word, true])),
  walkerRoot: roots,
  walkerSkip: skip,
  env,
});

/** What the walker lists from within a folder, sorted, with one character for each byte. */
export async function listFrom(folder: string, settings): Promise<string[]> {
  const [chunks, before] = [[], process.cwd()];
  process.chdir(folder);
  await walk(settings, bytes => chunks.push(bytes)).done.finally(() => process.chdir(before));
  return Buffer.concat(chunks).toString('latin1').split('\0').slice(0, -1).sort();
}
