import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';
import { cs } from '../../src/messages/cs';
import { en } from '../../src/messages/en';
import { describeNotice, describeProblem } from '../../src/messages/messages';
import { depthsOf } from '../../src/network/topology';
import { EXAMPLE, PAIRS, kindsOf, lines, named, segmentsIn } from '../support/forms';
import { FIRST, expectSound, read, refusalOf } from '../support/networks';

const NEWICK = '((Hof:0.1,Cham:2e-3,(Lohr,Selb,Amberg)Fürth)Roth:1)Ulm;';
const DOT = `/* by hand */ strict digraph "my river" {
  rankdir = LR; node [shape=box, tooltip="}"]; // Ulm -> Hof
  {Ulm Hof} -> "Ro" + "th":port -> f [weight=2]
  subgraph cluster_a { f [label=<<b>Fürth</b>>]; Cham }
  Cham -> Roth; f -> Lohr, Selb
  f -> subgraph { Amberg }
  Ulm -> Hof [style=invis]
}`;

test.each([
  ['newick', NEWICK],
  ['newick', NEWICK.slice(0, -1)],
  ['newick', `[&R] (\n  (Hof, 'Cham'[a note], (Lohr,\nSelb,Amberg)Fürth[&&NHX:S=x])Roth\n)Ulm:0;\n`],
  ['dot', DOT],
  ['dot', `\`\`\`dot\ngraph{${lines((a, b) => `${a}--${b}`)}}\n\`\`\``],
])('reads %s %#', (format, text) =>
  expect([readInput(text).format, segmentsIn(text)]).toEqual([format, EXAMPLE]),
);

test("Newick's inner points need no names, support values are none, and several trees are cases", () => {
  expect(read("((a,b)95:1,('it''s, c',d),);").pointNames).toEqual(['', '', 'a', 'b', '', "it's, c", 'd', '']);
  expect(read('((a,b),(c,d))').downstream).toHaveLength(7);
  expect(readInput(`${NEWICK}\n(a,b,c);`, { case: 2 })).toMatchObject({
    cases: 2,
    network: { pointNames: ['', 'a', 'b', 'c'] },
  });
  expect(kindsOf(NEWICK)).toContain('extrasIgnored');
});

test.each([
  ['((a,b),\n(c,d);', /line 2: “;” cannot stand here in a Newick tree/],
  ['((a,b),(c:x,d));', /“x” cannot stand/],
  ['(a,b));', /“\)” cannot stand/],
  ['((a:1,b),\n(c', /line 2: The text ends/],
  ['digraph {\na -> b\nb -> }', /line 3: “}” cannot stand here in a Graphviz graph/],
  ['digraph {\na -> b\n', /line 2: The text ends/],
  ['graph {\na -- b -- c\nc -- a\n}', /line 3: .*cycle/],
  ['graph { a } graph { b }', /“graph” cannot stand/],
  [`(Example 1)\n${FIRST.replace('7 ', '')}`, /line 4: Expected 5 orders/],
])('refuses %j', (text, message) => expect(refusalOf(text)).toMatch(message));

test.each([
  ['digraph { a->b; {edge[style=invis]; a->c; {b->c}} c->b }', ['a', 'b', 'c'], [1, -1, 1]],
  ['digraph { a->b; edge[style=invis]; a->c; c->b [style=solid] }', ['a', 'b', 'c'], [1, -1, 1]],
  ['digraph { a; {node[label="\\N!"]; b->a} c->a }', ['a', 'b!', 'c'], [-1, 0, 0]],
  ['digraph { {node[style=invis]; gap; b} gap->a [style=invis]; a->b }', ['b', 'a'], [-1, 0]],
  ['strict /* a */ digraph // b\n "#G" /* { */ # c\n { a /**/ -> b # d\n }', ['a', 'b'], [1, -1]],
])("DOT's defaults hold up to their brace, and comments stand anywhere: %j", (text, names, flow) =>
  expect([read(text).pointNames, [...read(text).downstream]]).toEqual([names, flow]),
);

test('Newick may close with “end;”, and dropped inner labels get a notice', () => {
  expect(read(`${NEWICK}\nEND;\n`)).toEqual(read(NEWICK));
  expect([NEWICK, '((a,b)3,c)5;'].map((text) => kindsOf(text).includes('supportDropped'))).toEqual([
    false,
    true,
  ]);
});

const DEPTH = 100_000;
const steps = (write, between = '\n') =>
  Array.from({ length: DEPTH - 1 }, (_, at) => write(at + 1, at + 2)).join(between);
test.each(
  Object.entries({
    Newick: () => `${'('.repeat(DEPTH - 1)}a${')'.repeat(DEPTH - 1)};`,
    'a DOT chain': () => `digraph { ${steps((a) => a, ' -> ')} -> ${DEPTH} }`,
    'nested subgraphs': () => `graph { ${steps((a, b) => `{ ${a} -- ${b}`)} ${'}'.repeat(DEPTH)}`,
    'nested JSON': () => `${'{"children":['.repeat(DEPTH - 1)}{}${']}'.repeat(DEPTH - 1)}`,
    brackets: () => `[${steps((a, b) => `[${a},${b}]`, ',')}]`,
    'named pairs': () => steps((a, b) => `p${a} p${b}`),
    parents: () => `${DEPTH}\n${steps((a) => a, ' ')}`,
    'unknown columns': () => `a,b\n1,\n${steps((a, b) => `${b},${a}`)}`,
  }),
)('%s may be 100,000 points deep', (_, write) =>
  expect(depthsOf(read(write()).downstream).reduce((a, b) => Math.max(a, b))).toBe(DEPTH - 1),
);

test('damaged text of any form gives a sound network or a message with a real line, never a crash', () => {
  const samples = [
    NEWICK,
    DOT,
    JSON.stringify(PAIRS),
    named((a, b) => `${a} -> ${b}`),
    named((a, b) => `${a} ${b} 5`),
    `from,to,litres\n${named((a, b) => `${a},"${b}",1`)}`,
    'a;b;c\nx;;1\ny;x;2\nz;x;3\n',
    `2\n${FIRST}${FIRST}`,
    '2\n3\n0 1 1\n4\n-1 0 0 1\n',
    '{"name":"a","children":[{"name":"b","children":[]},{"name":"c"}]}',
    '{"features":[{"type":"Feature","properties":{"id":1,"parent":null},"geometry":{"coordinates":[[1,2]]}}]}',
    '{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2}]}',
  ];
  const piece = fc.constantFrom(...'()[]{}<>,;:"\'\\\n\t -#01', '', '', '->', '/*', 'null', 'x');
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(5), piece), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(...samples), splices, (sample, changes) => {
      const text = changes.reduce((before, [number, length, added]) => {
        const at = number % (before.length + 1);
        return before.slice(0, at) + added + before.slice(at + length);
      }, sample);
      const { network, problem, notices } = readInput(text);
      if (network) expectSound(network);
      expect(problem?.place?.line ?? 1).toBeLessThanOrEqual(text.split('\n').length);
      const said = [en, cs].flatMap((m) => [
        problem && describeProblem(m, problem),
        ...notices.map((notice) => describeNotice(m, notice)),
      ]);
      expect(said.join()).not.toMatch(/undefined|NaN|\[object/);
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 4000) },
  );
});

test.each([
  ['digraph {\na->b [color=#ff0000]\nc->b\n}', /line 2: “#”/],
  ['digraph { node [style=invis]; a; b }', /invisible/],
])("DOT's refusal names the cause: %j", (text, message) => expect(refusalOf(text)).toMatch(message));
