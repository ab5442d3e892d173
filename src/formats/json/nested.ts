import { excerpt, refuse } from '../problems';
import { isHeader, recogniseEnds } from '../table/columns';
import type { TableShape } from '../table/shape';
import { type Json, type JsonObject, isJsonObject, isRows } from './parse';
import { tableOfObjects } from './rows';

const NAME_KEYS = ['name', 'label', 'title', 'id'];

/**
 * The key under which these objects hold their tributaries, if they do. Any list of objects could be mere details, so
 * its objects must have such a list too, or else be the leaves of a star.
 */
export function childrenKey(objects: JsonObject[]): string | undefined {
  const found = new Set<string>();
  for (const object of objects) {
    for (const key in object) {
      const children = object[key];
      if (!isRows(children)) continue;
      if (key === 'children') return key;
      const goesOn = children.some((child) => Array.isArray(child[key]));
      if (goesOn || (objects.length === 1 && isStar(object, key, children))) found.add(key);
    }
  }
  return found.size > 1 ? refuse({ kind: 'unknownJson' }) : [...found].at(0);
}

/** Whether the children have just the keys of the object that holds them, and none that would join them as rows. */
function isStar(object: JsonObject, key: string, children: JsonObject[]): boolean {
  const keysOf = (each: JsonObject): string[] =>
    Object.keys(each)
      .filter((other) => other !== key)
      .sort();
  const own = keysOf(object);
  return (
    children.every((child) => keysOf(child).join() === own.join()) &&
    !isHeader(own, {}) &&
    !recogniseEnds(own)
  );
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
