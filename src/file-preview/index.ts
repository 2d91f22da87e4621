import {constants} from 'node:fs';
import {open, type FileHandle} from 'node:fs/promises';
import type {Environment} from '../base/environment.js';
import type {Size} from '../base/geometry.js';
import {reasonOf} from '../base/user-error.js';
import {decodeLine} from '../text/decode.js';
import type {Lines} from '../text/lines.js';
import {showControls} from '../text/paint.js';
import type {Place} from '../text/place.js';
import {binaryType, formatSize, specialType} from './describe.js';
import {encodingOf, readExcerpt} from './excerpt.js';
import {listFolder} from './folder.js';
import {highlighterFor, type Highlighters} from './highlight.js';
import {drawImage} from './image.js';
import {listExcerpt} from './listing.js';
import {inColor} from './palette.js';
import {findTarget, type PreviewTarget} from './target.js';
import {titleOf} from './title.js';

type FileRequest = {
  /** `PATH` or `PATH:LINE`. */
  readonly name: Uint8Array;
  /** With this, `name` is a path and nothing else. */
  readonly place?: Place | undefined;
  readonly size: Size;
  readonly tabstop: number;
  /** With this, an image is described and not drawn. */
  readonly accessible?: boolean | undefined;
  readonly env: Environment;
  readonly signal: AbortSignal;
};

/** Lines, of which the one at `focus` belongs in the middle of the window; or the output of an image program. */
type Contents = {readonly lines: Lines; readonly focus?: number} | {readonly drawing: Uint8Array};
type FilePreview = Contents & {readonly title?: string};

const HEAD_BYTES = 4096;

const note = (text: string): Contents => ({lines: [inColor('grey', showControls(text))]});

async function previewContents(
  file: FileHandle,
  target: PreviewTarget,
  request: FileRequest,
  highlighters: Highlighters,
) {
  const {buffer, bytesRead} = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
  const head = buffer.subarray(0, bytesRead);
  const encoding = encodingOf(head);
  const type = binaryType(head, encoding.encoding !== 'utf-8');
  if (type !== undefined) {
    const drawing =
      type.isImage && !request.accessible && (await drawImage(target.path, request.size, request.env, request.signal));
    if (drawing) return {drawing};
    const lines =
      type.format && (await (await import('./archive/index.js')).listArchive(file, target, type.format, request));
    return lines ? {lines} : note(`${type.name}, ${formatSize(target.stats.size)}`);
  }
  const excerpt = await readExcerpt(file, encoding, target.line ?? 1, request.signal);
  if (excerpt.lines.length === 0) return note('Empty file');
  const highlight = await highlighterFor(decodeLine(target.path), excerpt.lines.at(0) ?? '', highlighters);
  const {place, size, tabstop} = request;
  return listExcerpt(excerpt, {line: target.line, place, width: size.width, tabstop, highlight});
}

async function previewTarget(
  target: PreviewTarget,
  request: FileRequest,
  highlighters: Highlighters,
): Promise<Contents> {
  if (target.stats.isDirectory()) return {lines: await listFolder(target.path, request.env)};
  if (!target.stats.isFile()) return note(specialType(target.stats));
  // Some files under /proc and /sys are regular, and still make a reader wait.
  const file = await open(target.path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    return await previewContents(file, target, request, highlighters);
  } finally {
    await file.close();
  }
}

/** The built-in preview. It fails only when it is aborted: any other fault becomes its text. */
export function createFilePreviewer(): (request: FileRequest) => Promise<FilePreview> {
  const highlighters: Highlighters = new Map();
  return async request => {
    try {
      const target = await findTarget(request.name, request.place?.line);
      return {
        ...(await previewTarget(target, request, highlighters)),
        title: titleOf(target, request.size.width, request.accessible ? ', ' : ' · '),
      };
    } catch (error) {
      request.signal.throwIfAborted();
      return note(`Cannot show ${decodeLine(request.name)}: ${reasonOf(error)}`);
    }
  };
}
