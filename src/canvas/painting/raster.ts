import { channelsOf, mix } from '../scene/palette';

// Without a GPU, Canvas 2D needs about 200 ms for 100,000 circles or curves. So water and points are drawn
// here, anti-aliased, straight into a pixel buffer, where the cost is only the pixels touched.

/** A colour as the four bytes of a pixel, on a little-endian machine. */
export function pixelOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour);
  return (0xff << 24) | (blue << 16) | (green << 8) | red;
}

/** `share` runs from 0 to 256. Red and blue are mixed in one multiplication. */
function blend(from: number, to: number, share: number): number {
  const redBlue = (Math.imul(from & 0xff00ff, 256 - share) + Math.imul(to & 0xff00ff, share)) >>> 8;
  const green = ((from & 0xff00) * (256 - share) + (to & 0xff00) * share) >>> 8;
  return (0xff << 24) | (redBlue & 0xff00ff) | (green & 0xff00);
}

/**
 * 'water' keeps each pixel's greatest coverage, so that crossings and joints do not darken. 'wash' adds the
 * coverage up, to a pale limit, so that the lines of a fan merge evenly and show no moiré. `ink` is another
 * colour, which does not count as water.
 */
type Pen = 'water' | 'wash' | { readonly ink: number };

type Disc = Record<'x' | 'y' | 'radius' | 'rimWidth' | 'fill' | 'rim', number>;

const WASH = { strength: 56, limit: 88 };
/** Lines up to this width are drawn in a quicker way, without round ends. */
const THIN = 2;
const FLAT_ENOUGH = 0.3;
const DEEPEST_SPLIT = 28;

export class Raster {
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
  private readonly pixels: Int32Array;
  /** For each pixel, how much water covers it, from 0 to 255. `ramp` has the colour for each such level. */
  private readonly coverage: Uint8Array;
  private ramp = new Int32Array(256);
  private rampKey = '';
  private readonly stack = new Float64Array(8 * (DEEPEST_SPLIT + 2));

  constructor(
    readonly width: number,
    readonly height: number,
    readonly pixelRatio = 1,
  ) {
    this.pixels = new Int32Array(width * height);
    this.bytes = new Uint8ClampedArray(this.pixels.buffer as ArrayBuffer);
    this.coverage = new Uint8Array(width * height);
  }

  clear(ground: string, water: string): void {
    if (this.rampKey !== ground + water)
      this.ramp = this.ramp.map((_, level) => pixelOf(mix(ground, water, level / 255)));
    this.rampKey = ground + water;
    this.pixels.fill(this.ramp[0]);
    this.coverage.fill(0);
  }

  keepOnlyWater(): void {
    const { pixels, coverage, ramp } = this;
    for (let at = 0; at < pixels.length; at++) pixels[at] = ramp[coverage[at]];
  }

  /** A cubic curve in CSS pixels. It is halved until its pieces are flat or out of sight. */
  curve(controls: Float64Array, cssWidth: number, pen: Pen = 'water'): void {
    const { stack, pixelRatio } = this;
    const width = cssWidth * pixelRatio;
    for (let index = 0; index < 8; index++) stack[index] = controls[index] * pixelRatio;
    for (let top = 0; top >= 0;) {
      const x0 = stack[top];
      const y0 = stack[top + 1];
      const x1 = stack[top + 2];
      const y1 = stack[top + 3];
      const x2 = stack[top + 4];
      const y2 = stack[top + 5];
      const x3 = stack[top + 6];
      const y3 = stack[top + 7];
      const dx = x3 - x0;
      const dy = y3 - y0;
      const bulge = Math.max(
        Math.abs((x1 - x0) * dy - (y1 - y0) * dx),
        Math.abs((x2 - x0) * dy - (y2 - y0) * dx),
      );
      const isOutOfSight =
        Math.max(x0, x1, x2, x3) < -width ||
        Math.min(x0, x1, x2, x3) > this.width + width ||
        Math.max(y0, y1, y2, y3) < -width ||
        Math.min(y0, y1, y2, y3) > this.height + width;
      if (isOutOfSight) top -= 8;
      else if (!(bulge * bulge > FLAT_ENOUGH ** 2 * (dx * dx + dy * dy)) || top === 8 * DEEPEST_SPLIT) {
        this.line(x0, y0, x3, y3, width, pen);
        top -= 8;
      } else {
        halve(stack, top);
        halve(stack, top + 1);
        top += 8;
      }
    }
  }

