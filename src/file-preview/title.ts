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

/** The name, size and date of a file, in at most `width` columns if the name can be cut to make them fit. */
export function titleOf({path, stats}: Target, width: number, between: string): string {
  const name = inert(/[^/]*\/*$/.exec(decodeLine(path))?.[0] ?? '');
  const facts = ['', ...(stats.isFile() ? [formatSize(stats.size)] : []), formatDate(stats.mtime)].join(between);
  const start = fitTail(name, Math.max(LEAST_NAME_COLUMNS, width - textWidth(facts) - '…  '.length));
  return ` ${bold((start > 0 ? '…' : '') + name.slice(start))}${paint('grey', facts)} `;
}
