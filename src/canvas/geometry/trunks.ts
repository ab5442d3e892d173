import { type Size, clamp } from './boxes';

// In a close view of a large tree, a segment can be thousands of screens long. Its curve would leave each end
// straight up or down, through the other points of that level, as if it joined them. It is drawn instead as a
// trunk midway between the two levels, with an elbow at whichever end is near the view.

export const trunkLengthFor = ({ height }: Size): number => 1.6 * height;

export function isNearView(y: number, height: number): boolean {
  return y > -0.3 * height && y < 1.3 * height;
}

/** Rewrites a segment's control points to the part of its trunk that can be seen. */
export function makeTrunk(curve: Float64Array, length: number, { height }: Size): void {
  const [x0, y0, , , , , x3, y3] = curve;
  const middle = (x0 + x3) / 2;
  const run = Math.sign(y3 - y0) * length;
  const within = (y: number): number => clamp(-height, y, 2 * height);
  if (isNearView(y0, height)) curve.set([x0, y0, middle, y0, middle, y0, middle, y0 + run]);
  else if (isNearView(y3, height)) curve.set([middle, y3 - run, middle, y3, middle, y3, x3, y3]);
  else curve.set([middle, within(y0), middle, within(y0), middle, within(y3), middle, within(y3)]);
}
