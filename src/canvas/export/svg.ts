import type { DrawList } from '../culling/drawList';
import { finish } from '../culling/tasks';
import { paintingInOrder, rimWidthOf } from '../painting/paint';
import {
  type CircleShape,
  type Shape,
  DASH,
  HALO_WIDTH,
  PLATE_CORNER,
  anglesOf,
  circle,
} from '../painting/shapes';
import { FONT_FAMILY } from '../scene/theme';

/** Also drops the characters that XML cannot hold at all. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Attributes = Record<string, string | number | undefined>;

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

function pathOf(controls: ArrayLike<number>): string {
  const [x, y, ...rest] = Array.from(controls, rounded);
  return `M${x} ${y}C${rest.join(' ')}`;
}

/** In two halves, since one SVG arc cannot be a whole turn. */
function arcPathOf(arc: CircleShape): string {
  const { x, y, radius } = arc;
  const [from, to] = anglesOf(arc);
  const [start, middle, end] = [from, (from + to) / 2, to].map(
    (angle) => `${rounded(x + radius * Math.cos(angle))} ${rounded(y + radius * Math.sin(angle))}`,
  );
  const bend = `A${rounded(radius)} ${rounded(radius)} 0 0 1 `;
  return `M${start}${bend}${middle}${bend}${end}`;
}

function shapeElement(shape: Shape): string {
  if (shape.kind === 'text') {
    const { x, y, size, isBold, anchor, fill, halo } = shape;
    const font = { 'font-size': size, 'font-weight': isBold ? 600 : undefined, 'text-anchor': anchor };
    const text = (paint: Attributes): string =>
      element('text', { x, y: y + 0.35 * size, ...font, ...paint }, escaped(shape.text));
    return (halo ? text({ stroke: halo, 'stroke-width': HALO_WIDTH }) : '') + text({ fill });
  }
  const stroke = {
    stroke: shape.stroke,
    'stroke-width': shape.strokeWidth,
    'stroke-dasharray': shape.isDashed ? DASH : undefined,
  };
  if (shape.kind === 'curve') return element('path', { d: pathOf(shape.controls), ...stroke });
  if (shape.kind === 'plate') {
    const { left: x, top: y, width, height, fill } = shape;
    return element('rect', { x, y, width, height, rx: PLATE_CORNER, fill, ...stroke });
  }
  if (shape.arc) return element('path', { d: arcPathOf(shape), ...stroke, 'stroke-linecap': 'butt' });
  return element('circle', { cx: shape.x, cy: shape.y, r: shape.radius, fill: shape.fill, ...stroke });
}

/** A picture that is ready to be drawn. `shapes` lie over the river, and `footer` below it, down to `height`. */
export interface PictureParts {
  readonly list: DrawList;
  readonly title: string;
  readonly shapes: Shape[];
  readonly footer: Shape[];
  readonly height: number;
}

export function writeSvg({ list, title, shapes, footer, height }: PictureParts): string {
  const { theme } = list.scene;
  const { width } = list.viewport;
  const river: string[] = [];
  const add = (shape: Shape): void => void river.push(shapeElement(shape));
  const curve = new Float64Array(8);
  const segment = (own: number): void =>
    add({
      kind: 'curve',
      controls: list.curveOf(own, curve),
      stroke: theme.water,
      strokeWidth: list.widthOf(own),
    });
  const point = (own: number): void => {
    const { fill, rim: stroke } = list.swatchOf(own);
    const strokeWidth = rimWidthOf(list.radiusOf(own), list.toneOf(own));
    add(circle(list.spotOf(own), list.radiusOf(own) - strokeWidth / 2, { fill, stroke, strokeWidth }));
  };
  finish(paintingInOrder(list, { segment, point }));
  shapes.forEach(add);
  const content = [
    element('title', {}, escaped(title)),
    element('rect', { width, height, fill: theme.ground }),
    // An inner svg element clips the river to its part of the picture.
    element('svg', { ...list.viewport, 'stroke-linecap': 'round' }, river.join('\n')),
    ...footer.map(shapeElement),
  ];
  const viewBox = `0 0 ${rounded(width)} ${rounded(height)}`;
  const style = { fill: 'none', 'stroke-linejoin': 'round', 'font-family': FONT_FAMILY };
  return `${element('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, ...style }, `\n${content.join('\n')}\n`)}\n`;
}
