import {isFolder} from '../base/files.js';
import {UserError} from '../base/user-error.js';
import {unknownName} from '../grammar/names.js';
import type {ValueSyntax} from './row.js';
import {findSpelling, spellingNames, type OptionUse} from './spellings.js';

/** Pairs each option in a list of words with its value. */
export function readWords(words: readonly string[]): OptionUse[] {
  const uses: OptionUse[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    if (word === '--') continue;
    const {name, attached} = cutWord(word);
    const target = findSpelling(name);
    if (target === undefined) throw unknownName('option', name, spellingNames());

    const {syntax, placeholder = 'VALUE'} = target.reader;
    if (syntax === 'none' && attached !== undefined) throw new UserError(`${name} takes no value`);
    const following = attached === undefined || syntax === 'folders' ? valuesAmong(words.slice(at + 1), syntax) : [];
    const texts = attached === undefined ? following : [attached, ...following];
    if (texts.length === 0 && syntax === 'required') throw new UserError(`${name} needs a value: ${placeholder}`);
    if (texts.length === 0 && syntax === 'folders') throw new UserError(`${name} needs a folder that exists`);

    uses.push({...target, name, texts});
    at += following.length;
  }
  return uses;
}

function cutWord(word: string): {name: string; attached?: string} {
  // Whatever is attached to -s turns sorting on, even a 0.
  if (/^-s./s.test(word)) return {name: '-s', attached: '1'};
  const [, name = word, attached] = /^(--[^=]+)=(.*)$/s.exec(word) ?? /^(-[qfdnm])(.+)$/s.exec(word) ?? [];
  return {name, attached};
}

/** The words, from the first, that belong to the option before them. */
function valuesAmong(words: readonly string[], syntax: ValueSyntax): readonly string[] {
  const [next] = words;
  if (next === undefined) return [];
  switch (syntax) {
    case 'required':
      return [next];
    case 'optional-text':
      return /^[-+]/.test(next) ? [] : [next];
    case 'optional-number':
      return /^\d/.test(next) ? [next] : [];
    case 'folders': {
      const end = words.findIndex(word => !isFolder(word));
      return end < 0 ? words : words.slice(0, end);
    }
    default:
      return [];
  }
}
