import { distance } from 'fastest-levenshtein';
import { branchOf } from '../../network/topology';

/** Longer ids are no names that people type, and comparing them takes time. */
const LONGEST_ID = 100;

/** The one id that a downstream cell most likely meant. None upstream of its row will do, as that makes a circle. */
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
    // A short id is within a letter or two of any other.
    if (gap > least || 2 * gap > written.length) return;
    if (gap < least) [least, nearest] = [gap, []];
    nearest.push(id);
  });
  return nearest.length === 1 ? nearest[0] : undefined;
}

/** Two neighbouring characters the wrong way round are one slip, though two edits. */
function isSwapOf(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (
    a.length === b.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
  );
}
