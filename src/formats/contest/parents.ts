import { NONE } from '../../network/network';
import { findCircle } from '../../network/topology';
import type { Numbers } from '../judge/numbers';
import { type Notice, refuse, sampleOf } from '../problems';

/** N, then each point's parent. With N − 1 parents the first point is the mouth. */
export function readParents(numbers: Numbers, points: number, notices: Notice[]): Int32Array {
  const listed = numbers.count - 1;
  const parents = Array.from({ length: listed }, (_, at) =>
    Number.isNaN(numbers.whole[at + 1]) && /^[-−–]1$/.test(numbers.wordAt(at + 1))
      ? NONE
      : numbers.wholeAt(at + 1, 'point'),
  );
  // Points count from 0 if some parent is 0, unless that 0 marks the mouth. The other base is tried as well.
  const likeliest = parents.includes(0) && (listed < points || parents.includes(NONE)) ? 0 : 1;
  const first = [likeliest, 1 - likeliest].find((base) => isOneTree(parents, points, base)) ?? likeliest;
  const downstream = linked(parents, points, first);
  const stray = downstream.findIndex((below) => below >= points);
  const indexOf = (point: number): number => point - (points - listed) + 1;
  if (stray >= 0)
    refuse({ kind: 'pointRange', first, last: first + points - 1, ...numbers.quote(indexOf(stray)) });
  const circle = findCircle(downstream);
  if (circle) {
    const place = numbers.placeOf(indexOf(circle[0]));
    refuse({ kind: 'savedCircle', points: sampleOf(circle.map((point) => point + first)), place });
  }

  const mouths = downstream.filter((below) => below === NONE).length;
  if (mouths > 1)
    notices.push({ kind: 'pieces', count: mouths, id: String(downstream.lastIndexOf(NONE) + first) });
  if (first === 0) notices.push({ kind: 'numberedFromZero' });
  return downstream;
}

/** The downstream array if points count from `first`. A parent that is out of range becomes `points`. */
function linked(parents: number[], points: number, first: number): Int32Array {
  const unlisted = points - parents.length;
  return new Int32Array(points).map((_, point) => {
    if (point < unlisted) return NONE;
    const below = parents[point - unlisted] - first;
    if (unlisted === 0 && (below < 0 || below === point)) return NONE;
    return below < 0 ? points : Math.min(below, points);
  });
}

function isOneTree(parents: number[], points: number, first: number): boolean {
  const downstream = linked(parents, points, first);
  const hasOneMouth = downstream.indexOf(NONE) === downstream.lastIndexOf(NONE);
  return hasOneMouth && !downstream.includes(points) && !findCircle(downstream);
}
