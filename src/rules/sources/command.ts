import {closeSync, openSync} from 'node:fs';
import {stripVTControlCharacters} from 'node:util';
import {attempt} from '../../base/attempt.js';
import type {Environment} from '../../base/environment.js';
import {withResolvers} from '../../base/promises.js';
import {UserError} from '../../base/user-error.js';
import type {OnData} from '../../system/job.js';
import {NOT_FOUND} from '../../system/shell/child.js';
import {createShell, type Shell} from '../../system/shell/shell.js';
import {removeQuietly, temporaryPath} from '../../system/temporary.js';
import {quote} from '../../text/quote.js';
import {textOfBytes} from '../../text/raw-bytes.js';
import {groupOf, type CandidateList, type RecordWriter} from '../candidates.js';
import type {CompletionContext} from '../context.js';
import {linesIn} from '../files.js';
import {extractFrom, type Rule} from '../rule.js';
import {environmentFor, lacksProgram, SH} from '../run.js';

/** A source that is slow or endless is judged by what it has printed after this time, or within these bytes. */
const SAMPLE_MS = 500;
const SAMPLE_BYTES = 256 * 1024;
/** A picker never accepts a single match by itself, so it opens after this time whatever its source has printed. */
const PICKER_WAIT_MS = 100;

/** Starts a rule's command, which runs until `signal`. There is no list if its program is missing. */
export async function commandCandidates(
  script: string,
  rule: Rule,
  context: CompletionContext,
  signal: AbortSignal,
): Promise<CandidateList | undefined> {
  const query = context.word.text;
  const env = environmentFor(context, {query, group: ''});
  if (lacksProgram(script, env)) return undefined;

  const shell = createShell({withShell: [SH, '-c'], env});
  signal.addEventListener('abort', shell.close);
  const errors = context.isPicking ? errorLog(rule, env, signal) : undefined;
  const longestWait = context.isPicking ? PICKER_WAIT_MS : undefined;
  const {sample, status, feed, done} = await startSampling(shell, (errors?.redirection ?? '') + script, longestWait);
  if (status === NOT_FOUND && sample.length === 0 && !errors) return undefined;
  const check = async () => errors?.check(await done);
  if (status !== undefined) await check();

  // While the command runs, its last line may be cut short.
  const lines = textOfBytes(sample)
    .split(/\r?\n|\0/)
    .slice(0, status === undefined ? -1 : undefined);
  const group = groupOf(lines.filter(Boolean).map(line => extractFrom(stripVTControlCharacters(line), rule)));
  return {feed: (write, stop) => feed(write, stop).then(check), query, group, options: ['--ansi']};
}

type SourceOutcome = {readonly status: number; readonly isEmpty: boolean};

/**
 * Keeps a source's error output, to show if it fails with no candidates. A silent failure, as of grep, is an empty
 * list.
 */
function errorLog({name = ''}: Rule, env: Environment, signal: AbortSignal) {
  const path = temporaryPath(env);
  const log = attempt(() => openSync(path, 'wx', 0o600));
  if (log !== undefined) closeSync(log);
  signal.addEventListener('abort', () => removeQuietly(path));
  return {
    redirection: log === undefined ? '' : `exec 2>>${quote(path)}; `,
    check({status, isEmpty}: SourceOutcome) {
      const cause = status !== 0 && isEmpty ? linesIn(path).find(line => line.trim() !== '') : undefined;
      if (cause !== undefined) throw new UserError(`the source of ${name} failed: ${cause}`);
    },
  };
}

/** Runs a command until it has ended or printed a sample. `feed` gives all of its output, from the start. */
async function startSampling(shell: Shell, script: string, longestWait: number | undefined) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let forward: OnData | undefined;
  const sampled = withResolvers<undefined>();
  const endSample = () => sampled.resolve(undefined);
  const collect = (bytes: Uint8Array) => {
    if (chunks.push(bytes) === 1) setTimeout(endSample, SAMPLE_MS).unref();
    size += bytes.length;
    if (size > SAMPLE_BYTES) endSample();
  };
  let isEmpty = true;
  const onData: OnData = bytes => {
    isEmpty = false;
    return (forward ?? collect)(bytes);
  };
  if (longestWait !== undefined) setTimeout(endSample, longestWait).unref();
  const job = shell.start(shell.prepare(script), {output: 'stream', killable: true, onData});
  const outcome = await Promise.race([job.done, sampled.promise]);
  const feed: RecordWriter = write => {
    for (const bytes of chunks.splice(0)) write(bytes);
    forward = write;
    return job.done;
  };
  const done = job.done.then(({status}): SourceOutcome => ({status, isEmpty}));
  return {sample: Buffer.concat(chunks), status: outcome?.status, feed, done};
}
