import type { DrawList } from '../culling/drawList';
import { type DrawTarget, allSwatches, paintingInOrder, rimWidthOf } from '../painting/paint';
import { finish } from '../culling/tasks';
import { FONT_FAMILY } from '../scene/theme';
import { type CircleShape, type Shape, DASH, HALO_WIDTH, PLATE_CORNER, anglesOf } from '../painting/shapes';

/** Also drops the characters that XML cannot hold at all. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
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
function arcPathOf(circle: CircleShape): string {
  const { x, y, radius } = circle;
  const [from, to] = anglesOf(circle);
  const [start, middle, end] = [from, (from + to) / 2, to].map(
    (angle) => `${rounded(x + radius * Math.cos(angle))} ${rounded(y + radius * Math.sin(angle))}`,
  );
  const bend = `A${rounded(radius)} ${rounded(radius)} 0 0 1 `;
  return `M${start}${bend}${middle}${bend}${end}`;
}

function shapeElement(shape: Shape): string {
  if (shape.kind === 'text') {
    const { x, y, size, fill, halo } = shape;
    const font = {
      'font-size': size,
      'font-weight': shape.isBold ? 600 : undefined,
      'text-anchor': shape.anchor,
    };
    const text = (paint: Record<string, string | number>): string =>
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

export interface SvgParts {
  readonly title: string;
  readonly shapes: Shape[];
  readonly footer: Shape[];
  readonly height: number;
}

export function writeSvg(list: DrawList, { title, shapes, footer, height }: SvgParts): string {
  const { theme } = list.scene;
  const { width } = list.viewport;
  const swatches = allSwatches(list.scene);
  const curve = new Float64Array(8);
  const river: string[] = [];
  const painter: DrawTarget = {
    segment: (segment) =>
      river.push(
        element('path', {
          d: pathOf(list.curveOf(segment, curve)),
          stroke: theme.water,
          'stroke-width': list.widthOf(segment),
        }),
      ),
    point: (point, swatch) => {
      const { fill, rim: stroke } = swatches[swatch];
      const strokeWidth = rimWidthOf(list.radiusOf(point), list.toneOf(point));
      const radius = list.radiusOf(point) - strokeWidth / 2;
      river.push(
        shapeElement({
          kind: 'circle',
          x: list.x[point],
          y: list.y[point],
          radius,
          fill,
          stroke,
          strokeWidth,
        }),
      );
    },
  };
  finish(paintingInOrder(list, painter));
  const content = [
    element('title', {}, escaped(title)),
    element('rect', { width, height, fill: theme.ground }),
    // An inner svg element clips the river to its part of the picture.
    element(
      'svg',
      { ...list.viewport, 'stroke-linecap': 'round' },
      river.concat(shapes.map(shapeElement)).join('\n'),
    ),
    ...footer.map(shapeElement),
  ];
  const viewBox = `0 0 ${rounded(width)} ${rounded(height)}`;
  const style = { fill: 'none', 'stroke-linejoin': 'round', 'font-family': FONT_FAMILY };
  return `${element('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, ...style }, `\n${content.join('\n')}\n`)}\n`;
}
