import {basename} from 'node:path';
import {stripVTControlCharacters} from 'node:util';
import type {Environment} from '../base/environment.js';
import {programOutput} from './run.js';

type ManualPage = {readonly name: string; readonly text: string};
type ManualOption = {readonly names: readonly string[]; readonly summary: string; readonly paragraph: string};

/** Anything else `man` would take for an option, or for a file to format. */
const PAGE_NAME = /^[\w[][\w.+-]*$/;

function readPage(name: string, env: Environment): ManualPage | undefined {
  if (!PAGE_NAME.test(name)) return undefined;
  const settings = {MANWIDTH: env.FZF_PREVIEW_COLUMNS ?? '100', MANPAGER: 'cat', MANROFFOPT: '-rHY=0'};
  const output = programOutput('man', [name], {...env, ...settings});
  // Some formatters strike a character over for bold, and print a hyphen or a minus sign for `-`.
  const text = output?.replace(/.\x08/gu, '').replace(/[\u2010\u2212]/g, '-');
  return text ? {name, text: stripVTControlCharacters(text)} : undefined;
}

/** The man page of a command: that of its subcommand, such as git-commit, if there is one. */
export function manualOf([program = '', subcommand = '']: readonly string[], env: Environment): ManualPage | undefined {
  const name = basename(program);
  return (/^[a-z]/.test(subcommand) ? readPage(`${name}-${subcommand}`, env) : undefined) ?? readPage(name, env);
}

const indentOf = (line: string) => line.search(/\S/);
const isBlank = (line = '') => line.trim() === '';

/** `-a, --all`, `-w COLS, --width=COLS` and `--[no-]edit` each name two options. */
function optionNamesIn(tag: string): string[] {
  const found = [...tag.matchAll(/(?:^|[,|] ?|\bor | (?=--))(--?)(\[no-\])?([\w?@#][\w-]*)/g)];
  return found.flatMap(([, dashes = '', negation, name = '']) =>
    negation === undefined ? [dashes + name] : [dashes + name, `${dashes}no-${name}`],
  );
}

/** The line at the foot of a page is indented where it starts with the date. */
const FOOTER = /\n[^\n]* {3}\S+\(\w+\)\s*$/;

/** The options that a formatted man page describes: indented lines that start with a dash, and what hangs below. */
export function describedOptions(page: string): ManualOption[] {
  const lines = page.replace(FOOTER, '').split('\n');
  const found = lines.flatMap((line, at) => {
    if (!/^\s+--?[\w?@#[]/.test(line) || continuesSentence(lines[at - 1], line)) return [];
    const paragraph = paragraphAt(lines, at);
    // A short tag has the start of its description beside it.
    const [tag = '', ...beside] = line.trim().split(/\s{2,}|\t/);
    const below = paragraph.filter(other => indentOf(other) > indentOf(line));
    const summary = [...beside, ...below.slice(0, 2)].join(' ').replace(/\s+/g, ' ').trim();
    const unindented = paragraph.map(other => other.slice(indentOf(line)));
    const isProse = summary === '' || paragraph.some(other => indentOf(other) === indentOf(line) && !isTag(other));
    return [{isProse, names: optionNamesIn(tag), summary, paragraph: unindented.join('\n').trimEnd()}];
  });
  // A sentence that starts with an option says something of it in passing, and only counts if nothing else does.
  const tagged = new Set(found.flatMap(({isProse, names}) => (isProse ? [] : names)));
  return found.filter(({isProse, names}) => !isProse || !tagged.has(names[0] ?? ''));
}

const isTag = (line: string) => line.trimStart().startsWith('-');

/** Running text also has lines that happen to start with an option. */
const continuesSentence = (previous = '', line: string) => indentOf(previous) === indentOf(line) && !isTag(previous);

/** A tag with its description beside it may be followed at once by a tag that is no option, such as `+cmd`. */
const isRunningText = (first = '', next = '') => !isTag(next) && !/^\s*\S+(,? \S+)?( {2}|\t)/.test(first);

function paragraphAt(lines: readonly string[], start: number): readonly string[] {
  const indent = indentOf(lines[start] ?? '');
  const isBareTag = (line = '') => indentOf(line) === indent && /^-\S*( \S+)*$/.test(line.trim());
  let end = start + 1;
  // Several tags, one below the other, may share a description.
  while (isBareTag(lines[end - 1]) && indentOf(lines[end] ?? '') === indent && isTag(lines[end] ?? '')) end++;
  // Running text goes on to the end of its paragraph.
  if (isRunningText(lines[start], lines[end])) while (indentOf(lines[end] ?? '') === indent) end++;
  while (end < lines.length && (isBlank(lines[end]) || indentOf(lines[end] ?? '') > indent)) end++;
  return lines.slice(start, end);
}
