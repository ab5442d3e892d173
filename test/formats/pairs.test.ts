import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';
import { EXAMPLE, PAIRS, kindsOf, lines, named, segmentsIn } from '../support/forms';
import { read, refusalOf } from '../support/networks';

const mouthOf = (text) => read(text).pointNames[read(text).downstream.indexOf(-1)];

test.each([
  ...[' ', ' -> ', '->', ' → ', ' <- ', ' -- ', '--', ' - ', '-', ' – '].map((between) => [
    between,
    'pairs',
    named((a, b) => a + between + b),
  ]),
  [
    'a title, a count and comments',
    'pairs',
    `My river, drawn in May\n8\n# checked\n${named((a, b) => `${a} ${b} // ok`)}`,
  ],
  ['N M above names', 'pairs', `8 7\n${named((a, b) => `${a} ${b}`)}`],
  ['statements', 'pairs', `graph TD\n${named((a, b) => `  "${a}" --> ${b};`)}`],
  ['numbers with arrows', 'pairs', lines((a, b) => `${a} -> ${b}`)],
  ['numbers with dashes', 'pairs', lines((a, b) => `${a}-${b}`)],
  ['JSON', 'brackets', JSON.stringify(PAIRS, null, 1)],
  ['Python', 'brackets', `edges = [${named((a, b) => `('${a}', "${b}"),`)}]`],
  ['C++', 'brackets', `vector<pair<int,int>> e = {${lines((a, b) => `{${a}, ${b}},`)}};`],
  ['bare braces', 'brackets', `{${lines((a, b) => `{${a}, ${b}},`)}}`],
  ['one pair a line', 'brackets', lines((a, b) => `(${a}, ${b})`)],
  [
    "a task's example, from 0",
    'brackets',
    `n = 8, edges = ${JSON.stringify(PAIRS.map((pair) => pair.map((point) => point - 1)))}`,
  ],
])('reads %s', (_, format, text) => {
  expect([readInput(text).format, segmentsIn(text)]).toEqual([format, EXAMPLE]);
  expect(kindsOf(text)).not.toContain('extrasIgnored');
});

test.each([
  named((a, b) => `${a} ${b} 2.5`),
  named((a, b) => `${a} -> ${b} 12`),
  named((a, b) => `${a} -- ${b} [len=3]`),
  lines((a, b) => `${a} ${b} {'weight': 7, 'color': 'green'}`),
  `8\n${lines((a, b) => `${a} ${b} w=3`)}`,
  lines((a, b) => `${a} ${b} red`),
  JSON.stringify(PAIRS.map((pair) => [...pair, 9])),
])('what follows each segment is ignored with a notice: %#', (text) =>
  expect([segmentsIn(text), kindsOf(text)]).toEqual([EXAMPLE, expect.arrayContaining(['extrasIgnored'])]),
);

test('names may hold spaces, dashes and numbers where the separator leaves no doubt', () => {
  for (const text of [
    'Neu-Ulm - Bad Tölz\nBad Tölz - Ort 2',
    '"Neu-Ulm" "Bad Tölz"\n"Bad Tölz" "Ort 2"',
    'Neu-Ulm -> Bad Tölz -> Ort 2',
  ])
    expect(read(text).pointNames).toEqual(['Neu-Ulm', 'Bad Tölz', 'Ort 2']);
});

test('arrows tell the mouth, whether all point to it or all away', () =>
  expect(['a -> c\nb -> c\nc -> d', 'c -> a\nd -> c\nc -> b'].map(mouthOf)).toEqual(['d', 'd']));

test('a misspelt name is a warning, and a repeated segment a notice', () => {
  expect(readInput('Ulm Hof\nHof Cham\nCahm Roth').notices).toContainEqual({
    kind: 'pieces',
    count: 2,
    id: 'Cahm',
  });
  expect(kindsOf('Ulm Hof\nHof Ulm\nHof Cham')).toContain('spareSegments');
});

test.each([
  ['Ulm Hof\nHof Cham\nBad Tölz Cham\nCham Roth', /line 3: .*not a pair/],
  ['Ulm-Hof\nHof-Neu-Ulm\nHof-Cham', /line 2: .*not a pair/],
  ['a -> b\na -> c\nb -> d\nc -> d', /line 4: The river splits and joins again/],
  ['a -- b\nb -- c\nc -- a', /line 3: This segment closes a cycle, through “c”, “b”, “a”/],
  ['5\na b\nb c', /line 1: .*announces 5 points, but the segments join 3/],
  ['[[1,2],\n[2,3],\n[3', /line 3: .*not a pair/],
  ['Dear all\nsee below\nbest wishes', /not.* a form/],
])('refuses %j', (text, message) => expect(refusalOf(text)).toMatch(message));

test('pairs of arbitrary numbers are read when the user says so', () =>
  expect(read('10 20\n20 70\n', { format: 'pairs' }).pointNames).toEqual(['10', '20', '70']));
