import type { DrawList } from '../culling/drawList';
import type { Spot } from '../geometry/boxes';
import { spotAlong } from '../geometry/curves';

/** A signpost stays this far from the view's edges, and so clear of the controls at the top and the bottom. */
const INSET = { x: 16, y: 60 };

/** Where the segment from a point in sight to one out of sight leaves the view, and which way it goes. */
export function signpostTo(list: DrawList, from: number, to: number): (Spot & { arrow: string }) | undefined {
  const { downstream } = list.scene.layout;
  const { width, height } = list.viewport;
  const isWithin = ({ x, y }: Spot): boolean =>
    x > INSET.x && x < width - INSET.x && y > INSET.y && y < height - INSET.y;
  const runsDown = downstream[from] === to;
  if (!runsDown && downstream[to] !== from) return undefined;
  const curve = list.curveOf(runsDown ? from : to);
  // A binary search along the curve, which starts at its upstream end.
  let [inside, outside] = runsDown ? [0, 1] : [1, 0];
  for (let halving = 0; halving < 40; halving++) {
    const middle = (inside + outside) / 2;
    if (isWithin(spotAlong(curve, middle))) inside = middle;
    else outside = middle;
  }
  const { x, y } = spotAlong(curve, inside);
  const isAtSide = x < INSET.x + 1 || x > width - INSET.x - 1;
  return { x, y, arrow: isAtSide ? (x < width / 2 ? '←' : '→') : y < height / 2 ? '↑' : '↓' };
}
