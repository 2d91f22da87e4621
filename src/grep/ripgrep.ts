import type {Readable} from 'node:stream';
import type {Environment} from '../base/environment.js';
import {loadNow} from '../base/load-now.js';
import {messageOf} from '../base/user-error.js';
import {respectsCase} from '../grammar/grep.js';
import {withRawArguments} from '../system/shell/launch.js';
import type {ByteString} from '../text/byte-string.js';
import {bytesOfText} from '../text/raw-bytes.js';
import {configuredArguments} from './ripgrep-config.js';
import {readMessage} from './ripgrep-json.js';
import type {GrepRequest, GrepSearcher, Hit, SearchListener} from './types.js';

/** Given no path, ripgrep would complain of a folder in which nothing is to be searched. */
const HERE = './';
/** Enough for any one error. */
const MOST_ERROR_LENGTH = 64 * 1024;

function optionsFor(request: GrepRequest): string[] {
  const {patterns, literal, word, types, excludedTypes, globs, hidden, ignore} = request;
  return [
    // A mapped file is checked for binary data in another way, so results would depend on how it was named.
    ...['--json', '--line-number', '--crlf', '--no-mmap', '--path-separator=/'],
    respectsCase(request) ? '--case-sensitive' : '--ignore-case',
    hidden ? '--hidden' : '--no-hidden',
    ...(ignore ? [] : ['--no-ignore']),
    ...(literal ? ['--fixed-strings'] : []),
    ...(word ? ['--word-regexp'] : []),
    ...types.flatMap(type => ['--type', type]),
    ...excludedTypes.flatMap(type => ['--type-not', type]),
    ...[...globs, '!.git'].flatMap(glob => ['--glob', glob]),
    // Version 13 drops the = of a pattern such as `=>` if that is attached to its option.
    ...patterns.flatMap(pattern => ['--regexp', pattern]),
  ];
}

const pathsFor = ({paths}: GrepRequest): Buffer[] =>
  (paths.length === 0 ? [HERE] : paths).map(path => bytesOfText(path === '-' ? './-' : path));

/** One line for each error. That of a bad expression comes in several, of which the one after `error:` counts. */
function errorsIn(stderr: string): string[] {
  const text = stderr.replace(/^rg: /gm, '').trim();
  const cause = text.startsWith('regex parse error') ? /^error: (.*)/m.exec(text)?.[1] : undefined;
  if (cause !== undefined) return [`bad expression: ${cause}`];
  return text.split(/\r?\n/).flatMap(line => line.replace(/^\.\//, '').replace(/ \(os error \d+\)$/, '') || []);
}

/** Reads one chunk in each turn of the event loop. Node would otherwise read up to 32 before it looks at the keys. */
function readLines(stream: Readable, onLines: (lines: readonly ByteString[]) => void): void {
  let unfinished = '';
  stream.on('data', (bytes: Buffer) => {
    const lines = bytes.toString('latin1').split('\n');
    lines[0] = unfinished + (lines[0] ?? '');
    unfinished = lines.pop() ?? '';
    stream.pause();
    setImmediate(() => stream.resume());
    onLines(lines);
  });
}

function startRipgrep(program: string, env: Environment, request: GrepRequest, listener: SearchListener): () => void {
  const configured = configuredArguments(env);
  const options = ['--no-config', ...configured.args, ...optionsFor(request)];
  const {file, argv} = withRawArguments({file: program, argv: [program, ...options, '--'], env}, pathsFor(request));
  const child = loadNow('node:child_process').spawn(file, argv.slice(1), {
    argv0: argv[0],
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let stderr = '';
  let hasSearched = false;
  let isOver = false;

  function stop() {
    isOver = true;
    child.kill('SIGKILL');
    child.stdout.destroy();
    child.stderr.destroy();
  }

  function end(error?: string) {
    if (isOver) return;
    stop();
    listener.onEnd(error);
  }

  function hitsIn(lines: readonly ByteString[]): Hit[] {
    const messages = lines.map(readMessage);
    hasSearched ||= messages.includes('summary');
    const hits = messages.filter(message => typeof message === 'object');
    return request.paths.length > 0 ? hits : hits.map(hit => ({...hit, path: hit.path.slice(HERE.length)}));
  }

  readLines(child.stdout, lines => {
    try {
      const hits = hitsIn(lines);
      if (hits.length > 0 && !isOver) listener.onHits(hits);
    } catch (error) {
      end(`cannot read what ${program} prints: ${messageOf(error)}`);
    }
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    if (stderr.length < MOST_ERROR_LENGTH) stderr += text;
  });
  child.on('error', error => end(`cannot run ${program}: ${error.message}`));
  child.on('close', (status, signal) => {
    if (isOver) return;
    const errors = errorsIn(stderr);
    const hasFailed = !hasSearched && status !== 0 && status !== 1;
    if (hasFailed) return end(errors[0] ?? `${program} ended with ${signal ?? `status ${String(status)}`}`);
    for (const warning of [configured.warning ?? [], errors].flat()) listener.onWarning(warning);
    end();
  });
  return stop;
}

export const ripgrepSearcher = (program: string, env: Environment): GrepSearcher => ({
  search(request, listener) {
    try {
      return startRipgrep(program, env, request, listener);
    } catch (error) {
      // Such as a NUL in the query, which no argument can hold.
      const report = setImmediate(() => listener.onEnd(`cannot run ${program}: ${messageOf(error)}`));
      return () => clearImmediate(report);
    }
  },
  close: () => undefined,
});
