import { LAYOUTS } from '../network/layoutKind';
import { annotate, underPointer } from './annotations';
import { NO_ATTENTION } from './attention';
import { type Camera, type Viewport, comfortableScales, fittedCamera } from './camera';
import { cueShapes } from './cues';
import { Marks } from './marks';
import type { Swatch } from './palette';
import type { Theme } from './theme';
import type { Scene } from './scene';
import type { MeasureText, Shape } from './shapes';
import { Surface } from './surface';
import { writeSvg } from './svg';

export interface Framing {
  readonly camera: Camera;
  readonly viewport: Viewport;
}

export interface Legend {
  readonly title: string;
  readonly entries: { swatch?: Swatch; text: string }[];
}

/** A larger canvas fails without a word on iOS. */
const MOST_PIXELS_A_SIDE = 4096;
const WHOLE_RIVER = { least: { width: 720, height: 320 }, most: { width: 1800, height: 1400 }, margin: 150 };
const FOOTER = { margin: 24, lineHeight: 24, textSize: 13, titleSize: 18 };

/** A frame for the whole river, as large as its labels need up to a limit; past that it is scaled down. */
export function wholeRiver({ layout }: Scene): Framing & { isScaledDown: boolean } {
  const { least, most, margin } = WHOLE_RIVER;
  const { left, right, top, bottom } = layout.bounds;
  const { scaleX, scaleY } = comfortableScales(layout);
  const wanted = { width: (right - left) * scaleX, height: (bottom - top) * scaleY };
  const shares = (['width', 'height'] as const).map((side) =>
    Math.min(1, (most[side] - margin) / wanted[side]),
  );
  const [shareX, shareY] = LAYOUTS[layout.kind].isStretchable
    ? shares
    : shares.map(() => Math.min(...shares));
  const viewport = {
    width: Math.round(Math.max(least.width, wanted.width * shareX + margin)),
    height: Math.round(Math.max(least.height, wanted.height * shareY + margin)),
  };
  return { viewport, camera: fittedCamera(layout, viewport), isScaledDown: Math.min(...shares) < 0.25 };
}

function wrapped(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function footerOf(
  legend: Legend,
  viewport: Viewport,
  theme: Theme,
  measure: MeasureText,
): { footer: Shape[]; height: number } {
  const { margin, lineHeight, textSize, titleSize } = FOOTER;
  const style = { kind: 'text', anchor: 'start', fill: theme.ink } as const;
  let [x, y] = [margin, viewport.height + lineHeight];
  const footer: Shape[] = [];
  for (const text of wrapped(
    legend.title,
    (line) => measure(line, titleSize, true) <= viewport.width - 2 * margin,
  )) {
    footer.push({ ...style, x, y, text, size: titleSize, isBold: true });
    y += lineHeight;
  }
  y += 4;
  for (const { swatch, text } of legend.entries) {
    const width = 20 + measure(text, textSize);
    if (x > margin && x + width > viewport.width - margin) [x, y] = [margin, y + lineHeight];
    if (swatch)
      footer.push(
        {
          kind: 'circle',
          x: x + 7,
          y,
          radius: 7,
          fill: swatch.fill,
          stroke: swatch.rim,
          strokeWidth: 1,
        },
        ...cueShapes(swatch, { x: x + 7, y }, 7),
      );
    footer.push({ ...style, x: x + 20, y, text, size: textSize });
    x += width + margin;
  }
  return { footer, height: y + margin };
}

/** The river with its legend and total. Gives undefined if the browser cannot make the image. */
export async function makePicture(
  format: 'png' | 'svg',
  scene: Scene,
  framing: Framing,
  legend: Legend,
): Promise<Blob | undefined> {
  const { camera, viewport } = framing;
  const canvas = document.createElement('canvas');
  const surface = new Surface(canvas);
  const marks = new Marks(scene, camera, viewport).collect();
  const { shapes } = underPointer(marks, annotate(marks, surface.measure, NO_ATTENTION, []), NO_ATTENTION);
  const { footer, height } = footerOf(legend, viewport, scene.theme, surface.measure);
  if (format === 'svg') {
    return new Blob([writeSvg(marks, { title: legend.title, shapes, footer, height })], {
      type: 'image/svg+xml',
    });
  }

  const { width } = viewport;
  const pixelRatio = Math.min(2, MOST_PIXELS_A_SIDE / Math.max(width, height));
  surface.resize(
    { width, height },
    { width: Math.floor(width * pixelRatio), height: Math.floor(height * pixelRatio) },
  );
  surface.paint(marks);
  surface.show(shapes);
  surface.showFooter(viewport.height, scene.theme.ground, footer);
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob ?? undefined), 'image/png'));
}
