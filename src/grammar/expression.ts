import type {RE2JS as Program} from 're2js';
import {loadNow} from '../text/load-now.js';

type Expression = {readonly pattern: string};

/** Where a match starts and ends, as string indexes. */
export type Span = {readonly start: number; readonly end: number};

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
export function expressionMatches(text: string, expression: Expression): Span[] {
  const matcher = compileExpression(expression)?.matcher(text);
  const spans: Span[] = [];
  let from = 0;
  while (from <= text.length && matcher?.find(from) === true) {
    const span = {start: matcher.start(), end: matcher.end()};
    if (span.end !== spans.at(-1)?.end) spans.push(span);
    const stepOverEmpty = (text.codePointAt(span.end) ?? 0) > 0xffff ? 2 : 1;
    from = span.end + (span.start === span.end ? stepOverEmpty : 0);
  }
  return spans;
}
