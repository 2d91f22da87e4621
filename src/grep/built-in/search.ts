import type {Environment} from '../../base/environment.js';
import {messageOf} from '../../base/user-error.js';
import type {GrepRequest, Hit} from '../types.js';
import {chooseFiles, warningAbout} from './choose-files.js';
import {lineMatcher, prefilterFor} from './matcher.js';
import {BLOCK_BYTES, countLineEnds, linesIn, readBlocks} from './read-file.js';

/** What has been found since the last one. */
export type Batch = {hits: Hit[]; warnings: string[]; isLast: boolean; error?: string};

/** A batch is cheap for the main thread to take in, and comes about once a frame. */
const MOST_HITS = 1000;
const BATCH_MS = 15;

/** The search that stands in for ripgrep. It blocks its thread, and so is run by `worker.ts`. */
export function* searchFiles(request: GrepRequest, env: Environment): Generator<Batch, void> {
  const hits: Hit[] = [];
  const warnings: string[] = [];
  let dueAt = 0;
  const isDue = () => hits.length >= MOST_HITS || (hits.length > 0 && performance.now() >= dueAt);
  function takeBatch(isLast = false): Batch {
    dueAt = performance.now() + BATCH_MS;
    return {hits: hits.splice(0), warnings: warnings.splice(0), isLast};
  }

  try {
    const matchesOf = lineMatcher(request);
    const mayMatch = prefilterFor(request);
    const buffer = Buffer.alloc(BLOCK_BYTES);
    for (const file of chooseFiles(request, env)) {
      if ('warning' in file) {
        warnings.push(file.warning);
        continue;
      }
      try {
        let linesBefore = 0;
        for (const block of readBlocks(file, buffer)) {
          for (const [index, text] of (mayMatch(block) ? linesIn(block) : []).entries()) {
            const matches = matchesOf(text);
            if (matches !== undefined) hits.push({path: file.path, line: linesBefore + index + 1, text, matches});
          }
          linesBefore += countLineEnds(block);
          if (isDue()) yield takeBatch();
        }
      } catch (error) {
        warnings.push(warningAbout(file.path, error).warning);
      }
    }
    yield takeBatch(true);
  } catch (error) {
    yield {...takeBatch(true), error: messageOf(error)};
  }
}
