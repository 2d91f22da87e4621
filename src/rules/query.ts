/** Marks that the finder would read as syntax. `'` makes a term exact, after which only one last `$` means anything. */
function literalTerm(term: string): string {
  if (/.\$$/.test(term)) return `'${term}$`;
  return /^[!^']|^\|$/.test(term) ? `'${term}` : term;
}

/** A query that looks for the text itself: a file named `!old` must not find all but the old ones. */
export function literalQuery(text: string, isOfWords = false): string {
  const terms = isOfWords ? text.split(/\s+/) : [text.replace(/[\0-\x1f]/g, '').replaceAll(' ', '\\ ')];
  return terms.map(literalTerm).join(' ');
}
