import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';
import { en } from '../../src/messages/en';
import { describeProblem } from '../../src/messages/messages';
import { EXAMPLE, PAIRS, PARENTS, TOWNS, segmentsIn } from '../support/forms';
import { read, refusalOf, texts } from '../support/networks';

const json = (value) => JSON.stringify(value, null, 1);
const ROWS = PARENTS.map((parent, index) => ({ id: index + 1, parent: parent || null }));
const nested = (point) => ({
  name: TOWNS[point],
  children: ROWS.filter(({ parent }) => parent === point).map(({ id }) => nested(id)),
});
const collection = (geometryOf, rows = ROWS) => ({
  type: 'FeatureCollection',
  features: rows.map((properties, index) => ({ type: 'Feature', properties, geometry: geometryOf(index) })),
});
const placesOf = ({ coordinates: { east, north, planar } }) => [east[1], north[1], planar];

test.each([
  ['rows', ROWS],
  [
    'rows under a key, the mouth with no parent',
    { count: 8, data: ROWS.map(({ id, parent }) => ({ id, parent: parent ?? undefined })) },
  ],
  [
    'rows with unknown keys',
    ROWS.map(({ id, parent }) => ({ town: TOWNS[id], into: TOWNS[parent ?? 0], tags: [] })),
  ],
  ['rows of segments', PAIRS.map(([source, target]) => ({ source, target }))],
  ['nested objects', nested(1)],
  ['nested objects in a list', [nested(1)]],
  [
    'nodes and links',
    {
      nodes: TOWNS.slice(1).map((id) => ({ id })),
      links: PAIRS.map(([a, b]) => ({ source: TOWNS[a], target: TOWNS[b] })),
    },
  ],
  [
    'links that count their nodes',
    {
      nodes: TOWNS.slice(1).map((name) => ({ name })),
      edges: PAIRS.map(([a, b]) => ({ source: a - 1, target: b - 1 })),
    },
  ],
  ['GeoJSON', collection(() => null)],
])('reads %s', (_, value) =>
  expect([readInput(json(value)).format, segmentsIn(json(value))]).toEqual(['json', EXAMPLE]),
);

test.each([
  [{ type: 'Point', coordinates: [10.125, 48, 500] }, [10.125, 48, false]],
  [
    {
      type: 'MultiLineString',
      coordinates: [
        [
          [10, 48],
          [11, 49],
        ],
      ],
    },
    [10, 48, false],
  ],
  [
    {
      type: 'Polygon',
      coordinates: [
        [
          [0, 0],
          [2, 0],
          [2, 4],
          [0, 4],
        ],
      ],
    },
    [1, 2, false],
  ],
  [
    {
      type: 'LineString',
      coordinates: [
        [123.456, 5_400_000],
        [0, 0],
      ],
    },
    [123.456, 5_400_000, true],
  ],
])('a feature stands where its geometry is: %j', (geometry, place) => {
  const rows = ROWS.map((row) => ({ ...row, lon: 1, lat: 1 }));
  expect(placesOf(read(json(collection(() => geometry, rows))))).toEqual(place);
});

test("a nested object's value becomes its litres only when chosen, and is 0 where it has none", () => {
  const text = json({ name: 'Total', id: 'x', children: [{ name: '# b', value: 1.234, parent: 9 }] });
  expect([read(text).pointNames, texts(read(text).orders)]).toEqual([
    ['Total', '# b'],
    ['1', '1'],
  ]);
  expect(texts(read(text, { columns: { litres: 'value' } }).orders)).toEqual(['0', '1.234']);
});

test('nodes bring their litres, and one without a link is kept', () => {
  const nodes = ['a', 'b', 'c', 'd', 'e'].map((id, litres) => ({ id, litres }));
  const links = ['ba', 'ca', 'cd'].map(([source, target]) => ({ source, target }));
  expect(texts(read(json({ nodes, links })).orders)).toEqual(['0', '1', '2', '3', '4']);
});

