/** A place on the screen, in CSS pixels from the canvas's top left corner. */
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

export function boxAround({ x, y }: Spot, { width, height }: Size): Box {
  return { left: x - width / 2, top: y - height / 2, width, height };
}

export function boxBetween(a: Spot, b: Spot): Box {
  return {
    left: Math.min(a.x, b.x),
    top: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  };
}

export function middleOf({ left, top, width, height }: Box): Spot {
  return { x: left + width / 2, y: top + height / 2 };
}

export function grown({ left, top, width, height }: Box, byX: number, byY = byX): Box {
  return { left: left - byX, top: top - byY, width: width + 2 * byX, height: height + 2 * byY };
}

/** The view without its margins. */
export function inset({ width, height }: Size, marginX: number, marginY = marginX): Box {
  return grown({ left: 0, top: 0, width, height }, -marginX, -marginY);
}

export function overlap(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

export function isInside({ left, top, width, height }: Box, viewport: Size): boolean {
  return left >= 0 && top >= 0 && left + width <= viewport.width && top + height <= viewport.height;
}

export function nearestIn({ left, top, width, height }: Box, { x, y }: Spot): Spot {
  return { x: Math.max(left, Math.min(left + width, x)), y: Math.max(top, Math.min(top + height, y)) };
}

export function distance(a: Spot, b: Spot): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function distanceTo(box: Box, spot: Spot): number {
  return distance(nearestIn(box, spot), spot);
}

/** A straight line. */
export type Line = readonly [from: Spot, to: Spot];

export function between([from, to]: Line, share: number): Spot {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function distanceFromLine(line: Line, spot: Spot): number {
  const [from, to] = line;
  const along = (spot.x - from.x) * (to.x - from.x) + (spot.y - from.y) * (to.y - from.y);
  return distance(spot, between(line, Math.max(0, Math.min(1, along / distance(from, to) ** 2))));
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
  const reachOfCorners = (span.width * box.height + span.height * box.width) / 2;
  return overlap(span, box) && Math.abs(sideOf(line, middleOf(box))) < reachOfCorners;
}
