import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { COMMAND, bierfluss, generated, startServer } from '../support/command';
import { RIVER_BOOK } from '../support/files';
import { FIRST } from '../support/networks';

const folder = mkdtempSync(join(tmpdir(), 'bierfluss-'));
afterAll(() => rmSync(folder, { recursive: true }));
const saved = (name, content) => {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
};

test('solve prints two lines from a file or standard input', () => {
  for (const result of [bierfluss(['solve'], FIRST), bierfluss(['solve', saved('first', FIRST)])]) {
    expect(result).toMatchObject({ status: 0, stdout: '42\n4 1 4 1 4\n', stderr: '' });
  }
});

test('solve takes columns, prices, a decimal mark and a code page, and keeps notices off standard output', () => {
  const flags = [
    '--id',
    'řeka',
    '--downstream',
    '2',
    '--litres',
    'v',
    '--prices',
    '3 4.5',
    '--decimal',
    'comma',
    '--encoding',
    'cp1250',
  ];
  const result = bierfluss(['solve', ...flags], Buffer.from('\xf8eka;do;v\na;;1.000\nb;a;1\n', 'latin1'));
  expect(result).toMatchObject({
    status: 0,
    stdout: '3004.5\n1 2\n',
    stderr: expect.stringContaining('note: Read as a table'),
  });
});

const TWO_CASES = `2\n${FIRST}2 2\n3 5\n7 1\n1 2\n`;

test('solve answers every case in turn, or the chosen one', () => {
  expect(bierfluss(['solve'], TWO_CASES).stdout).toBe('42\n4 1 4 1 4\n26\n1 2\n');
  expect(bierfluss(['solve', '--case', '2'], TWO_CASES).stdout).toBe('26\n1 2\n');
});

test("solve gives the plan with the input's own ids, as a table that reads back or as JSON", () => {
  const table = 'id,name,downstream,litres\n=7,Ulm,,2\n9,Hof,=7,3\n';
  const { stdout } = bierfluss(['solve', '--format', 'csv'], table);
  expect(stdout.split('\r\n').slice(0, 3)).toEqual([
    'id,name,downstream,litres,beer,price,cost,menu_beer,menu_price',
    "'=7,Ulm,,2,2,2,4,1,1",
    "9,Hof,'=7,3,1,1,3,2,2",
  ]);
  expect(JSON.parse(bierfluss(['solve', '--format', 'json'], stdout).stdout)).toEqual({
    total: '7',
    points: [
      { id: '=7', name: 'Ulm', downstream: null, litres: '2', beer: 2, price: '2', cost: '4' },
      { id: '9', name: 'Hof', downstream: '=7', litres: '3', beer: 1, price: '1', cost: '3' },
    ],
  });
  expect(JSON.parse(bierfluss(['solve', '--format', 'json'], '0 1\n').stdout).points[1]).toMatchObject({
    id: '1',
    downstream: '0',
  });
});

test('solve takes a sheet and a format, and warns of a likely typo', () => {
  expect(bierfluss(['solve', '--sheet', 'Inn', saved('book.xlsx', RIVER_BOOK)]).stdout).toBe('37\n1 2 1\n');
  expect(bierfluss(['solve', '--from', 'pairs'], '10 20\n20 70\n').stdout).toBe('4\n1 2 1\n');
  expect(bierfluss(['solve'], 'id,parent\nPassau,\nUlm,Pasau\nHof,Ulm\n').stderr).toMatch(
    /^warning: .*typo for “Passau”/m,
  );
});

test('solve keeps pins and says so, or names those that conflict', () => {
  const file = (pin) => `{"format":"bierfluss","version":1,"beers":[{"price":1},{"price":2}],
    "points":[{"order":5,"downstream":null,"pin":2,"name":"Ulm"},{"order":1,"downstream":1,"pin":${pin}}]}`;
  expect(bierfluss(['solve'], file(1))).toMatchObject({
    status: 0,
    stdout: '11\n2 1\n',
    stderr: expect.stringContaining('pins'),
  });
  expect(bierfluss(['solve'], file(2))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Ulm, Point 2'),
  });
});