test.each(
  [
    [
      '[\n{"id": 1, "parent": null},\n{"id": 1, "parent": null}\n]',
      /line 3: The id “1” is already used on line 2/,
    ],
    [
      '{"litres": 1, "children": [\n{"litres": 1, "children": [\n{"litres": 1}]},\n{"litres": "x"}]}',
      /line 4: .*“x”/,
    ],
    ['{"children": [\n{"children": [7]}]}', /line 2: "children" must be/],
    ['[{"id": 1},\n{"id": 2', /line 2: .*not valid/],
    ['{"a": 1}', /holds no tree/],
    [`{"a": ${'['.repeat(2_100_000)}`, /nested deeper/],
    [`[${'{},'.repeat(1_000_001)}`, /1,000,000/],
    [`{"a": [${','.repeat(20_000_001)}`, /20,000,000 values/],
  ].map((row, index) => [index, ...row]),
)('refuses %i', (_, text, message) => expect(refusalOf(text)).toMatch(message));

test('objects may be nested under any one key, but a list of details is no tributary', () => {
  for (const value of [nested(1), [nested(1)], { tree: nested(1) }])
    expect(segmentsIn(json(value).replaceAll('children', 'reports'))).toEqual(EXAMPLE);
  expect(readInput('{"name":"a","tags":[{"name":"b"}]}').problem).toBeDefined();
  expect(segmentsIn(json({ id: 'x', rows: ROWS.map((row) => ({ ...row, gauges: [{ id: 9 }] })) }))).toEqual(
    EXAMPLE,
  );
  expect(refusalOf('{"kids": [\n{"kids": [{},\n{"kids": 7}]}]}')).toMatch(/line 3: "kids" must be/);
  expect(refusalOf('{"a":[{"a":[{}]}],"b":[{"b":[{}]}]}')).toContain('under one key');
});

test.each([
  ['beside ID', ({ id, parent }) => ({ id: id - 1, properties: { ID: id, parent } })],
  ['beside ids of another name', ({ id, parent }) => ({ id: id - 1, properties: { reach: id, parent } })],
  ['as the only id', ({ id, parent }) => ({ id, properties: { parent } })],
  ['as the id that is referred to', ({ id, parent }) => ({ id, properties: { id: `x${id}`, parent } })],
])("a feature's id stands apart from its properties, %s", (_, feature) => {
  const features = ROWS.map((row) => ({ type: 'Feature', ...feature(row) }));
  expect([...read(json({ features })).downstream].map((below) => below + 1)).toEqual(PARENTS);
});

test.each([
  ['{"name":"NaN,]",\n"size":NaN,"children":[]}', /line 2: “NaN” cannot stand here in JSON/],
  ['[{"id":1},\n{"id":-Infinity}]', /line 2: “-Infinity”/],
  ["[{'id': 1}]", /line 1: “'id'”/],
  ['[{"id":1},\n{"id":2},\n]', /line 2: .*trailing comma/],
  ['name: a\nchildren:\n  - name: b\n    share: 0.3\n  - name: c\n', /YAML/],
  ['---\n# rivers\n- id: 1\n  parent: 2\n- id: 2\n  parent: 3\n', /YAML/],
  ['Ulm:\n  Hof:\n    Cham:\n', /YAML/],
])('a refusal names what is there: %j', (text, message) =>
  expect(readInput(text).problem && describeProblem(en, readInput(text).problem)).toMatch(message),
);

test.each([
  '[{"id":1,"parent":null,"comments":[{"comments":[{}]}]},{"id":2,"parent":1},{"id":3,"parent":2}]',
  '{"nodes":[{"id":"a","nodes":[]},{"id":"b"},{"id":"c"}],"links":[{"source":"b","target":"a"},{"source":"c","target":"b"}]}',
  '{"name":"x","boss":"me","rows":[{"name":"a","boss":null},{"name":"b","boss":"a"},{"name":"c","boss":"b"}]}',
])('rows that link are not taken for nesting: %s', (text) =>
  expect([...read(text).downstream]).toEqual([-1, 0, 1]),
);

test("a feature's id wins against a property that links as well, with a warning", () => {
  const features = [1, 3, 2, 4].map((rank, at) => ({
    type: 'Feature',
    id: at + 1,
    properties: { rank, downstream: [0, 1, 1, 2][at] },
  }));
  const { network, notices } = readInput(json({ features }));
  expect([...network.downstream]).toEqual([-1, 0, 0, 1]);
  expect(notices).toContainEqual({ kind: 'otherIds', column: 'rank' });
});
