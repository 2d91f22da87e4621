import {stripVTControlCharacters} from 'node:util';
import {settleable} from '../../base/settleable.js';
import type {OnData} from '../../system/job.js';
import {NOT_FOUND} from '../../system/shell/child.js';
import {createShell, type Shell} from '../../system/shell/shell.js';
import {textOfBytes} from '../line/raw-bytes.js';
import {groupOf, type Feed, type Offer} from '../offer.js';
import {extractFrom, type Rule} from '../rule.js';
import {environmentFor, lacksProgram, SH} from '../scripts.js';
import type {Situation} from '../situation.js';

/** A source that is slow or endless is judged by what it has printed after this time, or within these bytes. */
const SAMPLE_MS = 500;
const SAMPLE_BYTES = 256 * 1024;

/** Starts a rule's command, which runs until `signal`. There is no offer if its program is missing. */
export async function offerOutput(
  script: string,
  rule: Rule,
  situation: Situation,
  signal: AbortSignal,
): Promise<Offer | undefined> {
  const query = situation.word.text;
  const env = environmentFor(situation, {query, group: ''});
  if (lacksProgram(script, env)) return undefined;

  const shell = createShell({withShell: [SH, '-c'], env});
  signal.addEventListener('abort', shell.close);
  const {sample, status, feed} = await startSampling(shell, script);
  if (status === NOT_FOUND && sample.length === 0) return undefined;

  // While the command runs, its last line may be cut short.
  const lines = textOfBytes(sample)
    .split(/\r?\n|\0/)
    .slice(0, status === undefined ? -1 : undefined);
  const group = groupOf(lines.filter(Boolean).map(line => extractFrom(stripVTControlCharacters(line), rule)));
  return {feed, query, group, options: ['--ansi']};
}

/** Runs a command until it has ended or printed a sample. `feed` gives all of its output, from the start. */
async function startSampling(shell: Shell, script: string) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let forward: OnData | undefined;
  const sampled = settleable<undefined>();
  const endSample = () => sampled.resolve(undefined);
  const collect = (bytes: Uint8Array) => {
    if (chunks.push(bytes) === 1) setTimeout(endSample, SAMPLE_MS).unref();
    size += bytes.length;
    if (size > SAMPLE_BYTES) endSample();
  };
  const onData: OnData = bytes => (forward ?? collect)(bytes);
  const job = shell.start(shell.prepare(script), {output: 'stream', killable: true, onData});
  const outcome = await Promise.race([job.done, sampled.promise]);
  const feed: Feed = write => {
    for (const bytes of chunks.splice(0)) write(bytes);
    forward = write;
    return job.done;
  };
  return {sample: Buffer.concat(chunks), status: outcome?.status, feed};
}
