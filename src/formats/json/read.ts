import { NONE } from '../../network/network';
import { type Notice, attempt, refuse } from '../problems';
import { recogniseEnds } from '../table/columns';
import { readTable } from '../table/read';
import type { TableShape } from '../table/shape';
import { tableOfFeatures } from './geo';
import { nestingKeys, tableOfNested } from './nested';
import { type JsonObject, type Json, isJsonObject, isRows } from './parse';
import { tableOfObjects } from './rows';

/** Every kind of JSON tree becomes a table, so that its columns are found and chosen like any other's. */
export function tableOfJson(json: Json, notices: Notice[]): TableShape {
  const { value, lines } = json;
  const usual = usualTable(json, notices);
  if (usual?.known?.downstream !== undefined) return usual;
  // Rows may have nested details, so other nesting is tried last: at the top, and then one level down.
  const [own, inner] = [[['', value]], isJsonObject(value) ? Object.entries(value) : []].map((places) =>
    places.flatMap(([place, held]) => {
      const mouths = [held].flat().filter(isJsonObject);
      return nestingKeys(mouths).map((key) => ({ mouths, key, at: lines.get(String(place)) ?? [1] }));
    }),
  );
  const [nested, rival] = own.length > 0 ? own : inner;
  if (usual && (!nested || hasLinkedRows(usual))) return usual;
  if (!nested || rival) refuse({ kind: 'unknownJson' });
  return tableOfNested(nested.mouths, nested.key, nested.at, json);
}

/** Whether the rows join up. A faulty link counts too, since its refusal says more than another reading would. */
function hasLinkedRows(table: TableShape): boolean {
  const { value, problem } = attempt(() => readTable(table, {}, { format: 'json', notices: [] }));
  if (problem) return problem.kind !== 'columnsUnknown' && problem.kind !== 'nothingLinks';
  return value.downstream.some((below) => below !== NONE);
}

function tableOfList(objects: JsonObject[], json: Json, notices: Notice[], own: number[] = []): TableShape {
  if (objects.some(({ children }) => isRows(children))) return tableOfNested(objects, 'children', own, json);
  const areFeatures = objects.every(({ type, attributes }) => type === 'Feature' || isJsonObject(attributes));
  return areFeatures ? tableOfFeatures(objects, notices, own) : tableOfObjects(objects, own);
}

function usualTable(json: Json, notices: Notice[]): TableShape | undefined {
  const { value, lines } = json;
  if (isRows(value)) return tableOfList(value, json, notices, lines.get(''));
  if (!isJsonObject(value)) return undefined;
  if (Array.isArray(value.children)) return tableOfNested([value], 'children', [1], json);

  const holdsRows = (key: string): boolean => isRows(value[key]);
  const linksKey = ['links', 'edges'].find(holdsRows);
  if (linksKey) return tableOfGraph(value, linksKey, lines);
  const [key, other] = isRows(value.features) ? ['features'] : Object.keys(value).filter(holdsRows);
  if (key === undefined || other !== undefined) return undefined;
  return tableOfList(value[key] as JsonObject[], json, notices, lines.get(key));
}

/** `nodes` with `links`, as d3-force and NetworkX write them. A link becomes a row, and a node a row with one end. */
function tableOfGraph(graph: JsonObject, linksKey: string, lines: Json['lines']): TableShape {
  const [nodes, links] = [graph.nodes, graph[linksKey] as JsonObject[]];
  const keys = Object.keys(links[0]);
  const { id, downstream } = recogniseEnds(keys) ?? {};
  if (id === undefined || downstream === undefined || !isRows(nodes))
    return tableOfObjects(links, lines.get(linksKey));
  const [from, to] = [keys[id], keys[downstream]];
  // Links name a node by its id or name, or else by its place in the list.
  const namedBy = ['id', 'key', 'name'].find((key) => nodes.some((node) => node[key] === links[0][from]));
  const nameOf = (end: unknown): unknown => (namedBy || typeof end !== 'number' ? end : end + 1);
  const points = nodes.map((node, index) => {
    const values = Object.entries(node).filter(
      ([key, value]) => typeof value !== 'object' && ![namedBy, 'id', 'source', 'target'].includes(key),
    );
    return { source: namedBy ? node[namedBy] : index + 1, target: null, ...Object.fromEntries(values) };
  });
  const segments = links.map((link) => ({ source: nameOf(link[from]), target: nameOf(link[to]) }));
  const allLines = (lines.get('nodes') ?? []).concat(lines.get(linksKey) ?? []);
  return { ...tableOfObjects((points as JsonObject[]).concat(segments), allLines), blankIsZero: true };
}
