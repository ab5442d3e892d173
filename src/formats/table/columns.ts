import { foldText } from '../../network/find';
import { type ColumnRole, excerpt } from '../problems';
import type { ReadOptions } from '../reading';

/** What a column holds. The last four are for the tables that we write, where the "menu" is the list of beers. */
export type Role = ColumnRole | 'pin' | 'menuBeer' | 'menuPrice' | 'menuName';
/** For each role, the column that has it, from 0. */
export type ColumnIndexes = Partial<Record<Role, number>>;
/** The indexes of the id column and the downstream column, which say which row flows into which. */
export type Pair = Record<'id' | 'downstream', number>;

const NAME = ['name', 'nazev', 'jmeno', 'town', 'ort', 'restaurant', 'restaurace'];

/** Usual headers of the id column, each with those of its downstream column. The most specific come first. */
const PAIRS: [ids: string[], downstreams: string[]][] = [
  [['hyrivid', 'hybasid'], ['nextdown']],
  [['comid'], ['tocomid', 'nextdownid']],
  [['hydroseq'], ['dnhydroseq']],
  [['link'], ['to']],
  [['hydroid'], ['nextdownid']],
  [['subid'], ['maindown']],
  [['linkno'], ['dslinkno']],
  [
    ['id', ...NAME, 'point', 'bod'],
    [
      'downstream',
      'downstreamid',
      'parent',
      'parentid',
      'nextdown',
      'nextdownid',
      'toid',
      'poproudu',
      'rodic',
    ],
  ],
];

/** Usual headers for the two ends of a segment. Where the words imply a direction, the upstream end is first. */
const ENDS: [uppers: string[], lowers: string[]][] = [
  [
    ['child', 'childid', 'potomek'],
    ['parent', 'parentid', 'rodic'],
  ],
  [
    ['from', 'fromnode', 'fromid', 'fnode', 'fromcomid', 'von', 'odkud'],
    ['to', 'tonode', 'toid', 'tnode', 'tocomid', 'nach', 'kam'],
  ],
  [
    ['source', 'sourceid', 'src'],
    ['target', 'targetid', 'dst', 'dest', 'destination'],
  ],
  [['upstream'], ['downstream']],
  [
    ['u', 'node1'],
    ['v', 'node2'],
  ],
];

/** `order` is not among them: in hydrology it is the stream order. */
const LITRES = ['litres', 'liters', 'litre', 'liter', 'litry', 'litru'];
const AXES: [easts: string[], norths: string[]][] = [
  [
    ['lon', 'long', 'lng', 'longitude'],
    ['lat', 'latitude'],
  ],
  [
    ['x', 'easting'],
    ['y', 'northing'],
  ],
];

/** "Next_Down" and "Litres (l)" become "nextdown" and "litres". */
export function columnKey(name: string): string {
  return foldText(name).replace(/[([].*|[^\p{L}\p{N}]/gu, '');
}

/** Words that usually head the joining columns, but are too vague to say which columns those are. */
const HEADINGS =
  /^(role|position|post|title|employee|member|reach|manager|boss|supervisor|captain|reportsto)$/;

export function isUsualHeading(name = ''): boolean {
  return HEADINGS.test(columnKey(name)) || PAIRS.flat(2).includes(columnKey(name));
}

function findColumn(keys: string[], names: string[]): number | undefined {
  return names.map((name) => keys.indexOf(name)).find((column) => column >= 0);
}

function findPair(keys: string[], pairs: [string[], string[]][]): (number | undefined)[] {
  const found = pairs.map((pair) => pair.map((names) => findColumn(keys, names)));
  return found.find((pair) => !pair.includes(undefined)) ?? [];
}

export function recogniseColumns(header: string[]): ColumnIndexes {
  const keys = header.map(columnKey);
  const [id, downstream] = findPair(keys, PAIRS);
  const [east, north] = findPair(keys, AXES);
  const menuPrice = findColumn(keys, ['menuprice']);
  const menu = {
    menuPrice,
    menuBeer: findColumn(keys, ['menubeer']),
    menuName: findColumn(keys, ['menuname']),
    pin: findColumn(keys, ['pinned']),
  };
  const columns = {
    id,
    downstream,
    litres: findColumn(keys, LITRES),
    name: findColumn(keys, NAME),
    east,
    north,
  };
  return menuPrice === undefined ? columns : { ...columns, ...menu };
}

/** The id and downstream columns, each by any of its usual names, even if the two names are from different pairs. */
export function recogniseSeparately(header: string[]): (number | undefined)[] {
  const keys = header.map(columnKey);
  return [0, 1].map((side) =>
    findColumn(
      keys,
      PAIRS.flatMap((pair) => pair[side]),
    ),
  );
}

/** The columns of a table in which a row is a segment, if the header names them. */
export function recogniseEnds(header: string[]): Partial<Pair> | undefined {
  const [id, downstream] = findPair(header.map(columnKey), ENDS);
  return id === undefined ? undefined : { id, downstream };
}

/** Whether a row names the id and the point downstream, by the usual names or by the user's. */
export function isHeader(cells: string[], options: ReadOptions): boolean {
  const keys = cells.map(columnKey);
  const named = [options.columns?.id, options.columns?.downstream].filter(
    (name) => name && !/^\d+$/.test(name),
  );
  return findPair(keys, PAIRS).length > 0 || named.some((name) => keys.includes(columnKey(name ?? '')));
}

export function isPlanar(header: string[] | undefined, columns: ColumnIndexes): boolean {
  return AXES[1][0].includes(columnKey(header?.[columns.east ?? -1] ?? ''));
}

export function columnLabel(header: string[] | undefined, column: number): string {
  return header?.[column] ? excerpt(header[column]) : String(column + 1);
}
