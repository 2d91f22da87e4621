/** Escapes what the finder would read as syntax. A leading `'` makes a term exact; only a final `$` is special then. */
function literalTerm(term: string): string {
  if (/.\$$/.test(term)) return `'${term}$`;
  return /^[!^']|^\|$/.test(term) ? `'${term}` : term;
}

/** Whether a text has the word's letters in order, in any case. Where it has not, the finder will not match it. */
export function mayMatch(text: string, word: string): boolean {
  const folded = (letters: string) => letters.normalize('NFD').toLowerCase();
  const letters = folded(text);
  let at = 0;
  return [...folded(word)].every(letter => (at = letters.indexOf(letter, at) + 1) > 0);
}

/** A query that looks for the text itself: a file named `!old` must not find all but the old ones. */
export function literalQuery(text: string, isOfWords = false): string {
  const terms = isOfWords ? text.split(/\s+/) : [text.replace(/[\0-\x1f]/g, '').replaceAll(' ', '\\ ')];
  return terms.map(literalTerm).join(' ');
}
