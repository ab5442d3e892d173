import { expect, test } from 'vitest';
import { isWarning } from '../../src/formats/problems';
import { readInput } from '../../src/formats/read';
import { EXAMPLE, PARENTS, TOWNS, kindsOf, lines, named, segmentsIn } from '../support/forms';
import { FIRST, read, refusalOf, texts } from '../support/networks';

const rows = (write) => PARENTS.map((parent, index) => `${write(index + 1, parent)}\n`).join('');
const columnsOf = (text, options?) => readInput(text, options).table.columns;

test.each([
  `source,target\n${named((a, b) => `${a},${b}`)}`,
  `Id;Source;Target;Weight\n${named((a, b) => `x${a}${b};${a};${b};1,5`)}`,
  `from\tto\tlength\n${lines((a, b) => `${a}.0\t${b}\t7`)}`,
  `parent,child,name\n${rows((id, parent) => (parent ? `${TOWNS[parent]},${TOWNS[id]},x` : ''))}`,
  `child,parent\n${rows((id, parent) => `${TOWNS[id]},${TOWNS[parent]}`)}`,
  `Quelle,Ziel\n${named((a, b) => `${a},${b}`)}`,
  named((a, b) => `${a},${b}`),
  named((a, b) => `${b}\t${a}\t3`),
])('in a table of segments both columns hold points: %#', (text) =>
  expect([readInput(text).table.rowsAre, segmentsIn(text)]).toEqual(['segments', EXAMPLE]),
);

test("a segment's litres go to its upstream end, if the table tells which that is", () => {
  for (const text of ['from,to,litres\nb,a,5\nc,a,7\n', 'source,target,litres\na,b,5\na,c,7\n']) {
    const { pointNames, orders } = read(text);
    expect(pointNames.map((name, point) => name + texts(orders)[point]).sort()).toEqual(['a0', 'b5', 'c7']);
  }
  expect(texts(read('child,parent,litres\na,,3\nb,a,5\n').orders)).toEqual(['3', '5']);
  expect(refusalOf('from,to,litres\nb,a,1\nc,a,1\nc,d,1\n')).toContain('point both ways');
});

test('the user can say what a row is', () => {
  const text = 'child,parent,x1\n1,0,1\n2,1,1\n3,1,1\n';
  expect(kindsOf(text)).toContain('zeroIsPoint');
  const sizes = [{}, { rowsAre: 'points' }, { columns: { id: 'child', downstream: 'parent' } }].map(
    (options) => read(text, options).downstream.length,
  );
  expect(sizes).toEqual([4, 3, 3]);
  expect(read('id,downstream\n11,12\n12,99\n', { rowsAre: 'segments' }).downstream).toHaveLength(3);
});

test("a river that splits is refused where it joins again, and a line “from to” takes no judge's text over", () => {
  expect(refusalOf('comid,fromnode,tonode\n1,a,b\n2,a,c\n3,b,d\n4,c,d\n')).toMatch(
    /line 5: The river splits/,
  );
  expect(refusalOf(FIRST.replace('7 3 1\n', '7 3\nfrom to\n'))).toMatch(/line 3: Expected 5 orders/);
});

test.each([
  ['names', `Ort;Kreis;mündet in\n${rows((id, parent) => `${TOWNS[id]};Nord;${TOWNS[parent]}`)}`, 0, 2],
  [
    'a class that also names ids',
    `class,reach,next\n${rows((id, parent) => `${1 + (id % 3 === 0)},${id},${parent}`)}`,
    1,
    2,
  ],
  [
    'the same river twice',
    `n,label,down,down_label\n${rows((id, parent) => `${id},${TOWNS[id]},${parent},${TOWNS[parent]}`)}`,
    0,
    2,
  ],
  ['spaces', `reach area next\n${rows((id, parent) => `${id} ${id}.5 ${parent}`)}`, 0, 2],
  ['no header', rows((id, parent) => `0.${id},${parent},${id},x`), 2, 1],
  [
    'one usual name that is not the id',
    `name,reach,goes,area\n${rows((id, parent) => `Isar,${id},${parent},2.5`)}`,
    1,
    2,
  ],
])('the columns are found by their values, with %s', (_, text, id, downstream) => {
  expect(columnsOf(text)).toMatchObject({ id, downstream });
  expect([...read(text).downstream].map((below) => below + 1)).toEqual(PARENTS);
});

