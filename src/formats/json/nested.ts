import { refuse } from '../problems';
import type { TableShape } from '../table/shape';
import { type Json, type JsonObject, isJsonObject } from './parse';
import { tableOfObjects } from './rows';

const NAME_KEYS = ['name', 'label', 'title', 'id'];

/** Objects with their tributaries in `children`, as d3-hierarchy takes them. Points are numbered in the text's order. */
export function tableOfNested(mouths: JsonObject[], mouthLines: number[], all: Json['lines']): TableShape {
  const childLines = all.get('children') ?? [];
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
    const children: unknown = next.object.children ?? next.object._children ?? [];
    if (!Array.isArray(children) || !children.every(isJsonObject))
      refuse({ kind: 'badChildren', place: { line } });
    for (const object of children.toReversed()) pending.push({ object, parent });
  }
  const table = tableOfObjects(objects, lines, {
    header: ['#', '# downstream'],
    cellsOf: (row) => [String(row + 1), below[row]],
  });
  const name = NAME_KEYS.map((key) => table.header?.indexOf(key) ?? -1).find((column) => column >= 0);
  return { ...table, blankIsZero: true, known: { id: table.width - 2, downstream: table.width - 1, name } };
}
