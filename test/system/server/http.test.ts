import fc from 'fast-check';
import {expect, test} from 'vitest';
import {createRequestParser} from '../../../src/system/server/http.js';
import {runs} from '../../support/properties.js';

function parse(...pieces) {
  const parser = createRequestParser();
  for (const piece of pieces) {
    const verdict = parser.push(Buffer.from(piece));
    if (verdict !== undefined) return verdict;
  }
  return parser.end();
}

const post = (headers, body = '') => `POST / HTTP/1.1\r\n${headers}\r\n\r\n${body}`;

test('a POST has as much body as it announces, and header names ignore case', () => {
  expect(parse(post('CONTENT-length:  2 \r\nX-Api-Key: a:b', 'updown'))).toEqual({
    method: 'POST',
    query: '',
    headers: new Map([
      ['content-length', '2'],
      ['x-api-key', 'a:b'],
    ]),
    body: Buffer.from('up'),
  });
});

test('a GET keeps its query, and its lines may end in LF alone', () => {
  expect(parse('GET /?limit=2&offset=5 HTTP/1.0\n\n')).toMatchObject({method: 'GET', query: 'limit=2&offset=5'});
});

test('a body may have 1 MiB', () => {
  expect(parse(post('Content-Length: 1048576', 'x'.repeat(2 ** 20))).body).toHaveLength(2 ** 20);
});

for (const {what, request, error} of [
  {what: 'another method', request: 'PUT / HTTP/1.1\r\n', error: 'only GET / and POST /'},
  {what: 'another path', request: 'GET /a HTTP/1.1\r\n\r\n', error: 'only GET / and POST /'},
  {what: 'an odd query', request: 'GET /?limit=-1 HTTP/1.1\r\n\r\n', error: 'only GET / and POST /'},
  {what: 'no length', request: post('Host: x', 'up'), error: 'Content-Length'},
  {what: 'a length of 0', request: post('Content-Length: 0'), error: 'Content-Length'},
  {what: 'a length that is no number', request: post('Content-Length: 1e1'), error: 'Content-Length'},
  {what: 'a length above 1 MiB', request: post('Content-Length: 1048577'), error: 'Content-Length'},
  {what: 'a short body', request: post('Content-Length: 3', 'up'), error: 'incomplete'},
  {what: 'nothing in it', request: '', error: 'incomplete'},
  {what: 'endless headers', request: post(`X: ${'x'.repeat(70_000)}`), error: 'too long'},
]) {
  test(`a request with ${what} is refused`, () => expect(parse(request).error).toContain(error));
}

test('any bytes give a verdict, and the same one however they are split', () => {
  const start = fc.constantFrom('', 'GET / HTTP/1.1\r\n', 'GET /?a=1 HTTP', 'POST / HTTP/1.1\r\nContent-Length: 3\r\n');
  const known = fc.constantFrom('\r\n', '\r\n\r\n', '\n', '\r', ':', ' ', 'content-length:', '1', 'é');
  const request = fc
    .tuple(start, fc.array(fc.oneof(known, known, fc.uint8Array())))
    .map(parts => Buffer.concat(parts.flat().map(part => Buffer.from(part))));
  const property = fc.property(request, fc.array(fc.nat(120)), (bytes, places) => {
    const cuts = [0, ...places.toSorted((a, b) => a - b)];
    expect(parse(...cuts.map((cut, index) => bytes.subarray(cut, cuts[index + 1])))).toEqual(parse(bytes));
  });
  fc.assert(property, runs(500));
});
