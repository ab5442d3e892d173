import { NONE } from '../../network/network';
import { findCircle, topologyOf } from '../../network/topology';
import { type Notice, excerpt, excerptsOf, refuse } from '../problems';

/** More than of other things, since any one of them may be the typo. */
const LISTED_UNKNOWN_IDS = 50;

/** What spreadsheets, R, pandas and databases write for an empty cell. */
export function isBlank(cell: string): boolean {
  return cell === '' || /^(na|n\/a|#n\/a|<na>|nan|null|none|\\n|[-–—])$/i.test(cell);
}

/** Forgives letter case, and the "2.0" and "1e+05" that pandas and R make of whole numbers. */
function looseKey(id: string): string {
  if (/^\d+[.,]0+$/.test(id)) return looseKey(id.replace(/[.,]0+$/, ''));
  if (/^\d(\.\d+)?e\+?\d{1,2}$/i.test(id)) return String(Number(id));
  return /^\d+$/.test(id) ? id.replace(/^0+(?=\d)/, '') : id.toLowerCase();
}

/** Finds rows by id: exactly, or else loosely where only one row fits. */
class RowIndex {
  readonly looseWords = new Set<string>();
  private readonly exact = new Map<string, number>();
  private loose?: Map<string, number>;

  constructor(
    private readonly ids: string[],
    lines: number[],
  ) {
    ids.forEach((id, row) => {
      const earlier = this.exact.get(id);
      if (earlier === undefined) this.exact.set(id, row);
      else
        refuse({
          kind: 'repeatedId',
          id: excerpt(id),
          firstLine: lines[earlier],
          place: { line: lines[row] },
        });
    });
  }

  find(id: string): number {
    const exact = this.exact.get(id);
    if (exact !== undefined || isBlank(id)) return exact ?? NONE;
    // Most ids are their own loose key, and the exact map has those already.
    this.loose ??= this.ids.reduce((loose, other, row) => {
      const key = looseKey(other);
      return key === other ? loose : loose.set(key, loose.has(key) || this.exact.has(key) ? NONE : row);
    }, new Map<string, number>());
    const row = this.loose.get(looseKey(id)) ?? this.exact.get(looseKey(id)) ?? NONE;
    if (row !== NONE && !/^\d/.test(id)) this.looseWords.add(id);
    return row;
  }
}

/** Joins each row to the one that its downstream cell names. */
export function linkRows(ids: string[], below: string[], lines: number[], notices: Notice[]): Int32Array {
  const index = new RowIndex(ids, lines);
  const unknown = new Set<string>();
  const downstream = Int32Array.from(below, (id) => {
    const row = index.find(id);
    if (row === NONE && !isBlank(id)) unknown.add(id);
    return row;
  });
  const circle = findCircle(downstream);
  if (circle) {
    refuse({
      kind: 'circle',
      ids: excerptsOf(circle.map((row) => ids[row])),
      place: { line: lines[circle[0]] },
    });
  }

  if (index.looseWords.size > 0) notices.push({ kind: 'looseIds', ids: excerptsOf([...index.looseWords]) });
  if (unknown.size > 0)
    notices.push({ kind: 'unknownDownstream', ids: excerptsOf([...unknown], LISTED_UNKNOWN_IDS) });
  const { traversal, basinCount, childStart } = topologyOf(downstream);
  if (basinCount === 1) return downstream;
  notices.push({ kind: 'basins', count: basinCount });
  const loneRows = traversal
    .subarray(0, basinCount)
    .filter((_, basin) => childStart[basin] === childStart[basin + 1]);
  const lone = Array.from(loneRows, (row) => ids[row]);
  if (lone.length > 0) notices.push({ kind: 'lonePoints', ids: excerptsOf(lone) });
  return downstream;
}
