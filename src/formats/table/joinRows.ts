import { NONE } from '../../network/network';
import { findCircle, mouthsOf, topologyOf } from '../../network/topology';
import { type Notice, excerpt, excerptsOf, refuse } from '../problems';
import type { LinkCells } from './cells';
import { RowIndex, isMouthMark, opensWithDigit } from './rowIndex';
import { nearestId } from './typos';

// A downstream cell that names no row may mark a mouth, lead out of the mapped region, or be a typo that silently
// splits the river. All are read as mouths, and the notices say which of them look like typos.

/** More than a notice usually lists, since any one of these ids may be the typo. */
const LISTED_UNKNOWN_IDS = 50;
/** How many unknown ids are checked for a typo. Each check reads the whole table. */
const MOST_SUSPECTS = 5;
/** With more unknown ids than this, the table is taken to be cut out of a larger region. */
const MOST_TYPOS = 20;

/** Joins each row to the one that its downstream cell names. A row that names itself is a mouth. */
export function joinRows(written: LinkCells, corrections: [string, string][], notices: Notice[]): Int32Array {
  const { ids, lines } = written;
  const index = new RowIndex(ids);
  if (index.repeat) refuseRepeat(written, index.repeat);
  const below = corrected(written, corrections, notices);
  const named = index.rowsNamedBy(below);
  const downstream = named.map((next, row) => (next === row ? NONE : next));
  const circle = findCircle(downstream);
  if (circle) {
    const place = { line: lines[circle[0]] };
    refuse({ kind: 'circle', ids: excerptsOf(circle.map((row) => ids[row])), place });
  }

  const mouths = mouthsOf(downstream);
  const strays = Array.from(mouths).filter((row) => named[row] === NONE && !isMouthMark(below[row]));
  const isJoined = mouths.length < ids.length || ids.length === 1;
  if (!isJoined && strays.length > 0)
    refuse({ kind: 'nothingLinks', example: excerpt(below[strays[0]]), place: { line: lines[strays[0]] } });

  const loose = below.filter(
    (id, row) => named[row] !== NONE && !opensWithDigit(id) && id !== ids[named[row]],
  );
  if (loose.length > 0) notices.push({ kind: 'looseIds', ids: excerptsOf([...new Set(loose)]) });
  notices.push(...strayNotices({ ids, below, lines }, downstream, strays), ...basinNotices(downstream, ids));
  return downstream;
}

function refuseRepeat({ ids, below, lines }: LinkCells, [row, earlier]: [number, number]): never {
  const common = { id: excerpt(ids[row]), firstLine: lines[earlier], place: { line: lines[row] } };
  const flowsTwoWays =
    below[row] !== below[earlier] && [row, earlier].every((each) => !isMouthMark(below[each]));
  return refuse({ kind: flowsTwoWays ? 'flowsTwoWays' : 'repeatedId', ...common });
}

function corrected({ ids, below }: LinkCells, corrections: [string, string][], notices: Notice[]): string[] {
  // The text may have changed since the user made a correction, so only those that still fit are applied.
  const due = corrections.filter(
    ([from, to]) => below.includes(from) && !ids.includes(from) && ids.includes(to),
  );
  for (const [from, to] of due)
    notices.push({ kind: 'corrected', written: excerpt(from), meant: excerpt(to) });
  const meant = new Map(due);
  return due.length > 0 ? below.map((id) => meant.get(id) ?? id) : below;
}

/** `strays` are the rows whose downstream cell names no row. In a table of one basin, that is just its outlet. */
function strayNotices({ ids, below, lines }: LinkCells, downstream: Int32Array, strays: number[]): Notice[] {
  if (strays.length === 0) return [];
  const basins = mouthsOf(downstream).length;
  const firstRows = [...new Map(strays.toReversed().map((row) => [below[row], row])).values()].sort(
    (a, b) => a - b,
  );
  const hasPlainMouth = strays.length < basins;
  const suspects = basins === 1 || firstRows.length > MOST_TYPOS ? [] : firstRows.slice(0, MOST_SUSPECTS);
  const typos = suspects.flatMap((row): Notice[] => {
    const meant = nearestId(ids, downstream, row, below[row]);
    // Among numbers some id is always similar, so there it is a typo only if another row marks a mouth properly.
    const isLikely = hasPlainMouth || (meant !== undefined && !/^\d+$/.test(meant));
    return isLikely ? [{ kind: 'likelyTypo', written: below[row], meant, line: lines[row] }] : [];
  });
  const isTypo = (id: string): boolean => typos.some((typo) => 'written' in typo && typo.written === id);
  const others = firstRows.map((row) => below[row]).filter((id) => !isTypo(id));
  const kind = basins === 1 ? 'outlet' : 'unknownDownstream';
  return others.length > 0 ? [...typos, { kind, ids: excerptsOf(others, LISTED_UNKNOWN_IDS) }] : typos;
}

function basinNotices(downstream: Int32Array, ids: string[]): Notice[] {
  const { traversal, basinCount, childStart } = topologyOf(downstream);
  if (basinCount === 1) return [];
  const loneRows = traversal
    .subarray(0, basinCount)
    .filter((_, basin) => childStart[basin] === childStart[basin + 1]);
  const lone: Notice = { kind: 'lonePoints', ids: excerptsOf(Array.from(loneRows, (row) => ids[row])) };
  return [{ kind: 'basins', count: basinCount }, ...(loneRows.length > 0 ? [lone] : [])];
}