test('two different rivers that fit about equally are asked about, and half an answer will do', () => {
  const text = `n,old,new\n${rows((id, parent) => `${id},${parent},${id - 1}`)}`;
  expect(refusalOf(text)).toMatch(/Two different rivers.*“old”.*“new”/);
  expect(columnsOf(text, { columns: { downstream: 'new' } })).toMatchObject({ id: 0, downstream: 2 });
});

test('a column of small counts is no river', () => {
  const text = `n,stars,area\n${Array.from(
    { length: 60 },
    (_, row) => `${row + 1},${1 + Math.min(row, row % 3)},1.5\n`,
  )
    .join('')
    .replace('2,2', '2,1')
    .replace('3,3', '3,1')}`;
  expect(refusalOf(text)).toContain('which columns');
});

test('litres are never taken from an unknown column, but those of numbers are named', () => {
  const { network, notices } = readInput('id,parent,weight,kind,depth\n1,,10,a,\n2,1,7,b,0.5\n');
  expect([texts(network.orders), notices.find(({ kind }) => kind === 'noLitres').offered.first]).toEqual([
    ['1', '1'],
    ['weight', 'depth'],
  ]);
});

const flowOf = (text, options?) => [...read(text.replaceAll(' / ', '\n'), options).downstream];

test.each([
  'Member,Captain,Role / Ash,, / Beech,Ash,Captain / Cedar,Beech,Member',
  'Member,Captain,Role / Ash,,Role / Beech,Ash,Role / Cedar,Beech,Cook',
  'Post,Manager,Age / Chief,,50 / Manager,Chief,40 / Cook,Manager,30',
  'Crew,,Job / Member,Captain,Role / Ash,, / Beech,Ash,Captain / Cedar,Beech,Cook',
  'Member,Captain,Job / Member,Captain,Role / Ash,, / Beech,Ash,Cook / Cedar,Beech,Cook',
  'Ash,,Cook / Beech,Ash,Guide / Cedar,Beech,Cook',
])('a row of words is the header unless it is part of the river: %s', (text) =>
  expect(flowOf(text)).toEqual([-1, 0, 1]),
);

test('a first row stays a point if it is named only far below, or is a lone mouth', () => {
  const chain = Array.from({ length: 80 }, (_, at) => `p${at},p${at + 1},k${at}`).join(' / ');
  expect(flowOf(`sea,,salt / ${chain} / p80,sea,k`)).toHaveLength(82);
  expect(flowOf('Ulm,,Nord / Hof,,Nord / Cham,Hof,Süd / Roth,Cham,Ost')).toEqual([-1, -1, 1, 2]);
});

test.each([
  'parent,child,km / a,b,1 / b,c,2 / Total,,3',
  'km,from,to / 1,a,b / 2,c,b / 3,Total,',
  'km,note,id,parent / 1,,a, / 1,,b,a / 1,,c,a / 3,Sum,,',
  'id,parent / Total, / b,Total / c,Total',
])('a row of totals is skipped, but not a point of that name: %s', (text) =>
  expect(flowOf(text)).toHaveLength(3),
);

const readingOf = (text, options?) => readInput(text.replaceAll(' / ', '\n'), options);
const warningsOf = (text) =>
  readingOf(text)
    .notices.filter(isWarning)
    .map(({ kind }) => kind);

test.each([
  ['from,to,km,gauge / Ulm,Hof,12,7 / Cham,Regen,9,12 / Linz,Wien,30,9', {}, 6],
  ['a,b,km / 1,2,5 / 3,4,6 / 5,4,7 / 6,4,2', { rowsAre: 'segments' }, 6],
  ['reach,upstream_node,downstream_node / r1,a,b / r2,b,c / r3,t,c', { rowsAre: 'segments' }, 4],
  ['upstream_node,downstream_node,litres / 1,0,5 / 2,1,7 / 3,1,2', {}, 3],
])('the values never replace the ends of segments: %s', (text, options, points) =>
  expect(flowOf(text, options)).toHaveLength(points),
);

test('a downstream column that names no row may name other ids, with a warning, but never the litres', () => {
  const text = 'HydroID,NextDownID,segno / 11,502,501 / 12,504,502 / 13,504,503 / 14,-1,504';
  expect([flowOf(text), warningsOf(text)]).toEqual([[1, 3, 3, -1], ['namesOverruled']]);
  expect(
    readingOf('id,downstream,fid,strahler / A,x1,1,2 / B,x2,2,3 / C,x3,3,3 / D,x4,4,1 / E,x5,5,1').problem
      .kind,
  ).toBe('nothingLinks');
  expect(refusalOf('id,parent,litres\n1,x,0\n2,y,1\n3,z,2\n')).toContain('No row flows');
});

