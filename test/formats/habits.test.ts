import { expect, test } from 'vitest';
import { unpackFile } from '../../src/formats/files/unpack';
import { readInput } from '../../src/formats/read';
import { seededRandom } from '../../src/network/random';
import { dbase, workbook } from '../support/files';
import { texts } from '../support/networks';
import { changed, hiding, merging } from './workbooks';

// The law: a river written in any format, with any harmless habits, is read as that river or refused, never as another.

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
let random: (below: number) => number;
const maybe = () => random(2) === 0;
const pick = (items) => items[random(items.length)];
const sometimes = (text) => (random(3) === 0 ? text : '');
const shuffled = (items) =>
  items
    .map((item) => [random(1e9), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

/** Points with `id`, `litres` and the point `below`. The first is the mouth. */
function randomRiver(idOf) {
  const points = [];
  for (let at = 0, size = random(10) === 0 ? 70 + random(50) : 4 + random(12); at < size; at++)
    points.push({ id: idOf(at), litres: 1000 + random(999), below: points[random(at || 1)] });
  return points;
}
const NAMES = (at) => `${['Ulm', 'Bad Tölz', 'Hof', 'Fürth'][at % 4]}${'x'.repeat(at >> 2)}`;
const NUMBERS = (at) => at + 1;
const anyIds = () => pick([NAMES, NUMBERS, (at) => `R${at}`, (at) => 500 + 7 * at]);
const childrenOf = (river, point) => river.filter(({ below }) => below === point);

/** A header and rows, with the columns in any order, and others beside them whose cells repeat the headings. */
function tableOf(river, asSegments = false) {
  const [id, below] = pick(
    asSegments
      ? [
          ['from', 'to'],
          ['child', 'parent'],
          ['source', 'target'],
        ]
      : [
          ['id', 'downstream'],
          ['COMID', 'toCOMID'],
          ['Member', 'Captain'],
          ['reach', 'parent'],
        ],
  );
  const mouthMark = pick([null, null, 'NA', -1]);
  const hasLitres = !asSegments && maybe();
  const columns = shuffled([
    [id, (point) => point.id],
    [below, (point) => point.below?.id ?? mouthMark],
    ...(hasLitres ? [['litres', (point) => point.litres]] : []),
    ...[
      ['Role', () => pick([id, below, 'Role', 'Cook', 'Guide'])],
      ['area', () => random(100) + 0.5],
      ['county', () => 'Nord'],
      ['note', () => pick([null, 'dry in May'])],
    ].filter(maybe),
  ]);
  const points = river.slice(Number(asSegments));
  const header = columns.map(([heading]) => heading);
  const rows = (maybe() ? shuffled(points) : points).map((point) =>
    columns.map(([, cellOf]) => cellOf(point)),
  );
  return { header, rows, hasLitres, belowAt: header.indexOf(below) };
}

function sheetOf({ header, rows }) {
  const totals = header.map((heading, at) => (at === 0 ? 'Total' : heading === 'litres' ? 99_999 : null));
  return [...(maybe() ? [] : [['# Survey']]), header, ...rows, ...(maybe() ? [] : [totals])];
}

function delimited(table) {
  const [delimiter, quote] = [pick([',', ';', '\t']), pick(['', '"'])];
  const lines = sheetOf(table).map((cells) =>
    cells.map((cell) => quote + (cell ?? '') + quote).join(delimiter),
  );
  return {
    ...table,
    file: lines.map((line) => `${line}\n${random(9) ? '' : pick(['\n', '# checked\n'])}`).join(''),
  };
}

const objectsOf = ({ header, rows }) =>
  rows.map((cells) => Object.fromEntries(header.map((key, at) => [key, cells[at]])));
const json = (value) => JSON.stringify(value, null, random(2));

const WRITERS = {
  'a table of points': [anyIds, (river) => delimited(tableOf(river))],
  'a table of segments': [anyIds, (river) => delimited(tableOf(river, true))],
  'a workbook': [
    anyIds,
    (river) => {
      const table = tableOf(river);
      const rows = sheetOf(table);
      const [column, letter] = [table.belowAt, String.fromCharCode(65 + table.belowAt)];
      const ranges = [];
      for (let top = 0, end = 1; top < rows.length; top = end++) {
        while (rows[top][column] && rows[end]?.[column] === rows[top][column]) rows[end++][column] = null;
        if (end > top + 1) ranges.push(`${letter}${top + 1}:${letter}${end}`);
      }
      const book = workbook({
        Old: [
          ['id', 'parent'],
          [1, null],
          [2, 1],
        ],
        River: rows,
      });
      return { ...table, file: changed(book, hiding('Old'), merging(ranges, 'xl/worksheets/sheet1.xml')) };
    },
  ],
  dBASE: [
    anyIds,
    (river) => {
      const table = tableOf(river);
      const records = table.rows.map((cells) => [' ', ...cells.map((cell) => String(cell ?? ''))]);
      const file = dbase(
        table.header.map((name) => [name, 'C', 40]),
        [records[0].with(0, '*'), ...records],
      );
      file[29] = pick([0, 0x03, 0x57]);
      return { ...table, file };
    },
  ],
  'JSON rows': [
    anyIds,
    (river) => {
      const table = tableOf(river, maybe());
      const rows = objectsOf(table).map((row) => (maybe() ? row : { ...row, gauges: [{ id: 1 }] }));
      return { ...table, file: json(maybe() ? rows : { name: 'Isar', rows }) };
    },
  ],
  GeoJSON: [
    anyIds,
    (river) => {
      const [table, first] = [tableOf(river), pick([0, 1, undefined])];
      const features = objectsOf(table).map((properties, at) => ({
        type: 'Feature',
        id: first === undefined ? first : first + at,
        properties,
      }));
      return { ...table, file: json({ type: 'FeatureCollection', features }) };
    },
  ],
  'nested JSON': [
    () => NAMES,
    (river) => {
      const [key, keepsEmpty] = [pick(['children', 'reports', 'nodes', 'links']), maybe()];
      const nest = (point) => {
        const children = childrenOf(river, point).map(nest);
        const entries = [
          ['name', point.id],
          ['litres', point.litres],
          ['tags', [{ name: key }]],
          [key, children],
        ];
        return Object.fromEntries(shuffled(entries.slice(0, children.length > 0 || keepsEmpty ? 4 : 3)));
      };
      return {
        hasLitres: true,
        file: json(pick([nest(river[0]), [nest(river[0])], { tree: nest(river[0]) }])),
      };
    },
  ],
  Newick: [
    () => NAMES,
    (river) => {
      const write = (point) =>
        `${childrenOf(river, point).map(write).join().replace(/^.+/s, '($&)')}'${point.id}'${sometimes(':0.5')}${sometimes('[a, (b)]\n')}`;
      return { file: `${write(river[0])};${sometimes('\nend;')}` };
    },
  ],
  DOT: [
    anyIds,
    (river) => {
      const edge = (from, to) => [`"${from.id}"`, '->', `"${to.id}"`];
      const spacer = () => [
        '{',
        'edge[style=invis]',
        'node[style=invis]',
        ...edge(pick(river), pick([...river, { id: 'gap' }])),
        '}',
      ];
      const edges = shuffled(river.slice(1)).flatMap((point) => [
        ...edge(point, point.below),
        ...(random(4) ? [] : spacer()),
      ]);
      return {
        file: ['digraph', 'G', '{', ...edges, '}']
          .map((word) => word + pick([' ', '\n', ' /* { */ ', ' // a -> b\n']))
          .join(''),
      };
    },
  ],
  pairs: [
    () => (at) => `R${at}`,
    (river) => {
      const between = pick([' ', ' -> ', ' -- ']);
      return {
        file: shuffled(river.slice(1))
          .map(({ id, below }) => `${id}${between}${below.id}${sometimes(' # checked')}\n`)
          .join(''),
      };
    },
  ],
  brackets: [
    anyIds,
    (river) => ({ file: json(shuffled(river.slice(1)).map(({ id, below }) => shuffled([id, below.id]))) }),
  ],
  "the judge's text": [
    () => NUMBERS,
    (river) => {
      const lines = [[river.length, 3], [4, 5, 6], river.map(({ litres }) => litres), ...segmentLines(river)];
      return {
        hasLitres: true,
        file: lines.map((line) => `${line.join(' ')}${sometimes(' // 1 2')}\n`).join(''),
      };
    },
  ],
  "a contest's text": [
    () => NUMBERS,
    (river) => {
      const [place, kind, countIsAbove] = [pick(['none', 'first', 'last']), pick([[], ['A'], [7]]), maybe()];
      const queries = Array.from({ length: random(6) }, () => [pick(river).id, pick(river).id, ...kind]);
      const count = (isHere) => (isHere && queries.length > 0 ? [queries.length] : []);
      const orders = (here) => (place === here ? river.map(({ litres }) => litres) : []);
      const letters = [sometimes(river.map(() => pick('AB')).join(''))];
      const lines = [
        [river.length, ...count(countIsAbove)],
        letters,
        orders('first'),
        ...segmentLines(river),
        orders('last'),
        count(!countIsAbove),
        ...queries,
      ];
      return { hasLitres: place !== 'none', file: lines.map((line) => line.join(' ')).join('\n') };
    },
  ],
};

function segmentLines(river) {
  return shuffled(river.slice(1)).map(({ id, below }) => shuffled([id, below.id]));
}

/** The points with their litres and neighbours, in a form that depends neither on their order nor on their ids. */
function shapeOf(downstream, litres) {
  const neighbours = litres.map(() => []);
  downstream.forEach(
    (below, point) => below >= 0 && neighbours[below].push(point) && neighbours[point].push(below),
  );
  const from = (point, last?) =>
    `${litres[point]}(${neighbours[point]
      .filter((next) => next !== last)
      .map((next) => from(next, point))
      .sort()})`;
  const leaves = litres.flatMap((_, point) => (neighbours[point].length < 2 ? [from(point)] : []));
  return [litres.length, leaves.sort()[0]];
}

test.each(Object.keys(WRITERS))('%s gives the river or a refusal, and mostly the river', async (format) => {
  const [chooseIds, write] = WRITERS[format];
  let readCount = 0;
  for (let seed = 1; seed <= RUNS; seed++) {
    random = seededRandom(seed);
    const river = randomRiver(chooseIds());
    const { file, hasLitres } = write(river);
    const { text } = (await unpackFile(Buffer.from(file))).value;
    const { network } = readInput(text);
    if (!network) continue;
    readCount++;
    const wanted = shapeOf(
      river.map(({ below }) => river.indexOf(below)),
      river.map(({ litres }) => (hasLitres ? litres : 1)),
    );
    expect(shapeOf(network.downstream, texts(network.orders)), `seed ${seed}:\n${text}`).toEqual(wanted);
  }
  expect(readCount / RUNS).toBeGreaterThan(0.9);
});
