import type {Environment} from '../../base/environment.js';
import {lazy} from '../../base/lazy.js';
import type {createFilePreviewer} from '../../file-preview/index.js';
import type {PreviewRequest} from '../../state/effects.js';
import {expandUnquoted} from '../../system/shell/expand.js';
import type {Prepared, Shell} from '../../system/shell/shell.js';
import type {Lines} from '../../text/lines.js';

/** A host program's preview of an item, by its number in the input. The signal says that it is no longer wanted. */
export type PreviewRenderer = (item: number, signal: AbortSignal) => string | Promise<string>;

export type TaskSettings = {
  readonly shell: Pick<Shell, 'prepare' | 'start'>;
  readonly env: Environment;
  readonly render?: PreviewRenderer | undefined;
};

/** What a task returns rather than streams: a whole text, the line to start at, and a title. Each is optional. */
export type FinishedText = {
  readonly lines?: Lines;
  readonly offset?: number | undefined;
  readonly title?: string | undefined;
};

type PreviewSink = {
  /** Gives a promise if the source should write no more until that settles. */
  readonly write: (bytes: Uint8Array) => Promise<void> | undefined;
  readonly signal: AbortSignal;
};

/** A preview that is ready to start. It no longer refers to the list, whose memory may be reused in the meantime. */
export type PreviewTask = {
  readonly perform: (sink: PreviewSink) => Promise<FinishedText | undefined>;
  /** For a task that will not be performed after all. */
  readonly discard?: () => void;
};

type FilePreviewer = ReturnType<typeof createFilePreviewer>;

function commandTask(prepared: Prepared, shell: TaskSettings['shell']): PreviewTask {
  async function perform({write, signal}: PreviewSink) {
    const onData = (bytes: Uint8Array) => {
      const drained = write(bytes);
      if (drained === undefined) return;
      job.pause();
      void drained.then(job.resume);
    };
    const job = shell.start(prepared, {output: 'stream-with-errors', killable: true, onData});
    signal.addEventListener('abort', job.kill);
    const {error} = await job.done;
    return error === undefined ? undefined : {lines: [error]};
  }
  return {perform, discard: prepared.discard};
}

function fileTask(request: PreviewRequest, env: Environment, load: () => Promise<FilePreviewer>): PreviewTask {
  const {size, tabstop} = request;
  const {template, items, current} = request.command;
  const place = template === '{}' && current !== undefined ? items.place?.(current) : undefined;
  const name = place?.path ?? expandUnquoted(request.command);
  async function perform({write, signal}: PreviewSink) {
    const preview = await (await load())({name, place, size, tabstop, accessible: request.accessible, env, signal});
    const {title} = preview;
    if ('drawing' in preview) {
      void write(preview.drawing);
      return {title};
    }
    const offset = preview.focus === undefined ? undefined : Math.max(0, preview.focus - Math.floor(size.height / 2));
    return {lines: preview.lines, offset, title};
  }
  return {perform};
}

const rendererTask = (item: number, render: PreviewRenderer): PreviewTask => ({
  perform: async ({write, signal}) => void write(Buffer.from(await render(item, signal))),
});

const blankTask: PreviewTask = {perform: () => Promise.resolve(undefined)};

export function previewTasks({shell, env, render}: TaskSettings): (request: PreviewRequest) => PreviewTask {
  const loadFilePreviewer = lazy(async () => (await import('../../file-preview/index.js')).createFilePreviewer());
  return request => {
    const {kind, command} = request;
    if (kind === 'command') return commandTask(shell.prepare(command), shell);
    if (kind === 'file') return fileTask(request, env, loadFilePreviewer);
    return kind === 'renderer' && render && command.current !== undefined
      ? rendererTask(command.current, render)
      : blankTask;
  };
}
