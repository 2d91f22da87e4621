import {basename, resolve} from 'node:path';
import {decodeLine} from '../text/decode.js';
import {showControls} from '../text/paint.js';
import {fitsIn, fitTail} from '../text/width.js';
import {formatSize} from './describe.js';
import {bold, inColor} from './palette.js';
import type {PreviewTarget} from './target.js';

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

/**
 * The name, size and date of a file in `width` columns. To fit, it drops time, date and size, and then cuts the name.
 */
export function titleOf({path, stats}: PreviewTarget, width: number, between: string): string {
  const name = showControls(nameOf(decodeLine(path)));
  const size = stats.isFile() ? between + formatSize(stats.size) : '';
  const all = size + between + formatDate(stats.mtime);
  const room = width - '  '.length;
  const facts = [all, all.slice(0, -' 00:00'.length), size].find(text => fitsIn(name + text, room)) ?? '';
  const shown = fitsIn(name, room) ? name : `…${name.slice(fitTail(name, room - 1))}`;
  return ` ${bold(shown)}${inColor('grey', facts)} `;
}
