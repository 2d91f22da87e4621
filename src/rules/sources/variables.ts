import {hiddenDetail, offerList, type Offer} from '../offer.js';
import type {CompletionContext} from '../situation.js';

export function offerVariables({env, word, dialect, shell}: CompletionContext): Offer {
  const variables = new Map([...Object.entries(env), ...(shell?.state().variables ?? [])]);
  const isBraced = dialect !== 'fish' && word.text.startsWith('${');
  const records = [...variables]
    .filter(([name]) => /^[A-Za-z_]\w*$/.test(name))
    .map(([name, value = '']) => `$${isBraced ? `{${name}}` : name}\t${value}`);
  return offerList(records.sort(), {...hiddenDetail, query: word.text, spelling: 'code'});
}
