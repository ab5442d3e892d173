import type { Spot } from '../geometry/camera';
import { lastSpotThat } from '../geometry/curves';
import type { DrawList } from '../culling/drawList';

/** Clear of the controls along the top and the foot. */
const INSET = { x: 16, y: 60 };

/** Where the segment from a point in sight to one out of sight leaves the view, and which way it goes. */
export function signpostTo(list: DrawList, from: number, to: number): (Spot & { arrow: string }) | undefined {
  const { downstream } = list.scene.layout;
  const { width, height } = list.viewport;
  const isWithin = ({ x, y }: Spot): boolean =>
    x > INSET.x && x < width - INSET.x && y > INSET.y && y < height - INSET.y;
  const runsDown = downstream[from] === to;
  if (!runsDown && downstream[to] !== from) return undefined;
  const curve = list.curveOf(runsDown ? from : to, new Float64Array(8));
  const { x, y } = lastSpotThat(curve, Number(!runsDown), Number(runsDown), isWithin);
  const isAtSide = x < INSET.x + 1 || x > width - INSET.x - 1;
  return { x, y, arrow: isAtSide ? (x < width / 2 ? '←' : '→') : y < height / 2 ? '↑' : '↓' };
}
