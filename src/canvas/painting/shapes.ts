import type { Box, Spot } from '../geometry/boxes';
import { FONT_FAMILY } from '../scene/theme';

// Rings, labels and the legend appear both on a canvas and in an SVG file. So they are made as plain data,
// which this file draws on a canvas and `export/svg.ts` writes as elements.

export interface TextShape extends Spot {
  readonly kind: 'text';
  readonly text: string;
  readonly size: number;
  readonly isBold?: boolean;
  readonly fill: string;
  /** Which part of the text is at `x`. `y` is always the middle of its height. */
  readonly anchor: 'start' | 'middle' | 'end';
  /** The colour of an outline that keeps the text legible over water. */
  readonly halo?: string;
}

interface Style {
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly isDashed?: boolean;
  readonly fill?: string;
}

export interface CircleShape extends Spot, Style {
  readonly kind: 'circle';
  readonly radius: number;
  /** Only this part of the outline, in turns clockwise from the top. */
  readonly arc?: readonly [from: number, to: number];
  /** The point that it surrounds. Labels keep clear of such a circle. */
  readonly around?: number;
}

/** The rounded background of a label that stands on a crowded river. */
type PlateShape = Box & Style & { readonly kind: 'plate' };
/** `controls` has four control points, as x and y in turn. */
type CurveShape = Style & { readonly kind: 'curve'; readonly controls: ArrayLike<number> };

export type Shape = TextShape | CircleShape | CurveShape | PlateShape;
export type MeasureText = (text: string, size: number, isBold?: boolean) => number;

export const HALO_WIDTH = 3.5;
export const DASH = 4;
export const PLATE_CORNER = 4;

export function line(from: Spot, to: Spot, stroke: string, strokeWidth = 1): CurveShape {
  const controls = [from.x, from.y, from.x, from.y, to.x, to.y, to.x, to.y];
  return { kind: 'curve', controls, stroke, strokeWidth };
}

export function circle({ x, y }: Spot, radius: number, style: Style): CircleShape {
  return { kind: 'circle', x, y, radius, ...style };
}

/** An arc's ends as angles from the right, as a canvas and `Math.cos` take them. */
export function anglesOf({ arc = [0, 1] }: CircleShape): number[] {
  return arc.map((turns) => 2 * Math.PI * (turns - 0.25));
}

function fontOf(size: number, isBold?: boolean): string {
  return `${isBold ? 600 : 400} ${size}px ${FONT_FAMILY}`;
}

const MOST_REMEMBERED_WIDTHS = 5000;

export function textMeasurer(context: CanvasRenderingContext2D): MeasureText {
  const widths = new Map<string, number>();
  return (text, size, isBold) => {
    const key = `${size}${isBold ? 'b' : ' '}${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      if (widths.size > MOST_REMEMBERED_WIDTHS) widths.clear();
      context.font = fontOf(size, isBold);
      widths.set(key, (width = context.measureText(text).width));
    }
    return width;
  };
}

export function drawShapes(context: CanvasRenderingContext2D, shapes: Shape[]): void {
  let font = '';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  for (const shape of shapes) {
    if (shape.kind === 'text') {
      // Setting a font parses it, which costs more than drawing a short text.
      if (font !== fontOf(shape.size, shape.isBold)) context.font = font = fontOf(shape.size, shape.isBold);
      drawText(context, shape);
    } else drawOutline(context, shape);
  }
}

function drawText(context: CanvasRenderingContext2D, { text, x, y, fill, anchor, halo }: TextShape): void {
  context.textAlign = anchor === 'middle' ? 'center' : anchor;
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = HALO_WIDTH;
    context.strokeText(text, x, y);
  }
  context.fillStyle = fill;
  context.fillText(text, x, y);
}

function drawOutline(context: CanvasRenderingContext2D, shape: Exclude<Shape, TextShape>): void {
  context.beginPath();
  if (shape.kind === 'circle') {
    const [from, to] = anglesOf(shape);
    context.arc(shape.x, shape.y, shape.radius, from, to);
  } else if (shape.kind === 'plate') {
    context.roundRect(shape.left, shape.top, shape.width, shape.height, PLATE_CORNER);
  } else {
    const { controls } = shape;
    context.moveTo(controls[0], controls[1]);
    context.bezierCurveTo(controls[2], controls[3], controls[4], controls[5], controls[6], controls[7]);
  }
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill();
  }
  context.strokeStyle = shape.stroke;
  context.lineWidth = shape.strokeWidth;
  if (shape.isDashed) context.setLineDash([DASH, DASH]);
  context.stroke();
  if (shape.isDashed) context.setLineDash([]);
}