test.each([
  [['solve'], FIRST.replace('7', '\x1b[2J'), /^bierfluss: On line 3: The order “\ufffd\[2J”/],
  [['solve', join(folder, 'missing')], '', /no such file/],
  [['solve', folder], '', /it is a folder/],
  [['solve', '--prices', '3'], '1 2\n', /number of beers is 1/],
  [['solve', '--fast'], '', /Unknown option '--fast'\. See/],
  [['solve', 'a', 'b'], '', /Wrong number of arguments/],
  [['brew'], '', /no command “brew”/],
  [['--port', 'x'], '', /--port must be/],
  [['link', '--base', 'here'], FIRST, /--base must be/],
  [['generate', 'blob', '5', '2'], '', /SHAPE must be one of river/],
  [['generate', 'path', '1000001', '2'], '', /1,000,000/],
  [['check', '-', '-'], '', /Only one/],
  [['link'], TWO_CASES, /2 cases. Choose one with --case/],
  [['solve', '--format', 'csv'], TWO_CASES, /--case/],
  [['solve', '--format', 'xml'], FIRST, /--format must be/],
  [['stress'], '', /stress -- PROGRAM/],
])('%j is refused with status 2', (args, input, message) => {
  expect(bierfluss(args, input)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a file past the limit is refused unread', () => {
  truncateSync(saved('huge', ''), 2 ** 28 + 1);
  expect(bierfluss(['solve', join(folder, 'huge')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('256 MB'),
  });
});

test('--help and --version answer on standard output', () => {
  expect(bierfluss(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('bierfluss stress'),
  });
  for (const [args, own, others] of [
    [['solve', '--help'], '--prices', '--seed'],
    [['help', 'grade'], '--save', '--prices'],
  ]) {
    const { status, stdout } = bierfluss(args);
    expect([status, stdout.includes(own), stdout.includes(others)]).toEqual([0, true, false]);
  }
  expect(bierfluss(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('a link opens the network that it was made of', () => {
  const { stdout } = bierfluss(['link', '--base', 'https://example.org/river/#old'], FIRST);
  expect(stdout).toMatch(/^https:\/\/example\.org\/river\/#v1\.\S+\n$/);
  expect(bierfluss(['solve'], stdout).stdout).toBe('42\n4 1 4 1 4\n');
});

test('generate gives the same text for the same seed in every release', () => {
  expect(generated('river', 5, 3, '--seed', '7')).toBe('5 3\n10 7 7\n5 10 2 5 1\n2 4\n3 2\n1 3\n5 4\n');
  const shapes = 'river random path star binary caterpillar broom binomial many-beers'.split(' ');
  const texts = shapes.map((shape) => generated(shape, 2000, 30, '--seed', '7'));
  expect(createHash('sha256').update(texts.join('')).digest('hex')).toBe(
    '44c9b0ad4fb6a8ed4fb950be4dd32732291091ecee55924f33f81658eea2d023',
  );
});

const OVERFLOWING = '2 2\n100000 100000\n100000 100000\n1 2\n';
test.each([
  [FIRST, '42\n4 1 4 1 4\n', 0, /^Optimal.*42\.\n$/],
  [FIRST, '42\r\n4 3 4 3 4 \r\n', 0, /differs from ours at 2 points/],
  [FIRST, '', 1, /^Malformed.*empty/],
  [FIRST, '4.2e1\n4 1 4 1 4', 1, /^Malformed.*line 1.*plain digits/],
  [FIRST, '42\n3 0 3 0 3', 1, /^Malformed.*line 2.*Point 2 gets “0”/],
  [FIRST, '42\n4 1 4 1', 1, /^Malformed.*Expected 5 beers.*found 4/],
  [FIRST, '42\n4 1 4 1 4\ndebug', 1, /^Malformed.*line 3/],
  [FIRST, '39\n4 4 4 1 4', 1, /^Neighbours share a beer: points 1 and 2 both get beer 4/],
  [FIRST, '41\n4 1 4 1 4', 1, /^Wrong total.*costs 42\. The plan itself is optimal/],
  [FIRST, '48\n1 4 1 4 1', 1, /^Valid but dearer by 6/],
  [OVERFLOWING, '-1474836480\n1 2', 1, /32-bit overflow/],
  [OVERFLOWING, '2820130816\n1 2', 1, /32-bit overflow/],
])('check judges %#: %j, %j', (input, answer, status, verdict) => {
  expect(bierfluss(['check', saved('input', input), '-'], answer)).toMatchObject({
    status,
    stdout: expect.stringMatching(verdict),
  });
});

test('check keeps the faults and the cause to standard error', () => {
  expect(bierfluss(['check', saved('input', FIRST), saved('my answer', '42\n4 2 4 1 4')])).toMatchObject({
    stdout: expect.stringMatching(/^Wrong total[^\n]*\n$/),
    stderr: expect.stringMatching(
      /^Clue: The total is right.*\nFault 1 of 1: Give point 2 beer 1, and save 15\.\n.*open .* '.*my answer'\n$/,
    ),
  });
});

test('the server is on loopback and gives out the built files alone', async () => {
  const { url, stop } = await startServer();
  onTestFinished(stop);
  const { hostname, port } = new URL(url);
  const statusOf = (path) =>
    new Promise((resolve) =>
      get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)),
    );
  expect(hostname).toBe('127.0.0.1');
  expect(
    await Promise.all(
      ['/', '/?x', '/icon.svg', '/../cli/bierfluss.js', '/%2e%2e/%2e%2e/package.json', '/assets', '/%'].map(
        statusOf,
      ),
    ),
  ).toEqual([200, 200, 200, 404, 404, 404, 404]);
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
  expect(bierfluss(['--port', port, '--no-open'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use'),
  });
});

const TABLE = 'id,downstream,litres\na,,2\nb,a,1\n';
test.each([
  ['an optimal answer', ['check', '-', saved('optimal', '4\n1 2\n')], TABLE, 0],
  ['a dearer answer', ['check', '-', saved('dearer', '5\n2 1\n')], TABLE, 1],
  ['a plan', ['solve'], TABLE, 0],
  ['a link', ['link'], TABLE, 0],
  ['bad input', ['solve'], '5 4\n3', 2],
])('the status for %s stands when nobody reads the output or the notices', async (_, args, input, status) => {
  const run = spawn(process.execPath, [COMMAND, ...args]);
  await Promise.all([run.stdout, run.stderr].map((pipe) => once(pipe.destroy(), 'close')));
  run.stdin.end(input);
  expect((await once(run, 'exit'))[0]).toBe(status);
});

test('the server passes over ports that are reserved or in use, unless one was asked for', () => {
  const ports = new URL('programs/reservedPorts.js', import.meta.url).href;
  const serve = (...flags) =>
    spawnSync(process.execPath, ['--import', ports, COMMAND, '--no-open', ...flags], { encoding: 'utf8' });
  expect(serve()).toMatchObject({ status: 0, stdout: 'http://127.0.0.1:1518/\n' });
  expect(serve('--port', '1516')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('port 1516: permission is denied'),
  });
});

test('the server lets the page load nothing but its own files', async () => {
  const { url, stop } = await startServer();
  onTestFinished(stop);
  expect((await fetch(url)).headers.get('Content-Security-Policy')).toBe(
    "default-src 'self'; script-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'",
  );
});

test('among few points, a numbering that fits by chance hides neither the fault nor the other cause', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bierfluss-chance-'));
  writeFileSync(join(folder, 'input.txt'), '2 3\n2 1 1\n1 1\n1 2\n');
  const { stderr } = bierfluss(['check', join(folder, 'input.txt'), '-'], '2\n2 1\n');
  rmSync(folder, { recursive: true });
  expect(stderr).toContain('Give point 2 beer 3, and save 1');
  expect(stderr).toMatch(/total is (right|the least)/i);
});
