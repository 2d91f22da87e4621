import type {RE2JS as Program} from 're2js';
import {loadNow} from '../base/load-now.js';
import type {Range} from '../text/range.js';

type Expression = {readonly pattern: string};

// A delimiter is plain data, so that it can go to a worker thread. What it compiles to is remembered beside it.
const compiled = new WeakMap<Expression, Program>();

/** Gives nothing if the pattern is not valid in Go's syntax. */
function compileExpression(expression: Expression): Program | undefined {
  const known = compiled.get(expression);
  if (known !== undefined) return known;
  const {RE2JS, RE2JSSyntaxException} = loadNow('re2js');
  try {
    const program = RE2JS.compile(expression.pattern);
    compiled.set(expression, program);
    return program;
  } catch (error) {
    if (error instanceof RE2JSSyntaxException) return undefined;
    throw error;
  }
}

export const isValidExpression = (expression: Expression): boolean => compileExpression(expression) !== undefined;

/** The successive matches, as Go finds them: an empty match directly after another match does not count. */
export function expressionMatches(text: string, expression: Expression): Range[] {
  const matcher = compileExpression(expression)?.matcher(text);
  const matches: Range[] = [];
  let from = 0;
  while (from <= text.length && matcher?.find(from) === true) {
    const match = {start: matcher.start(), end: matcher.end()};
    if (match.end !== matches.at(-1)?.end) matches.push(match);
    const stepOverEmpty = (text.codePointAt(match.end) ?? 0) > 0xffff ? 2 : 1;
    from = match.end + (match.start === match.end ? stepOverEmpty : 0);
  }
  return matches;
}
