// The colours of a path in the list. They come from `$LS_COLORS`, as those of GNU ls do.
import {lstatSync, statSync, type Stats} from 'node:fs';
import {attempt} from '../base/attempt.js';
import {nameStartOf} from '../platform/paths.js';
import {DIM, paint} from '../text/paint.js';

/** Gives the parameters of an SGR sequence for a file, such as `01;34`. They are empty for a plain one. */
type ColorOf = (path: Buffer, name: string) => string;

/** From the terminal's own palette, which suits dark and light themes. */
const DEFAULTS = 'di=01;34:ln=36:or=31:ex=32:pi=33:so=35:bd=33:cd=33';

const Mode = {setUser: 0o4000, setGroup: 0o2000, sticky: 0o1000, othersWrite: 0o002, executable: 0o111};

/** The keys that apply to a file, the most specific first. */
function keysOf(status: Stats): string[] {
  const has = (bits: number) => (status.mode & bits) !== 0;
  const applying = (keys: Readonly<Record<string, boolean>>) => Object.keys(keys).filter(key => keys[key]);
  if (status.isDirectory()) {
    const [ow, st] = [has(Mode.othersWrite), has(Mode.sticky)];
    return applying({tw: ow && st, ow, st, di: true});
  }
  if (status.isFile()) {
    return applying({su: has(Mode.setUser), sg: has(Mode.setGroup), ex: has(Mode.executable), mh: status.nlink > 1});
  }
  return applying({pi: status.isFIFO(), so: status.isSocket(), bd: status.isBlockDevice(), cd: true});
}

export function parseLsColors(setting = ''): ColorOf {
  const entries = `${DEFAULTS}:${setting}`.split(':').flatMap(entry => {
    // Anything but numbers could act on the terminal.
    const [, key, color] = /^(.+)=([\d;]*|target)$/s.exec(entry.trim()) ?? [];
    return key === undefined || color === undefined ? [] : [[key, /^0*$/.test(color) ? '' : color] as const];
  });
  const byKey = new Map(entries);
  const endings = entries.filter(([key]) => key.startsWith('*')).map(([key, color]) => ({ending: key.slice(1), color}));
  const firstOf = (keys: readonly string[]) => keys.map(key => byKey.get(key)).find(Boolean);

  function byEnding(name: string): string | undefined {
    const lowered = name.toLowerCase();
    const fitting = endings.filter(({ending}) => lowered.endsWith(ending.toLowerCase()));
    const last = fitting.at(-1);
    // Case counts only between endings that differ in nothing else.
    const exact = fitting.findLast(({ending}) => ending.length === last?.ending.length && name.endsWith(ending));
    return (exact ?? last)?.color;
  }

  function colorOf(status: Stats, name: string): string | undefined {
    return firstOf(keysOf(status)) ?? (status.isFile() ? (byEnding(name) ?? byKey.get('fi')) : undefined);
  }

  function choose(path: Buffer, name: string): string | undefined {
    const own = attempt(() => lstatSync(path));
    if (own === undefined) return firstOf([name.endsWith('/') ? 'di' : 'mi']) ?? byEnding(name);
    if (!own.isSymbolicLink()) return colorOf(own, name);
    const target = attempt(() => statSync(path));
    if (target === undefined) return firstOf(['or', 'ln']);
    return byKey.get('ln') === 'target' ? colorOf(target, name) : byKey.get('ln');
  }

  return (path, name) => choose(path, name)?.replace('target', '') ?? '';
}

/** The folder part is dim, so that the name stands out. */
export function paintPath(path: string, color: string): string {
  const start = path === '/' ? 0 : nameStartOf(path);
  return paint(DIM, path.slice(0, start)) + paint(color, path.slice(start));
}
