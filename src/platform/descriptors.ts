import {existsSync, fstatSync, lstatSync, readdirSync, type Stats} from 'node:fs';
import {attempt} from '../base/attempt.js';
import {lazy} from '../base/lazy.js';
import {thisPlatform} from './platform.js';

/** As it starts, Node opens some twenty descriptors of its own, all below this number. */
const NODE_DESCRIPTORS_END = 32;
/** It also marks the inherited ones as close-on-exec: those up to this number, and any that follow without a gap. */
const ALWAYS_MARKED = 15;
const FILE_TYPE = 0o170000;
const WRITABLE = 0o200;

type OpenDescriptor = {readonly descriptor: number; readonly status: Stats};

/** The descriptors that were open at the start. Only the command notes them, so the library passes none to children. */
let openAtStart: readonly number[] = [];

const isWriter = ({descriptor}: OpenDescriptor): boolean =>
  (lstatSync(`/proc/self/fd/${descriptor}`).mode & WRITABLE) !== 0;

/**
 * Whether Node opened it: an event queue, which has no file type, or a pipe to itself, which comes after such a queue.
 */
function isOpenedByNode(one: OpenDescriptor, all: readonly OpenDescriptor[]): boolean {
  const hasType = ({status}: OpenDescriptor) => (status.mode & FILE_TYPE) !== 0;
  if (!hasType(one)) return true;
  if (!one.status.isFIFO()) return false;
  // Only Linux tells which ends belong together. Shells give `<(…)` numbers far above Node's.
  if (thisPlatform !== 'linux') return one.descriptor < NODE_DESCRIPTORS_END;
  const isAfterQueue = all.some(other => !hasType(other) && other.descriptor < one.descriptor);
  return isAfterQueue && all.some(other => other.status.ino === one.status.ino && isWriter(other) !== isWriter(one));
}

/** Has to be called before the program opens anything, since nothing else tells its own descriptors from the caller's. */
export function noteInheritedDescriptors(): void {
  if (thisPlatform === 'windows') return;
  const folder = thisPlatform === 'linux' ? '/proc/self/fd' : '/dev/fd';
  const listed = (attempt(() => readdirSync(folder)) ?? []).map(Number);
  // The list has the descriptor through which it was read, which is closed again.
  openAtStart = listed.filter(descriptor => descriptor > 2 && existsSync(`${folder}/${descriptor}`));
}

const inherited = lazy((): number[] => {
  const all = openAtStart.flatMap(descriptor => attempt(() => ({descriptor, status: fstatSync(descriptor)})) ?? []);
  return all.filter(one => !isOpenedByNode(one, all)).map(({descriptor}) => descriptor);
});

/** The `stdio` of a child from its fourth entry on, which keeps every inherited descriptor under its number. */
export const inheritedStdio = (): (number | 'ignore')[] =>
  Array.from({length: Math.max(2, ...inherited()) - 2}, (_, at) => (inherited().includes(at + 3) ? at + 3 : 'ignore'));

/** Whether `execve` would close one of them. */
export const inheritsMarkedDescriptor = (): boolean => inherited().some(descriptor => descriptor <= ALWAYS_MARKED + 1);
