// On Linux, Node starts a child by forking itself whole. That blocks it for 10 ms and more, and write-protects all its
// memory, which doubles the cost of the next frame. So previews, which follow every move, are forked by a small helper.
import type {ChildProcess} from 'node:child_process';
import {constants, openSync, readlinkSync} from 'node:fs';
import type {Socket} from 'node:net';
import {attempt} from '../../base/attempt.js';
import type {Environment} from '../../base/environment.js';
import {loadNow} from '../../base/load-now.js';
import {settleable} from '../../base/settleable.js';
import type {OnData, Outcome} from '../job.js';
import {findTool} from '../../platform/programs.js';
import {cannotStart, readToEnd, spawn, type CommandJob} from './child.js';
import script from './forker.pl?raw';
import type {Launch} from './launch.js';
import {signalQuietly} from './process-tree.js';

type Forker = {
  /** Runs a killable command whose errors join its output. Undefined if the caller has to start it in the usual way. */
  readonly start: (launch: Launch, onData: OnData | undefined) => CommandJob | undefined;
  /** The helper kills what still runs, and ends. */
  readonly close: () => void;
};

/** One command of the helper, whose output is a pipe of the helper's that we open through /proc. */
class ForkedJob implements CommandJob {
  readonly #outcome = settleable<Outcome>();
  readonly done = this.#outcome.promise;
  readonly #onData: OnData | undefined;
  #group: number | undefined;
  #output: Socket | undefined;
  #reading = Promise.resolve();
  #isOver = false;
  #isPaused = false;

  constructor(onData: OnData | undefined) {
    this.#onData = onData;
  }

  started(group: number, outputPath: string): void {
    this.#group = group;
    if (this.#isOver) return signalQuietly(-group, 'SIGKILL');
    const fd = openSync(outputPath, constants.O_RDONLY | constants.O_NONBLOCK);
    this.#output = new (loadNow('node:net').Socket)({fd, readable: true, writable: false});
    this.#reading = readToEnd(this.#output, bytes => this.#onData?.(bytes));
    if (this.#isPaused) this.#output.pause();
  }

  ended(outcome: Outcome): void {
    void this.#reading.then(() => {
      this.#isOver = true;
      this.#outcome.resolve(outcome);
    });
  }

  readonly kill = () => {
    if (!this.#isOver && this.#group !== undefined) signalQuietly(-this.#group, 'SIGKILL');
    this.#isOver = true;
    this.#output?.destroy();
  };

  readonly pause = () => {
    this.#isPaused = true;
    this.#output?.pause();
  };

  readonly resume = () => {
    this.#isPaused = false;
    this.#output?.resume();
  };
}

function send(helper: ChildProcess, words: readonly (string | number)[]): void {
  const request = Buffer.from(`....${words.join('\0')}\0`);
  request.writeUInt32BE(request.length - 4);
  helper.stdin?.write(request);
}

function onLines(helper: ChildProcess, onLine: (line: string) => void): void {
  let unfinished = '';
  helper.stdout?.on('data', (bytes: Buffer) => {
    const lines = (unfinished + bytes.toString()).split('\n');
    unfinished = lines.pop() ?? '';
    lines.forEach(onLine);
  });
}

/** In a container, /proc may show the processes of the host under the numbers of ours. */
const hasOwnProc = (): boolean => attempt(() => readlinkSync('/proc/self')) === String(process.pid);

export function createForker(env: Environment): Forker {
  const jobs = new Map<string, ForkedJob>();
  let helper: ChildProcess | undefined;
  let isGivenUp = false;
  let count = 0;

  function close(reason: unknown = 'its helper has ended'): void {
    isGivenUp = true;
    helper?.stdin?.destroy();
    for (const job of jobs.values()) {
      job.kill();
      job.ended(cannotStart(reason));
    }
  }

  function hear(line: string): void {
    const [id = '', verb, ...words] = line.split(' ');
    const job = jobs.get(id);
    try {
      if (verb === 'started') job?.started(Number(words[0]), `/proc/${String(helper?.pid)}/fd/${String(words[1])}`);
      else job?.ended(verb === 'ended' ? {status: Number(words[0])} : cannotStart(words.join(' ')));
    } catch (error) {
      close(error);
    }
  }

  function startHelper(): ChildProcess | undefined {
    const perl = hasOwnProc() ? findTool('perl', env) : undefined;
    if (perl === undefined) return undefined;
    const child = spawn({file: perl, argv: ['perl', '-e', script], env: {}}, ['pipe', 'pipe', 'ignore']);
    child.on('error', close).on('exit', () => close());
    child.stdin?.on('error', close);
    onLines(child, hear);
    return child;
  }

  function start({file, argv, env: variables}: Launch, onData: OnData | undefined): CommandJob | undefined {
    // A command that names its parent means the finder.
    if (isGivenUp || argv.some(word => word.includes('PPID'))) return undefined;
    const running = (helper ??= startHelper());
    isGivenUp = running === undefined;
    if (running === undefined) return undefined;
    const id = String(count++);
    const job = new ForkedJob(onData);
    const pairs = Object.entries(variables).flatMap(([name, value]) => (value === undefined ? [] : [name, value]));
    jobs.set(id, job);
    send(running, ['start', id, file, argv.length, ...argv, ...pairs]);
    void job.done.then(() => {
      jobs.delete(id);
      if (!isGivenUp) send(running, ['forget', id]);
    });
    return job;
  }

  return {start, close};
}
