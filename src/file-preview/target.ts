import type {Stats} from 'node:fs';
import {stat} from 'node:fs/promises';
import {homeFolder} from '../platform/folders.js';
import {asBuffer} from '../text/decode.js';

/** Paths stay bytes, since a name need not be UTF-8. */
type ParsedName = {readonly path: Buffer; readonly line: number | undefined};
export type PreviewTarget = ParsedName & {readonly stats: Stats};

// Enough for a name with a time of day in it, and few enough that a line of numbers costs little.
const MOST_SPLITS = 8;

/** The whole first, then each reading as `PATH:LINE`, with or without more fields, from the longest path down. */
function interpretations(name: Buffer): ParsedName[] {
  const splits = [...name.toString('latin1').matchAll(/:(\d+)(?=:|$)/g)].slice(0, MOST_SPLITS).reverse();
  const all = [
    {path: name, line: undefined},
    ...splits.map(split => ({path: name.subarray(0, split.index), line: Number(split[1])})),
  ];
  return all.flatMap(candidate => [candidate, ...inHome(candidate)]);
}

const inHome = ({path, line}: ParsedName): ParsedName[] =>
  path.toString('latin1', 0, 2) === '~/'
    ? [{path: Buffer.concat([Buffer.from(homeFolder(process.env)), path.subarray(1)]), line}]
    : [];

/** What `name` refers to. If nothing, throws the error of the shortest reading, which is the likeliest to be meant. */
export async function findTarget(name: Uint8Array, line?: number): Promise<PreviewTarget> {
  let failure: unknown;
  for (const candidate of line === undefined ? interpretations(asBuffer(name)) : [{path: asBuffer(name), line}]) {
    try {
      return {...candidate, stats: await stat(candidate.path)};
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}
