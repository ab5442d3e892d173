import { columnKey, recogniseSeparately } from '../table/columns';
import { guessPairs } from '../table/guess';
import type { TableShape } from '../table/shape';
import { type JsonObject, isJsonObject } from './parse';
import { cellOf, tableOfObjects } from './rows';

/** A feature is a row of its properties, with its place in two more columns. Esri's JSON calls them attributes. */
export function tableOfFeatures(features: JsonObject[], lines: number[] | undefined): TableShape {
  const own = features.map(({ properties, attributes }) => [properties, attributes].find(isJsonObject) ?? {});
  // A feature's id is often just its place in the file, so it goes by "id" only if the properties need one.
  const idKey =
    features.some(({ id }) => id !== undefined) && haveOwnIds(tableOfObjects(own)) ? 'feature id' : 'id';
  const objects = features.map(({ id }, row) => (id === undefined ? own[row] : { [idKey]: id, ...own[row] }));
  const places = features.map(({ geometry }) => (isJsonObject(geometry) ? placeOf(geometry) : undefined));
  if (!places.some(Boolean)) return tableOfObjects(objects, lines);
  // The standard demands degrees, but older files are in any projection.
  const isPlanar = places.some((place) => place && (Math.abs(place[0]) > 360 || Math.abs(place[1]) > 90));
  const table = tableOfObjects(objects, lines, {
    header: isPlanar ? ['x (geometry)', 'y (geometry)'] : ['lon (geometry)', 'lat (geometry)'],
    cellsOf: (row) => places[row]?.map((value) => cellOf(value)) ?? ['', ''],
  });
  return { ...table, known: { east: table.width - 2, north: table.width - 1 } };
}

function haveOwnIds(table: TableShape): boolean {
  const [, downstream] = recogniseSeparately(table.header ?? []);
  if (table.header?.map(columnKey).includes('id')) return true;
  return downstream !== undefined && guessPairs(table, { downstream }).length > 0;
}

const isPosition = (value: unknown): value is number[] =>
  Array.isArray(value) && typeof value[0] === 'number' && typeof value[1] === 'number';

/** A line is placed at its start, so that joining the points retraces the river. An area is placed at its middle. */
function placeOf({ type, coordinates, paths, x, y }: JsonObject): number[] | undefined {
  let positions: unknown = [coordinates ?? paths ?? [x, y]];
  while (Array.isArray(positions) && Array.isArray(positions[0]) && !isPosition(positions[0]))
    positions = positions[0];
  const all = Array.isArray(positions) ? positions.filter(isPosition) : [];
  const used = typeof type === 'string' && type.endsWith('Polygon') ? all : all.slice(0, 1);
  return used.length === 0
    ? undefined
    : [0, 1].map((axis) => used.reduce((sum, position) => sum + position[axis], 0) / used.length);
}
