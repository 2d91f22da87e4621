import {groupOf, offerList, shownDetail, type Offer} from '../offer.js';
import {outputOf} from '../scripts.js';
import {expandIn, type Situation} from '../situation.js';

/**
 * Some of fish's completions evaluate the words before the cursor: those for git run `x` in `git -C (x) checkout`.
 * So fish is not asked about a command that holds any of these, here or in shell/complete/complete.fish.
 */
const MIGHT_RUN = /[(;|&<>\n]|\\[\dcnuUxX]/;

function completionsOf({wholeCommand, word, env, shellState}: Situation): readonly string[] {
  if (shellState) return shellState().completions;
  const command = [...wholeCommand, word].map(({typed}) => typed).join(' ');
  if (MIGHT_RUN.test(command)) return [];
  const output = outputOf('fish', ['-c', 'complete --do-complete=$INKLING_LINE'], {...env, INKLING_LINE: command});
  return output?.split('\n').filter(Boolean) ?? [];
}

/** fish's own completions. Where those are only paths it offers nothing, and leaves them to the recursive search. */
export function offerFishCompletions(situation: Situation): Offer | undefined {
  if (situation.dialect !== 'fish' || situation.role !== 'argument' || expandIn(situation, situation.word).lead) {
    return undefined;
  }
  const completions = completionsOf(situation);
  const words = completions.map(completion => completion.replace(/\t.*/s, ''));
  const group = groupOf(words);
  const isDescribed = completions.some(completion => completion.includes('\t'));
  const arePaths = ['files', 'directories'].includes(groupOf(words.map(word => word.replace(/^-[\w-]*=/, ''))));
  if (completions.length === 0 || (arePaths && !isDescribed)) return undefined;
  return offerList(completions, {...shownDetail, query: situation.word.text, group});
}
