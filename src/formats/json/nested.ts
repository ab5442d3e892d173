import { excerpt, refuse } from '../problems';
import type { TableShape } from '../table/shape';
import { type Json, type JsonObject, isJsonObject, isRows } from './parse';
import { tableOfObjects } from './rows';

const NAME_KEYS = ['name', 'label', 'title', 'id'];

/** The keys that may hold tributaries. A list could be mere details, so any key but `children` must recur in it. */
export function nestingKeys(objects: JsonObject[]): string[] {
  const nests = (key: string, children: unknown): boolean =>
    isRows(children) && (key === 'children' || children.some((child) => Array.isArray(child[key])));
  return [...new Set(objects.flatMap((each) => Object.keys(each).filter((key) => nests(key, each[key]))))];
}

/** Objects with their tributaries under `key`, as d3-hierarchy takes them. Points are numbered in the text's order. */
export function tableOfNested(
  mouths: JsonObject[],
  key: string,
  mouthLines: number[],
  json: Json,
): TableShape {
  const childLines = json.linesUnder(key);
  const objects: JsonObject[] = [];
  const below: string[] = [];
  const lines: number[] = [];
  const pending = mouths.map((object) => ({ object, parent: '' })).reverse();
  let [mouth, child] = [0, 0];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const parent = String(objects.push(next.object));
    below.push(next.parent);
    const line = (next.parent ? childLines[child++] : mouthLines[mouth++]) ?? 1;
    lines.push(line);
    // d3's collapsible trees move a folded branch to `_children`.
    const children: unknown = next.object[key] ?? next.object[`_${key}`] ?? [];
    if (!Array.isArray(children) || !children.every(isJsonObject))
      refuse({ kind: 'badChildren', key: excerpt(key), place: { line } });
    for (const object of children.toReversed()) pending.push({ object, parent });
  }
  const table = tableOfObjects(objects, lines, {
    header: ['#', '# downstream'],
    cellsOf: (row) => [String(row + 1), below[row]],
  });
  const name = NAME_KEYS.map((each) => table.header?.indexOf(each) ?? -1).find((column) => column >= 0);
  return { ...table, blankIsZero: true, known: { id: table.width - 2, downstream: table.width - 1, name } };
}
