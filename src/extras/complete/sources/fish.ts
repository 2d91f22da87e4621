import {groupOf, offerList, shownDetail, type Offer} from '../offer.js';
import {outputOf} from '../scripts.js';
import {expandIn, type Situation} from '../situation.js';

function completionsOf({line, env, shellState}: Situation): readonly string[] {
  if (shellState) return shellState().completions;
  const output = outputOf('fish', ['-c', 'complete --do-complete=$INKLING_LINE'], {...env, INKLING_LINE: line.before});
  return output?.split('\n').filter(Boolean) ?? [];
}

/** fish's own completions. Where those are only paths it offers nothing, and leaves them to the recursive search. */
export function offerFishCompletions(situation: Situation): Offer | undefined {
  if (situation.dialect !== 'fish' || expandIn(situation, situation.word).lead) return undefined;
  const completions = completionsOf(situation);
  const words = completions.map(completion => completion.replace(/\t.*/s, ''));
  const group = groupOf(words);
  const isDescribed = completions.some(completion => completion.includes('\t'));
  const arePaths = ['files', 'directories'].includes(groupOf(words.map(word => word.replace(/^-[\w-]*=/, ''))));
  if (completions.length === 0 || (arePaths && !isDescribed)) return undefined;
  return offerList(completions, {...shownDetail, query: situation.word.text, group});
}
