import { NONE } from '../network/network';
import type { Forest } from './forest';
import type { Geometry } from './geometry';
import { spreadOut } from './hierarchy';
import { countOf } from './spacing';

const FULL_TURN = 2 * Math.PI;

/** The mouth in the middle; several mouths on a ring around it. */
export function radialGeometry(forest: Forest): Geometry {
  const { downstream, depths, sizes } = forest;
  const hasRing = forest.basinCount > 1;
  const rule = { betweenBranches: 1.5, firstRing: Number(hasRing) };
  // Unlike the river layout, this one gives a fold no more room than any other point.
  const unpadded = { ...forest, foldShares: undefined };
  const { across, breadth, levels, slenderness } = spreadOut(unpadded, rule, 0.25);
  const length = levels[levels.length - 1];
  const innerRadius = hasRing ? Math.max(1, length / 5) : 0;
  // The first and the last source get the same gap between them as any other two.
  const sources = countOf(sizes, 1);
  const anglePerUnit = sources > 1 ? (FULL_TURN * (1 - 1 / sources)) / breadth : 1;
  // A slender river winds into a spiral, where straight rays would waste the page.
  const twist = length > 8 ? (FULL_TURN * slenderness ** 4 * Math.min(3, Math.sqrt(length) / 6)) / length : 0;
  const angles = across.map((place, point) => place * anglePerUnit + twist * levels[depths[point]]);
  const radiusOf = (point: number): number => innerRadius + levels[depths[point]];

  const x = angles.map((angle, point) => radiusOf(point) * Math.cos(angle));
  const y = angles.map((angle, point) => radiusOf(point) * Math.sin(angle));
  const bends = new Float32Array(4 * downstream.length);
  const setBend = (slot: number, angle: number, outward: number, around: number): void => {
    bends[slot] = outward * Math.cos(angle) - around * Math.sin(angle);
    bends[slot + 1] = outward * Math.sin(angle) + around * Math.cos(angle);
  };
  downstream.forEach((below, point) => {
    if (below === NONE) return;
    const from = radiusOf(below) === 0 ? angles[point] : angles[below];
    const turn = Math.max(-Math.PI, Math.min(Math.PI, angles[point] - from));
    // A short turn is an S between two rays. A long one follows the circle, so as not to cut across the middle.
    // 4/3 · tan(turn / 4) is the distance of the control points with which a cubic curve follows a unit circle.
    const arc =
      Math.min(1, twist * length + Math.abs(turn) * (radiusOf(below) / radiusOf(point)) ** 2) *
      (4 / 3) *
      Math.tan(turn / 4);
    const outward = (radiusOf(point) - radiusOf(below)) / (twist ? 3 : 2);
    setBend(4 * point, angles[point], -outward, -arc * radiusOf(point));
    setBend(4 * point + 2, from, outward, arc * radiusOf(below));
  });
  return { x, y, bends, spacing: Math.min(0.9, 1.2 * anglePerUnit) };
}
