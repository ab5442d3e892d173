import { distance } from 'fastest-levenshtein';
import { branchOf } from '../../network/topology';

/** People do not type longer ids, and comparing them takes time. */
const LONGEST_ID = 100;

/** The id that a downstream cell most likely meant, if only one is nearest. None upstream of its row can be meant. */
export function nearestId(
  ids: string[],
  downstream: Int32Array,
  row: number,
  written: string,
): string | undefined {
  if (written.length > LONGEST_ID) return undefined;
  const wanted = written.toLowerCase();
  const isUpstream = branchOf(downstream, row);
  let [least, nearest] = [written.length <= 4 ? 1 : written.length <= 10 ? 2 : 3, [] as string[]];
  ids.forEach((id, other) => {
    if (isUpstream[other] || Math.abs(id.length - written.length) > least) return;
    const gap = isSwapOf(wanted, id.toLowerCase()) ? 1 : distance(wanted, id.toLowerCase());
    // At most half of the characters may differ, since a short id is within an edit or two of any other.
    if (gap > least || 2 * gap > written.length) return;
    if (gap < least) [least, nearest] = [gap, []];
    nearest.push(id);
  });
  return nearest.length === 1 ? nearest[0] : undefined;
}

/** Whether two neighbouring characters are swapped. That is one typo, though the edit distance counts two. */
function isSwapOf(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (
    a.length === b.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
  );
}
