import type {Command} from '../../grammar/command.js';
import {awkDelimiter, type Delimiter} from '../../grammar/delimiter.js';
import {selectFields, splitFields, trimDelimiter, trimTrailingSpace, type FieldRange} from '../../grammar/fields.js';
import {parseTemplate, templateNeeds, type ItemScope, type TemplatePart} from '../../grammar/placeholders.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {decodeLine, encodeLike} from '../../text/decode.js';

/** How values get into the result. */
type ValueWriter = {
  readonly quote: (value: ByteString) => ByteString;
  /** Puts the values of an `{f}` placeholder into a file, and gives what is to stand for it. */
  readonly save?: (contents: Uint8Array) => string;
};

type ItemPart = Extract<TemplatePart, {readonly scope: ItemScope}>;
type FieldChoice = {readonly ranges: readonly FieldRange[]; readonly keepsSpace: boolean};

function pickFields(text: string, delimiter: Delimiter, {ranges, keepsSpace}: FieldChoice): string {
  if (ranges.length === 0) return text;
  const joined = selectFields(splitFields(text, delimiter), ranges);
  const picked = delimiter.kind === 'awk' ? joined : trimDelimiter(joined, delimiter);
  return keepsSpace ? picked : trimTrailingSpace(picked).replace(/^\p{White_Space}+/u, '');
}

function valueOf(item: number, part: ItemPart, {items, delimiter}: Command): ByteString {
  if (part.type === 'ordinal') return String(item);
  const record = items.record(item);
  if (part.ranges.length === 0) return toByteString(record);
  if (items.cells !== undefined) return toByteString(items.cells(item, part.ranges, part.keepsSpace));
  return toByteString(encodeLike(record, pickFields(decodeLine(record), delimiter, part)));
}

/** The items that a placeholder stands for. The current one is undefined on an empty list. */
function itemsOf(scope: ItemScope, command: Command): (number | undefined)[] {
  if (scope === 'all') return [...command.listed];
  const selected = scope === 'selection' || command.forcesSelection === true ? [...command.selected] : [];
  return selected.length > 0 ? selected : [command.current];
}

/**
 * With no current item, `{}` expands to `''` if the command also uses the query, `{*}` or a selection, else to nothing.
 */
function hasSubject(command: Command): boolean {
  if (command.current !== undefined) return true;
  const {query, all, selection} = templateNeeds(command.template);
  return query || all || itemsOf(selection ? 'selection' : 'current', command)[0] !== undefined;
}

function expandItems(part: ItemPart, command: Command, {quote, save}: ValueWriter): ByteString {
  if (!hasSubject(command)) return '';
  const values = itemsOf(part.scope, command).map(item => (item === undefined ? '' : valueOf(item, part, command)));
  if (part.inFile && save) return toByteString(save(toBytes(values.map(value => value + command.separator).join(''))));
  const isBare = (value: ByteString) => (part.type === 'ordinal' ? value !== '' : part.unquoted);
  return values.map(value => (isBare(value) ? value : quote(value))).join(' ');
}

function expandPart(part: TemplatePart, command: Command, writing: ValueWriter): ByteString {
  switch (part.type) {
    case 'text':
      return toByteString(part.text);
    case 'query':
      return writing.quote(toByteString(pickFields(command.query, awkDelimiter, part)));
    case 'prompt':
      return writing.quote(toByteString(command.prompt));
    case 'action':
      return command.action;
    default:
      return expandItems(part, command, writing);
  }
}

/** Fills in the placeholders. The result is bytes, since an item may name a file in any encoding. */
export function expand(command: Command, writing: ValueWriter): Buffer {
  const pieces = parseTemplate(command.template).map(part => expandPart(part, command, writing));
  return toBytes(pieces.join(''));
}

/** For templates that no shell reads: a path, or a scroll offset. */
export const expandUnquoted = (command: Command): Buffer => expand(command, {quote: value => value});
