import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';

// Texts that resemble one form and are another. A slash with spaces stands for a line end.

const reading = (text, options) => readInput(text.replaceAll(' / ', '\n'), options);
const flowOf = (text, options) => [...reading(text, options).network.downstream];
const litresOf = (text) => [...reading(text).network.orders.whole];
const noticesOf = (text) => reading(text).notices.map(({ kind }) => kind);

test("a long line of the judge's text is not held to a table's limit of columns", () => {
  const segments = Array.from({ length: 19_999 }, (_, at) => `${at + 1} ${at + 2}\n`).join('');
  expect(flowOf(`# river\n20000 3\n1 2 3\n${'1 '.repeat(20_000)}\n${segments}`)).toHaveLength(20_000);
});

test('names that the downstream column refers to are the ids, whatever stands beside them', () => {
  expect(flowOf('name,upstream,downstream / A,3, / B,2,A / C,0,B / D,0,B')).toEqual([-1, 0, 1, 1]);
  expect(flowOf('name,parent,child / A,,B / B,A,C / C,B,')).toEqual([-1, 0, 1]);
});

test('a row may be commented out, but a colour is no comment', () => {
  expect(litresOf('id,downstream,litres / A,,5 / #B,A,7 / # Anna, Ben, Cyril / C,A,1')).toEqual([5, 1]);
  expect(litresOf('colour,id,downstream,litres / #ff0000,1,,5 / #fe0,2,1,7 / ,3,1,1')).toEqual([5, 7, 1]);
});

test('no JSON value passes for an empty cell, and no branch is lost', () => {
  const nodes = '[{"id":"a","litres":5},{"id":"b","litres":"7"}]';
  expect(litresOf(`{"nodes":${nodes},"links":[{"source":"a","target":"b"}]}`)).toEqual([5, 7]);
  expect(reading('[{"id":1,"parent":null},{"id":2,"parent":{"id":1}}]').problem.kind).toBe('nothingLinks');
  expect(reading('{"litres":1,"children":[{"litres":[5]}]}').problem.kind).toBe('badAmount');
  expect(flowOf('{"children":[{"children":null,"_children":[{},{}]}]}')).toEqual([-1, 0, 1, 1]);
});

test('rows that count up from 1 and flow into 0 could be points, and a warning says so', () => {
  const text = '1 0 5 / 2 1 7 / 3 1 9';
  expect(noticesOf(text)).toContain('zeroIsPoint');
  expect(flowOf(text, { rowsAre: 'points' })).toEqual([-1, 0, 0]);
  expect(noticesOf('0 1 5 / 1 2 7 / 1 3 9')).not.toContain('zeroIsPoint');
});

test('a table without a header whose first column could be ids stays a table of points', () => {
  expect(flowOf('Ulm,Passau / Hof,Passau / Passau,sea')).toEqual([2, 2, -1]);
});

test("R's row numbers and NHDPlus's zeros are no points of a table of segments", () => {
  expect(flowOf('"","V1","V2" / "1",5,6 / "2",6,1 / "3",6,2 / "4",5,7 / "5",7,3 / "6",7,4')).toHaveLength(7);
  expect(flowOf('FROMCOMID,TOCOMID / 0,101 / 0,102 / 101,103 / 102,103 / 103,0')).toEqual([2, 2, -1]);
});

test("neither damaged judge's text, a table with dashes nor an outline is taken for pairs", () => {
  expect(reading('4 3 / 5, 6, 7 / 9, 9, 9, 9 / 1-2 / 2-3 / 3-4').problem.place.line).toBe(4);
  const dashed =
    'Code,Reach,Receiver / 1,Ulm - Passau,2 / 2,Passau - Linz,4 / 3,Hall - Passau,2 / 4,Linz - Wien,';
  expect(flowOf(dashed)).toEqual([1, 3, 1, -1]);
  expect(reading('Root node /   Left child /     Left leaf /   Right child').problem).toBeDefined();
});

test("neither a header above pairs nor DIMACS's letters become points", () => {
  expect(flowOf('from to / A B / B C')).toHaveLength(3);
  expect(flowOf('c tree / p edge 4 3 / e 1 2 / e 1 3 / e 3 4')).toEqual([-1, 0, 0, 2]);
});

test('one flat list is not a pair with weights', () => {
  for (const text of ['[3,9,20,null,null,15,7]', 'parent = [-1,0,0,1,1,2,2,3,3,4]'])
    expect(reading(text).problem.kind).toBe('flatList');
  expect(flowOf('[1,2,9] / [2,3,7]')).toEqual([-1, 0, 1]);
  expect(flowOf(`[[1,2],${' '.repeat(2e7)}[2,3]]`)).toEqual([-1, 0, 1]);
});

test('a word that scales the number is no unit, and Ml is not ml', () => {
  for (const [first, second] of [
    ['million', 'million'],
    ['ml', 'Ml'],
  ])
    expect(reading(`id,parent,litres / 1,,5 ${first} / 2,1,7 ${second}`).problem.kind).toBe('badAmount');
});

test('a slip is blamed on its line, among cases as among segments', () => {
  expect(reading('2 / 3 2 / 1 2 / 1 1 / 1 2 / 2 3 / 3 2 / 1 2 / 1 1 1 / 1 2 / 2 3').problem.place.line).toBe(
    4,
  );
  expect(reading('4 / 1 2 / 2 3 / 3 4 / 4 1').problem.place.line).toBe(5);
});

test('unknown columns are found under merged headings, and beside grouped thousands', () => {
  expect(litresOf('Place,,Values / code,recv,litres / Passau,,5 / Ulm,Passau,7 / Hof,Ulm,3')).toEqual([
    5, 7, 3,
  ]);
  expect(litresOf('code;recv;litres / Passau;;5 / Ulm;Passau;1 200 / Hof;Ulm;3')).toEqual([5, 1200, 3]);
});

test('a comment may stand above JSON', () => {
  expect(flowOf('// exported today / {"children":[{},{}]}')).toEqual([-1, 0, 0]);
});
