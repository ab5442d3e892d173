import { refuse } from '../problems';
import { recogniseEnds } from '../table/columns';
import type { TableShape } from '../table/shape';
import { tableOfFeatures } from './geo';
import { childrenKey, tableOfNested } from './nested';
import { type JsonObject, type Json, isJsonObject, isRows } from './parse';
import { tableOfObjects } from './rows';

/** Every kind of JSON tree becomes a table, so that its columns are found and chosen like any other's. */
export function tableOfJson(json: Json): TableShape {
  const { value, lines } = json;
  if (isRows(value)) return tableOfList(value, lines.get(''), json);
  if (!isJsonObject(value)) return refuse({ kind: 'unknownJson' });
  const nesting = Array.isArray(value.children) ? 'children' : childrenKey([value]);
  if (nesting !== undefined) return tableOfNested([value], nesting, [1], json);

  const linksKey = ['links', 'edges'].find((key) => isRows(value[key]));
  if (linksKey) return tableOfGraph(value, linksKey, lines);
  const lists = isRows(value.features)
    ? ['features']
    : Object.keys(value).filter((key) => isRows(value[key]));
  if (lists.length === 1) return tableOfList(value[lists[0]] as JsonObject[], lines.get(lists[0]), json);
  const trees = Object.values(value)
    .filter(isJsonObject)
    .filter((tree) => childrenKey([tree]) !== undefined);
  return trees.length === 1 ? tableOfList(trees, [1], json) : refuse({ kind: 'unknownJson' });
}

function tableOfList(objects: JsonObject[], own: number[] | undefined, json: Json): TableShape {
  const nesting = childrenKey(objects);
  if (nesting !== undefined) return tableOfNested(objects, nesting, own ?? [], json);
  const areFeatures = objects.every(({ type, attributes }) => type === 'Feature' || isJsonObject(attributes));
  return areFeatures ? tableOfFeatures(objects, own) : tableOfObjects(objects, own);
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
