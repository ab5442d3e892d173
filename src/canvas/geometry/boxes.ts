/** A position: in CSS pixels from the top left corner of the canvas, unless it is said to be in the world. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly left: number;
  readonly top: number;
}

export function clamp(low: number, value: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function boxAround({ x, y }: Spot, { width, height }: Size): Box {
  return { left: x - width / 2, top: y - height / 2, width, height };
}

export function squareAround(middle: Spot, reach: number): Box {
  return boxAround(middle, { width: 2 * reach, height: 2 * reach });
}

export function boxBetween(a: Spot, b: Spot): Box {
  const [left, top] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { left, top, width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

export function middleOf({ left, top, width, height }: Box): Spot {
  return { x: left + width / 2, y: top + height / 2 };
}

export function centreOf({ width, height }: Size): Spot {
  return { x: width / 2, y: height / 2 };
}

export function grown({ left, top, width, height }: Box, byX: number, byY = byX): Box {
  return { left: left - byX, top: top - byY, width: width + 2 * byX, height: height + 2 * byY };
}

/** The view without its margins. */
export function inset({ width, height }: Size, marginX: number, marginY = marginX): Box {
  return grown({ left: 0, top: 0, width, height }, -marginX, -marginY);
}

export function overlap(a: Box, b: Box): boolean {
  const overlapsInX = a.left < b.left + b.width && b.left < a.left + a.width;
  return overlapsInX && a.top < b.top + b.height && b.top < a.top + a.height;
}

export function isInside({ left, top, width, height }: Box, viewport: Size): boolean {
  return left >= 0 && top >= 0 && left + width <= viewport.width && top + height <= viewport.height;
}

export function nearestIn({ left, top, width, height }: Box, { x, y }: Spot): Spot {
  return { x: clamp(left, x, left + width), y: clamp(top, y, top + height) };
}

export function distance(a: Spot, b: Spot): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function distanceTo(box: Box, spot: Spot): number {
  return distance(nearestIn(box, spot), spot);
}

export type Line = readonly [from: Spot, to: Spot];

export function between([from, to]: Line, share: number): Spot {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function distanceFromLine(line: Line, spot: Spot): number {
  const [from, to] = line;
  const along = (spot.x - from.x) * (to.x - from.x) + (spot.y - from.y) * (to.y - from.y);
  return distance(spot, between(line, clamp(0, along / distance(from, to) ** 2, 1)));
}

/** Positive on one side of the line and negative on the other. */
function sideOf([from, to]: Line, { x, y }: Spot): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

export function linesCross(a: Line, b: Line): boolean {
  return sideOf(a, b[0]) * sideOf(a, b[1]) < 0 && sideOf(b, a[0]) * sideOf(b, a[1]) < 0;
}

export function runsThrough(line: Line, box: Box): boolean {
  const span = boxBetween(...line);
  // The line misses the box if the box's middle lies further to its side than any corner reaches back.
  const reachOfCorners = (span.width * box.height + span.height * box.width) / 2;
  return overlap(span, box) && Math.abs(sideOf(line, middleOf(box))) < reachOfCorners;
}
