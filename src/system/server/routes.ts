import {loadNow} from '../../base/load-now.js';
import {messageOf} from '../../base/user-error.js';
import {toBytes} from '../../text/byte-string.js';
import {decodeLine} from '../../text/decode.js';
import type {HttpRequest, HttpResponse} from './http.js';

type Slice = {readonly limit: number; readonly offset: number};

export type RouteHandlers = {
  /** Takes an action list, or throws why not. `mayRunCommands` is false on a public address without `--listen-unsafe`. */
  readonly post: (actions: string, mayRunCommands: boolean) => Promise<'queued' | 'busy'>;
  /** The finder's state. */
  readonly get: (slice: Slice) => Promise<object>;
};

type Access = {
  /** Empty if none is needed. */
  readonly apiKey: string;
  readonly isTcp: boolean;
  readonly mayRunCommands: boolean;
};

const DEFAULT_LIMIT = 100;

export const refusal = (status: HttpResponse['status'], reason: string): HttpResponse => ({
  status,
  body: `${reason}\n`,
});

/** Digests are all of one length, so the time taken gives away nothing of the key, not even its length. */
function isSameKey(given: Buffer, expected: string): boolean {
  const {createHash, timingSafeEqual} = loadNow('node:crypto');
  const digest = (key: Buffer | string) => createHash('sha256').update(key).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

/** A browser names the page in `Origin`. A page that has pointed its own domain at this machine shows in `Host`. */
function comesFromWebPage({headers}: HttpRequest, isTcp: boolean): boolean {
  const host = headers.get('host') ?? 'localhost';
  return headers.has('origin') || (isTcp && !/^(localhost|127\.0\.0\.1|\[::1\])(:\d*)?$/i.test(host));
}

function checkAccess(request: HttpRequest, {apiKey, isTcp}: Access): HttpResponse | undefined {
  if (apiKey === '') {
    return comesFromWebPage(request, isTcp) ? refusal(403, 'a request from a web page needs FZF_API_KEY') : undefined;
  }
  const given = toBytes(request.headers.get('x-api-key') ?? '');
  return isSameKey(given, apiKey) ? undefined : refusal(401, 'invalid api key');
}

function sliceOf(query: string): Slice {
  const parameters = [...new URLSearchParams(query)];
  const numberFor = (wanted: string) => parameters.findLast(([name, value]) => name === wanted && /^\d+$/.test(value));
  return {limit: Number(numberFor('limit')?.[1] ?? DEFAULT_LIMIT), offset: Number(numberFor('offset')?.[1] ?? 0)};
}

/** Escapes what Go's encoder does, so that the answer is fzf's to the byte. */
const toJson = (value: object): string =>
  JSON.stringify(value).replace(
    /[<>&\u2028\u2029]/g,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

async function get({query}: HttpRequest, handlers: RouteHandlers): Promise<HttpResponse> {
  const state = await handlers.get(sliceOf(query));
  return {status: 200, type: 'application/json', body: `${toJson(state)}\n`};
}

async function post({body}: HttpRequest, handlers: RouteHandlers, {mayRunCommands}: Access): Promise<HttpResponse> {
  const actions = /[^\r\n](?:.*[^\r\n])?/s.exec(decodeLine(body))?.[0];
  if (actions === undefined) return refusal(400, 'no action specified');
  return {status: (await handlers.post(actions, mayRunCommands)) === 'busy' ? 503 : 200};
}

export async function answer(request: HttpRequest, handlers: RouteHandlers, access: Access): Promise<HttpResponse> {
  try {
    return checkAccess(request, access) ?? (await (request.method === 'GET' ? get : post)(request, handlers, access));
  } catch (error) {
    return refusal(400, messageOf(error));
  }
}
