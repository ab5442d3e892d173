import type { Spot } from './camera';

/** The spot at `t`, from 0 to 1, of a cubic curve whose four control points are given as x and y in turn. */
export function spotAlong(controls: ArrayLike<number>, t: number): Spot {
  const s = 1 - t;
  const along = (axis: number): number =>
    s * s * (s * controls[axis] + 3 * t * controls[axis + 2]) +
    t * t * (3 * s * controls[axis + 4] + t * controls[axis + 6]);
  return { x: along(0), y: along(1) };
}

/** Where a curve passes from `inside`, a value of t at which `holds` is true, to `outside`, where it is not. */
export function lastSpotThat(
  controls: ArrayLike<number>,
  inside: number,
  outside: number,
  holds: (spot: Spot) => boolean,
): Spot {
  for (let halving = 0; halving < 40; halving++) {
    const middle = (inside + outside) / 2;
    if (holds(spotAlong(controls, middle))) inside = middle;
    else outside = middle;
  }
  return spotAlong(controls, inside);
}
