// The files of `--remember`, one for each name. docs/upgrading.md gives the format.
import {isUtf8} from 'node:buffer';
import {readFileSync, statSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {reasonOf, UserError} from '../base/user-error.js';
import {toBytes, toByteString, type ByteString} from '../text/byte-string.js';
import {decodeFile} from '../text/decode.js';
import {replaceFile} from './replace-file.js';
import {stateFile, updateStateFile} from './state-files.js';

/** `count` is the item's weight at `time`, its last use. It decays from then on. */
type Uses = {readonly count: number; readonly time: number};

type Contents = {readonly items: Map<ByteString, Uses>; readonly isDamaged: boolean};

const FORMAT = 'inkling-remember';
const VERSION = 1;
const HALF_LIFE_MS = 7 * 24 * 60 * 60 * 1000;
const MOST_ITEMS = 1000;
/** Every start reads the whole file, so a few huge lines must not make it large. */
const MOST_ITEM_BYTES = 16 * 1024;

export const fileFor = (name: string, env: Environment): string => stateFile('remember', name, 'jsonl', env);

/** A clock that has been set back does not make a use count more. */
const weightOf = ({count, time}: Uses, now: number) => count * 0.5 ** (Math.max(0, now - time) / HALF_LIFE_MS);

function objectIn(line: string): Readonly<Record<string, unknown>> {
  const value = attempt((): unknown => JSON.parse(line));
  return typeof value === 'object' ? {...value} : {};
}

function parseEntry({item, bytes, uses, at}: ReturnType<typeof objectIn>): [ByteString, Uses] | undefined {
  const source = typeof bytes === 'string' ? Buffer.from(bytes, 'base64') : item;
  const time = typeof at === 'string' ? Date.parse(at) : NaN;
  if (typeof uses !== 'number' || !Number.isFinite(uses) || uses <= 0 || Number.isNaN(time)) return undefined;
  return typeof source === 'string' || Buffer.isBuffer(source)
    ? [toByteString(source), {count: uses, time}]
    : undefined;
}

function formatEntry([item, {count, time}]: readonly [ByteString, Uses]): string {
  const bytes = toBytes(item);
  const spelling = isUtf8(bytes) ? {item: bytes.toString()} : {bytes: bytes.toString('base64')};
  return JSON.stringify({...spelling, uses: Number(count.toPrecision(6)), at: new Date(time).toISOString()});
}

/** Each line stands alone, so damage costs only the lines that it touches. */
function readContents(path: string): Contents {
  const status = statSync(path, {throwIfNoEntry: false});
  if (status?.isFile() === false) throw new Error('it is not a file');
  const lines = status === undefined ? [] : decodeFile(readFileSync(path)).split(/[\r\n]/);
  const objects = lines.filter(line => line.trim() !== '').map(objectIn);
  const version = objects.find(({format}) => format === FORMAT)?.version;
  if (typeof version === 'number' && version > VERSION) throw new Error(`its format ${version} needs a newer inkling`);
  const entries = objects.filter(({format}) => format !== FORMAT).map(parseEntry);
  return {items: new Map(entries.filter(entry => entry !== undefined)), isDamaged: entries.includes(undefined)};
}

/** The present weight of each remembered item. A file that cannot be read gives none. */
export function readWeights(name: string, env: Environment, now = Date.now()): Map<ByteString, number> {
  const items = attempt(() => readContents(fileFor(name, env)).items) ?? [];
  return new Map([...items].map(([item, uses]) => [item, weightOf(uses, now)]));
}

/** The items just chosen are always kept, or a full file could never take a new one. */
function withUses(earlier: Contents['items'], chosen: readonly ByteString[], now: number) {
  const used = new Map<ByteString, Uses>();
  for (const item of chosen.slice(0, MOST_ITEMS)) {
    const uses = earlier.get(item);
    used.set(item, {count: 1 + (uses === undefined ? 0 : weightOf(uses, now)), time: now});
  }
  const others = [...earlier].filter(([item]) => !used.has(item));
  others.sort(([, one], [, other]) => weightOf(other, now) - weightOf(one, now));
  return [...used, ...others].slice(0, MOST_ITEMS);
}

/** Adds one use of each item to the file as it is now, whatever other finders have added. */
export function addUses(name: string, chosen: readonly ByteString[], env: Environment, now = Date.now()): void {
  const path = fileFor(name, env);
  const fitting = chosen.filter(item => item.length <= MOST_ITEM_BYTES);
  if (fitting.length === 0) return;
  try {
    updateStateFile(path, () => {
      const {items, isDamaged} = readContents(path);
      if (isDamaged) replaceFile(`${path}.damaged`, readFileSync(path));
      const header = JSON.stringify({format: FORMAT, version: VERSION, name});
      return `${[header, ...withUses(items, fitting, now).map(formatEntry)].join('\n')}\n`;
    });
  } catch (error) {
    throw new UserError(`cannot remember the choice in ${path}: ${reasonOf(error)}`);
  }
}
