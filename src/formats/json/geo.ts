import type { Notice } from '../problems';
import { columnKey, columnLabel, recogniseColumns, recogniseSeparately } from '../table/columns';
import { guessPairs } from '../table/guess';
import type { TableShape } from '../table/shape';
import { type JsonObject, isJsonObject } from './parse';
import { cellOf, tableOfObjects } from './rows';

/** A feature is a row of its properties, with its place in two more columns. Esri's JSON calls them attributes. */
export function tableOfFeatures(features: JsonObject[], notices: Notice[], lines?: number[]): TableShape {
  const own = features.map(({ properties, attributes }) => [properties, attributes].find(isJsonObject) ?? {});
  const withIds = (key: string): JsonObject[] =>
    features.map(({ id }, row) => (id === undefined ? own[row] : { [key]: id, ...own[row] }));
  // A feature's id is often just its place in the file, so it goes by "id" only if no property links better.
  const apart = withIds('feature id');
  const objects = hasBetterIds(tableOfObjects(apart), notices) ? apart : withIds('id');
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

/** The features' own ids are the table's first column, and so win a tie. */
function hasBetterIds(table: TableShape, notices: Notice[]): boolean {
  const { header = [] } = table;
  const [, downstream] = recogniseSeparately(header);
  if (header.map(columnKey).includes('id')) return true;
  if (header[0] !== 'feature id' || downstream === undefined) return false;
  const [best, rival] = guessPairs(table, { downstream, litres: recogniseColumns(header).litres });
  if (best?.id === 0 && rival) notices.push({ kind: 'otherIds', column: columnLabel(header, rival.id) });
  return best?.id > 0;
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
