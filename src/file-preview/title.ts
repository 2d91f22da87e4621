import {basename, resolve} from 'node:path';
import {decodeLine} from '../text/decode.js';
import {fitTail, textWidth} from '../text/width.js';
import {formatSize} from './describe.js';
import {bold, inert, paint} from './palette.js';
import type {Target} from './target.js';

const LEAST_NAME_COLUMNS = 8;

/** In local time. `Intl` would know the user's own way to write it, but takes 20 ms to load. */
function formatDate(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toJSON().replace(/T(\d\d:\d\d).*/, ' $1');
}

/** `./` and `../` are named as their parents list them. */
function nameOf(path: string): string {
  const name = /[^/]*\/*$/.exec(path)?.[0] ?? '';
  return /^\.\.?\/*$/.test(name) ? `${basename(resolve(path))}/` : name;
}

/** The name, size and date of a file, in at most `width` columns. The time of day goes first, then the name's start. */
export function titleOf({path, stats}: Target, width: number, between: string): string {
  const name = inert(nameOf(decodeLine(path)));
  const all = ['', ...(stats.isFile() ? [formatSize(stats.size)] : []), formatDate(stats.mtime)].join(between);
  const facts = textWidth(`  ${name}${all}`) <= width ? all : all.slice(0, -' 00:00'.length);
  const room = Math.max(LEAST_NAME_COLUMNS, width - textWidth(facts) - '  '.length);
  const shown = textWidth(name) <= room ? name : `…${name.slice(fitTail(name, room - 1))}`;
  return ` ${bold(shown)}${paint('grey', facts)} `;
}
