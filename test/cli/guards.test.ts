import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COMMAND, startServer } from '../support/command.js';
import { testFolder } from './student';

const folder = testFolder();
const [input, program] = ['input.txt', 'silent.js'].map((name) => join(folder, name));
writeFileSync(input, '1 2\n5 3\n7\n');
writeFileSync(program, '');

describe.each([
  ['file', ['open', input, '--port', '0']],
  ['status', ['watch', '--port', '0', '--', program]],
])('the private route %s', (route, args) => {
  let server, address, token;
  beforeAll(async () => {
    server = await startServer(COMMAND, args, { env: { ...process.env, TMPDIR: folder } });
    address = new URL(server.url);
    token = address.hash.split('=')[1];
  });
  afterAll(() => server.stop());

  /** Whatever the headers say, the request goes to our own server on loopback. */
  const ask = (changed = {}, method = 'POST') =>
    new Promise((resolve, reject) => {
      const usual = { Authorization: `Bearer ${token}`, Origin: address.origin, 'Content-Length': 0 };
      const headers = Object.fromEntries(
        Object.entries({ ...usual, ...changed }).filter(([, value]) => value !== undefined),
      );
      const { hostname, port } = address;
      request({ hostname, port, path: `/command/${route}`, method, headers, agent: false }, (response) =>
        resolve(response.resume()),
      )
        .on('error', reject)
        .end();
    });

  test('answers its own page on loopback, and lets nothing be cached', async () => {
    expect(address.hostname).toBe('127.0.0.1');
    expect(token).toMatch(/^[\da-f-]{36}$/);
    expect(await ask()).toMatchObject({ statusCode: 200, headers: { 'cache-control': 'no-store' } });
  });

  test.each([
    ['no token', { Authorization: undefined }, 403],
    ['another token', { Authorization: 'Bearer 00000000-0000-4000-8000-000000000000' }, 403],
    ['another host', { Host: 'localhost.example.org', Origin: 'http://localhost.example.org' }, 403],
    ['another site', { Origin: 'https://example.org' }, 403],
    ['another port of this computer', { Origin: 'http://127.0.0.1:1' }, 403],
    ['a sandboxed frame', { Origin: 'null' }, 403],
    ['too long a body', { 'Content-Length': 2 ** 23 }, 413],
    ['a body of unknown length', { 'Content-Length': undefined, 'Transfer-Encoding': 'chunked' }, 413],
  ])('refuses %s', async (_, headers, status) => expect((await ask(headers)).statusCode).toBe(status));

  test('refuses a GET, which caches and service workers might keep', async () =>
    expect((await ask({}, 'GET')).statusCode).toBe(405));
});