  /** Walks the longer axis, u, and covers a short span of the other, v, at each step. */
  private line(x0: number, y0: number, x1: number, y1: number, width: number, pen: Pen): void {
    const { pixels, coverage, ramp } = this;
    const isSteep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const u0 = isSteep ? y0 : x0;
    const v0 = isSteep ? x0 : y0;
    const du = isSteep ? y1 - y0 : x1 - x0;
    const dv = isSteep ? x1 - x0 : y1 - y0;
    const uStride = isSteep ? this.width : 1;
    const vStride = isSteep ? 1 : this.width;
    const lastV = (isSteep ? this.width : this.height) - 1;
    const slope = du === 0 ? 0 : dv / du;
    const isWash = pen === 'wash';
    const ink = typeof pen === 'string' ? 0 : pen.ink;
    const isThin = isWash || width <= THIN;
    const cap = isThin ? 0 : width / 2 + 0.5;
    const reach = (isThin ? Math.max(width, 1) / 2 : cap) * Math.sqrt(1 + slope * slope);
    const strength = isWash ? WASH.strength : 255 * Math.min(1, width);
    // Where two pieces of a wash meet, only one may cover the pixel.
    const overhang = isWash ? -0.5 : cap;
    const inverseLengthSquared = 1 / (du * du + dv * dv || 1);

    const firstU = Math.max(0, Math.floor(Math.min(u0, u0 + du) - overhang)) | 0;
    const lastU =
      Math.min((isSteep ? this.height : this.width) - 1, Math.floor(Math.max(u0, u0 + du) + overhang)) | 0;
    for (let u = firstU; u <= lastU; u++) {
      const alongU = u + 0.5 - u0;
      const middle = v0 + alongU * slope;
      const low = middle - reach;
      const high = middle + reach;
      if (high < 0 || low > lastV) continue;
      const endV = high > lastV ? lastV : high | 0;
      for (let v = low < 0 ? 0 : low | 0; v <= endV; v++) {
        let covered: number;
        if (isThin) covered = (high < v + 1 ? high : v + 1) - (low > v ? low : v);
        else {
          const alongV = v + 0.5 - v0;
          let nearest = (alongU * du + alongV * dv) * inverseLengthSquared;
          nearest = nearest < 0 ? 0 : nearest > 1 ? 1 : nearest;
          const offU = alongU - nearest * du;
          const offV = alongV - nearest * dv;
          covered = cap - Math.sqrt(offU * offU + offV * offV);
        }
        let level = ((covered > 1 ? 1 : covered) * strength) | 0;
        const at = u * uStride + v * vStride;
        if (isWash) level = Math.min(WASH.limit, coverage[at] + level);
        if (ink && level > 0) pixels[at] = blend(pixels[at], ink, level + 1);
        if (ink || level <= coverage[at]) continue;
        coverage[at] = level;
        pixels[at] = ramp[level];
      }
    }
  }

  /** In the raster's own pixels, with colours from `pixelOf`. */
  disc({ x, y, radius, rimWidth, fill, rim }: Disc): void {
    const { pixels, width } = this;
    const outer = radius + 0.5;
    const solidSquared = Math.max(0, outer - rimWidth - 1) ** 2;
    const left = Math.max(0, x - outer) | 0;
    const right = Math.min(width - 1, x + outer) | 0;
    const bottom = Math.min(this.height - 1, y + outer) | 0;
    for (let row = Math.max(0, y - outer) | 0; row <= bottom; row++) {
      const dy = row + 0.5 - y;
      for (let column = left; column <= right; column++) {
        const dx = column + 0.5 - x;
        const distanceSquared = dx * dx + dy * dy;
        if (distanceSquared >= outer * outer) continue;
        const at = row * width + column;
        if (distanceSquared <= solidSquared) {
          pixels[at] = fill;
          continue;
        }
        const depth = outer - Math.sqrt(distanceSquared);
        const edge = depth >= 1 ? rim : blend(pixels[at], rim, (256 * depth) | 0);
        pixels[at] = depth > rimWidth ? blend(edge, fill, Math.min(256, 256 * (depth - rimWidth)) | 0) : edge;
      }
    }
  }
}

/** De Casteljau's split, for one axis: the first half stays at `at` and the second goes eight further. */
function halve(stack: Float64Array, at: number): void {
  const ab = (stack[at] + stack[at + 2]) / 2;
  const bc = (stack[at + 2] + stack[at + 4]) / 2;
  const cd = (stack[at + 4] + stack[at + 6]) / 2;
  stack[at + 14] = stack[at + 6];
  stack[at + 12] = cd;
  stack[at + 10] = (bc + cd) / 2;
  stack[at + 2] = ab;
  stack[at + 4] = (ab + bc) / 2;
  stack[at + 6] = stack[at + 8] = (stack[at + 4] + stack[at + 10]) / 2;
}