test('words in a row do not make the rest of it prose', () => {
  expect(flowOf('note;to;n / dry in May;-1;1 / ;1;2 / ;1;3 / ;3;4 / dry in May;1;5')).toEqual([
    -1, 0, 0, 2, 0,
  ]);
  expect(flowOf('parent\tnote\tchild / 1\tdry in May\t2 / 2\twet in May\t3 / 1\tdry in May\t4')).toHaveLength(
    4,
  );
});

test('a star without its mouth is not joined by a column of small numbers', () =>
  expect(refusalOf('id,parent,depth\n2,1,1\n3,1,2\n4,1,3\n')).toContain('No row flows'));

test('a column of names that holds the points downstream is not also the ids', () =>
  expect(flowOf('site,name / Ulm, / Hof,Ulm / Cham,Hof / Roth,Hof')).toEqual([-1, 0, 1, 1]));

test.each([
  ['Hof,Ulm,Franken,unknown / Ulm,,Schwaben,3 / Regen,Ulm,Franken,4 / Cham,Regen,Franken,5', 4, true],
  ['Beech,ash,Cook / Ash,,Cook / Cedar,Ash,Guide / Dog,Cedar,Guide', 4, true],
  ['Oder,Baltic,Poland / Elbe,,Germany / Saale,Elbe,Germany / Neisse,Saale,Poland', 4, true],
  ['Rank,Manager / CEO, / Manager,CEO / Clerk,Manager', 4, true],
  ['Hof,Ulm,Franken / Ulm,,Schwaben / Regen,Ulm,Franken', 3, false],
  ['Role,Manager / CEO, / Manager,CEO / CFO,CEO / Clerk,Manager / Driver,Manager', 5, false],
  ['Name,Manager / CEO, / Manager,CEO / CFO,CEO / Clerk,Manager', 4, false],
])(
  'usual headings make a header, and a first row in doubt is kept with a warning: %s',
  (text, points, warns) =>
    expect([flowOf(text).length, warningsOf(text).includes('headerInDoubt')]).toEqual([points, warns]),
);

test('a title block is no header', () =>
  expect(flowOf('Author,Jana, / Date,May, / Town,Into,Litres / Ulm,,1 / Hof,Ulm,2 / Cham,Hof,3')).toEqual([
    -1, 0, 1,
  ]));

const ORDERS = 'Town,Into,Litres / Ulm,,1 / Hof,Ulm,2 / Cham,Hof,3';
test.each([
  ...['Total litres:', 'Celkem litrů', 'TOTAL (3)', 'Average', ''].map((label) => `${ORDERS} / ${label},,6`),
  `${ORDERS} / Subtotal,,3 / Subtotal,,3`,
  `${ORDERS} / Total,=?,=?`,
  `${ORDERS} / ,,=?`,
  'id,downstream,litres / 1,0,5 / 2,1,7 / Total,1,12 / 3,0,5 / Total,3,5',
])('totals are skipped, with a notice that says so: %s', (text) => {
  expect(flowOf(text)).toHaveLength(3);
  expect(readingOf(text).notices.map(({ kind }) => kind)).toContain('totalsSkipped');
});

test('a row with no id whose litres are no sum is refused', () =>
  expect(readingOf(`${ORDERS} / ,,5`).problem).toMatchObject({ kind: 'emptyCell', place: { line: 5 } }));

test.each([
  ['Town,Flows into,Litres / Passau,,10 / Ulm,Passau,5 / Hof,Passau,7 / Ulm,Passau,5 / Linz,Hof,2', 'Ulm'],
  ['Name,Manager / Ann, / Bob,Ann / Cy,Ann / Bob,Cy / Di,Bob', 'Bob'],
])('a repeated id is named, even where the values find the columns: %s', (text, id) =>
  expect(readingOf(text).problem).toMatchObject({ id, firstLine: 3, place: { line: 5 } }),
);

test('a footnote is refused with advice that works', () => {
  expect(refusalOf('id,parent,litres\na,,1\nb,a,2\nSource: me,,\n')).toMatch(/line 4: .*note.*“# ”/);
  expect(flowOf('id,parent,litres / a,,1 / b,a,2 / # Source: me,,')).toEqual([-1, 0]);
});
