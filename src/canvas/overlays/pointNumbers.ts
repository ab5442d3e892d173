import type { DrawList } from '../culling/drawList';
import { boxAround } from '../geometry/boxes';
import type { MeasureText, TextShape } from '../painting/shapes';
import type { Disc, Occupancy } from './occupancy';

/** The numbers that fit inside their points. */
export function numbersInPoints(
  list: DrawList,
  occupancy: Occupancy,
  measure: MeasureText,
): Map<number, TextShape> {
  const numbers = new Map<number, TextShape>();
  for (const point of list.points) {
    const { ink: fill, cue } = list.swatchOf(point);
    const [{ x, y }, half] = [list.spotOf(point), 0.85 * list.radiusOf(point)];
    const text = String(point + 1);
    const size = half > 11 && text.length < 4 ? 12 : 10;
    const width = text.length * measure('0', size, true);
    const fits = Math.hypot(width, 0.75 * size) < 2.2 * half && !cue && !list.enlarged.has(point);
    if (!fits) continue;
    const isOverlaid = (other: Disc): boolean =>
      other.point !== point && Math.hypot(other.x - x, other.y - y) < other.radius + width / 2;
    if (occupancy.discsNear(boxAround({ x, y }, { width, height: size }), 0).some(isOverlaid)) continue;
    numbers.set(point, { kind: 'text', text, x, y: y + 0.5, size, isBold: true, fill, anchor: 'middle' });
  }
  return numbers;
}
