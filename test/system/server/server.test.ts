import {once} from 'node:events';
import {existsSync, statSync} from 'node:fs';
import {connect} from 'node:net';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import {expect, onTestFinished, test, vi} from 'vitest';
import {listen} from '../../../src/system/server/server.js';
import {scratchForTest} from '../../support/run.js';

async function startServer(settings = {}, overrides = {}) {
  const handlers = {post: vi.fn(() => 'queued'), get: vi.fn(slice => slice), ...overrides};
  const listener = await listen({address: {host: 'localhost', port: 0}, unsafe: false, ...settings}, handlers);
  onTestFinished(listener.close);
  const {FZF_PORT: port, FZF_SOCK: path} = listener.environment;
  const open = () => connect(path === undefined ? {host: '127.0.0.1', port} : {path});
  async function send(request) {
    const [head, body] = (await text(open().end(request))).split('\r\n\r\n');
    return {status: Number(head.split(' ')[1]), head, body};
  }
  return {...listener, ...handlers, port, open, send};
}

const get = (target = '/', headers = '') => `GET ${target} HTTP/1.1\r\n${headers}\r\n`;
const post = (body, headers = '') =>
  `POST / HTTP/1.1\r\n${headers}Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
const socketPath = files => join(scratchForTest({files}).cwd, 's.sock');

test('a POST hands over its body without the line breaks around it', async () => {
  const server = await startServer();
  expect(await server.send(post('\r\nchange-header(é\nb)\n'))).toMatchObject({status: 200, body: ''});
  expect(server.post.mock.calls).toEqual([['change-header(é\nb)', true]]);
});

test('a body without an action, or with a bad one, is refused with the reason', async () => {
  const server = await startServer({}, {post: () => Promise.reject(new Error('unknown action: nope'))});
  expect(await server.send(post('\n'))).toMatchObject({status: 400, body: 'no action specified\n'});
  expect(await server.send(post('nope'))).toMatchObject({status: 400, body: 'unknown action: nope\n'});
});

test('a finder that has no room for more actions answers 503', async () => {
  const server = await startServer({}, {post: () => 'busy'});
  expect((await server.send(post('up'))).status).toBe(503);
});

for (const [target, slice] of Object.entries({
  '/': {limit: 100, offset: 0},
  '/?offset=5&limit=0': {limit: 0, offset: 5},
  '/?limit=3&limit=x&other=1&offset': {limit: 3, offset: 0},
})) {
  test(`GET ${target} asks for ${slice.limit} items from ${slice.offset}`, async () => {
    expect(JSON.parse((await (await startServer()).send(get(target))).body)).toEqual(slice);
  });
}

test('the state is one line of JSON, escaped as fzf does it', async () => {
  const {head, body} = await (await startServer({}, {get: () => ({query: '<é>&\n\u2028'})})).send(get());
  expect(body).toBe('{"query":"\\u003cé\\u003e\\u0026\\n\\u2028"}\n');
  expect(head).toContain(`Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}`);
});

for (const {apiKey, header, status} of [
  {header: 'Host: localhost:6266', status: 200},
  {header: 'Host: 127.0.0.1', status: 200},
  {header: 'Host: [::1]:1', status: 200},
  {header: 'Host: localhost.example', status: 403},
  {header: 'Origin: http://localhost', status: 403},
  {header: 'origin: null', status: 403},
  {apiKey: 'voilà', header: 'Host: localhost', status: 401},
  {apiKey: 'voilà', header: 'X-API-Key: voil', status: 401},
  {apiKey: 'voilà', header: 'X-API-Key: voilà', status: 200},
  {apiKey: 'k', header: 'x-api-key: k\r\nOrigin: null\r\nHost: example', status: 200},
]) {
  test(`${JSON.stringify(header)} gets ${status} ${apiKey ? `with the key ${apiKey}` : 'without a key'}`, async () => {
    const server = await startServer({apiKey});
    expect((await server.send(post('up', `${header}\r\n`))).status).toBe(status);
    expect((await server.send(get('/', `${header}\r\n`))).status).toBe(status);
    expect(server.post).toHaveBeenCalledTimes(status === 200 ? 1 : 0);
  });
}

// 127.1 is the loopback address in a spelling that does not count as local.
const publicAddress = {host: '127.1', port: 0};

test('an address that is not local needs a key', async () => {
  await expect(startServer({address: publicAddress})).rejects.toThrow('FZF_API_KEY must be set');
});

test.for([false, true])('there, whether commands may run follows --listen-unsafe being %s', async unsafe => {
  const server = await startServer({address: publicAddress, apiKey: 'k', unsafe});
  await server.send(post('up', 'x-api-key: k\r\n'));
  expect(server.post.mock.calls).toEqual([['up', unsafe]]);
});

test('a port in use is an error', async () => {
  const port = Number((await startServer()).port);
  await expect(startServer({address: {host: 'localhost', port}})).rejects.toThrow(`cannot listen on localhost:${port}`);
});

test('a socket replaces a stale file, is private, takes any Host, and is removed at once', async () => {
  const socket = socketPath({'s.sock': ''});
  const server = await startServer({address: {socket}});
  expect(statSync(socket).mode & 0o777).toBe(0o600);
  expect((await server.send(get('/', 'Host: x\r\n'))).status).toBe(200);
  server.close();
  expect(existsSync(socket)).toBe(false);
});

test('a socket in use is left to its owner', async () => {
  const address = {socket: socketPath()};
  const owner = await startServer({address});
  await expect(startServer({address})).rejects.toThrow('the socket is in use');
  expect((await owner.send(get())).status).toBe(200);
});

test('a path too long for a socket is an error', async () => {
  const socket = join(scratchForTest().cwd, `${'s'.repeat(120)}.sock`);
  await expect(startServer({address: {socket}})).rejects.toThrow('can have at most');
});

test('a client that stalls holds up nobody, and is sent away after 10 seconds', async () => {
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
  onTestFinished(() => vi.useRealTimers());
  const server = await startServer();
  const stalled = server.open();
  await once(stalled, 'connect');
  expect((await server.send(get())).status).toBe(200);
  vi.advanceTimersByTime(10_000);
  expect(await text(stalled)).toMatch(/^HTTP\/1.1 400 .*incomplete\n$/s);
});
