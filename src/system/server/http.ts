// The little of HTTP that --listen speaks. node:http refuses requests that scripts write by hand and that work here,
// such as `POST / HTTP` with no version, or lines that end in LF alone. It does so even with `insecureHTTPParser`.

export type HttpRequest = {
  readonly method: 'GET' | 'POST';
  /** What follows the `?`. */
  readonly query: string;
  /** By lower-case name, with one character for each byte. */
  readonly headers: ReadonlyMap<string, string>;
  readonly body: Buffer;
};

/** A request, or the reason why it is invalid. */
export type ParseResult = HttpRequest | {readonly error: string};

type RequestParser = {
  /** Gives the verdict as soon as the bytes so far decide it. */
  readonly push: (bytes: Buffer) => ParseResult | undefined;
  /** The verdict when no more will come. */
  readonly end: () => ParseResult;
};

type Head = Omit<HttpRequest, 'body'> & {readonly bodyStart: number; readonly bodyEnd: number};

const MAX_HEAD_BYTES = 64 * 1024;
const MAX_BODY_BYTES = 1024 * 1024;

const REASONS = {
  200: 'OK',
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  503: 'Service Unavailable',
};

export type HttpResponse = {readonly status: keyof typeof REASONS; readonly body?: string; readonly type?: string};

function parseHeaders(lines: readonly string[]): Map<string, string> {
  const headers = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(':');
    if (colon > 0) headers.set(line.slice(0, colon).toLowerCase(), trimBlanks(line.slice(colon + 1)));
  }
  return headers;
}

// Not `trim`, which would also take the byte 0xa0 off the end of a key such as "voilà".
const trimBlanks = (text: string) => /[^ \t](?:.*[^ \t])?/s.exec(text)?.[0] ?? '';

function parseHead(text: string): Head | {readonly error: string} | undefined {
  const firstLine = /^[^\n]*\n/.exec(text)?.[0];
  const target = /^(?:GET \/(?:\?([a-z0-9=&]*))?|POST \/) HTTP/.exec(text);
  if (firstLine !== undefined && target === null) return {error: 'only GET / and POST / are served'};
  const blankLine = /\n\r?\n/.exec(text);
  if (target === null || blankLine === null) {
    return text.length < MAX_HEAD_BYTES ? undefined : {error: 'the headers are too long'};
  }
  const [, ...headerLines] = text.slice(0, blankLine.index + 1).split(/\r?\n/);
  const headers = parseHeaders(headerLines);
  const bodyStart = blankLine.index + blankLine[0].length;
  const head = {query: target[1] ?? '', headers, bodyStart};
  if (text.startsWith('GET')) return {...head, method: 'GET', bodyEnd: bodyStart};
  const length = headers.get('content-length') ?? '';
  if (!/^\d+$/.test(length) || Number(length) === 0 || Number(length) > MAX_BODY_BYTES) {
    return {error: `Content-Length must be from 1 to ${MAX_BODY_BYTES}`};
  }
  return {...head, method: 'POST', bodyEnd: bodyStart + Number(length)};
}

export function createRequestParser(): RequestParser {
  const pieces: Buffer[] = [];
  let received = 0;
  let headText = '';
  let head: ReturnType<typeof parseHead>;
  return {
    push(bytes) {
      pieces.push(bytes);
      received += bytes.length;
      if (head === undefined) {
        headText += bytes.toString('latin1', 0, MAX_HEAD_BYTES - headText.length);
        head = parseHead(headText);
      }
      if (head === undefined || 'error' in head) return head;
      const {bodyStart, bodyEnd, ...request} = head;
      return received < bodyEnd ? undefined : {...request, body: Buffer.concat(pieces).subarray(bodyStart, bodyEnd)};
    },
    end: () => ({error: 'the request is incomplete'}),
  };
}

export function formatResponse({status, body = '', type = 'text/plain; charset=utf-8'}: HttpResponse): string {
  const headers = [`Content-Length: ${Buffer.byteLength(body)}`, 'Connection: close'];
  if (body !== '') headers.unshift(`Content-Type: ${type}`);
  return [`HTTP/1.1 ${status} ${REASONS[status]}`, ...headers, '', body].join('\r\n');
}
