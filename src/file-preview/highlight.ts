import {runInNewContext} from 'node:vm';
import type {LanguageFn} from 'highlight.js';
import core from 'highlight.js/lib/core';
import {attempt} from '../base/attempt.js';
import {loadLanguage} from './languages.js';
import {inColor, type PaletteColor} from './palette.js';

const SCOPES_BY_COLOR: readonly (readonly [PaletteColor, string])[] = [
  ['purple', 'keyword doctag selector-tag template-tag name'],
  ['green', 'string regexp addition code'],
  ['blue', 'title section attr attribute selector-class selector-id link'],
  ['teal', 'type built_in meta variable template-variable selector-pseudo'],
  ['orange', 'number literal symbol bullet'],
  ['red', 'deletion'],
  ['grey', 'comment quote'],
];

const ENTITIES: Readonly<Record<string, string>> = {amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'"};

const unescapeHtml = (html: string) => html.replace(/&([^;]+);/g, (whole, name: string) => ENTITIES[name] ?? whole);

/** HTML is the only output that highlight.js makes public. Each line of the result carries its own colours. */
function htmlToAnsi(html: string, colors: ReadonlyMap<string, PaletteColor | undefined>): string {
  const open: (PaletteColor | undefined)[] = [];
  return html.replace(/<span class="(?:hljs-)?([\w-]+)[^>]*>|<\/span>|[^<\n]+/g, (token, scope?: string) => {
    const color = open.at(-1);
    if (!token.startsWith('<')) return color === undefined ? unescapeHtml(token) : inColor(color, unescapeHtml(token));
    if (scope === undefined) open.pop();
    else open.push(colors.has(scope) ? colors.get(scope) : color);
    return '';
  });
}

const TIME_LIMIT_MS = 250;

/** Some grammars backtrack for many seconds over unusual text. Only `vm` can interrupt a regular expression. */
const withinTimeLimit = (work: () => string) =>
  attempt(() => runInNewContext('work()', {work}, {timeout: TIME_LIMIT_MS}) as string);

/** Gives undefined if it would take too long. */
export type Highlighter = (lines: readonly string[]) => string[] | undefined;

function createHighlighter(language: LanguageFn): Highlighter {
  const highlighter = core.newInstance();
  highlighter.registerLanguage('text', language);
  const toHtml = (text: string) => highlighter.highlight(text, {language: 'text'}).value;
  // The first use compiles the grammar, which the time limit must not leave half done.
  toHtml('');
  const colors = new Map<string, PaletteColor | undefined>([
    ...SCOPES_BY_COLOR.flatMap(([color, scopes]) => scopes.split(' ').map(scope => [scope, color] as const)),
    // Code that is spliced into a string is code again.
    ['subst', undefined],
  ]);
  return lines => {
    const html = withinTimeLimit(() => toHtml(lines.join('\n')));
    return html === undefined ? undefined : htmlToAnsi(html, colors).split('\n');
  };
}

/** Those made so far. Compiling a grammar takes far longer than colouring a screenful with it. */
export type Highlighters = Map<LanguageFn, Highlighter>;

export async function highlighterFor(fileName: string, firstLine: string, made: Highlighters) {
  const language = await loadLanguage(fileName, firstLine);
  if (language === undefined) return undefined;
  if (!made.has(language)) made.set(language, createHighlighter(language));
  return made.get(language);
}
