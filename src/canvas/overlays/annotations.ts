import { isShown } from '../../layout/geometry';
import { type Attention, type Offer, spokenOf } from '../scene/attention';
import { type Box, boxAround, distanceTo, grown } from '../geometry/boxes';
import { SMALL_RIVER } from '../geometry/camera';
import { type Handle, type Obstacles, HANDLE, placeField, placeHandle } from './handles';
import { pointerHighlights, sceneHighlights, steadyHighlights } from './highlights';
import { type PlacedLabel, placeLabels } from './labels';
import type { Marks } from '../culling/marks';
import type { MeasureText, Shape } from '../painting/shapes';

// All that lies over the painted river, in the order in which it claims room: rings, the open field, the
// selection's handles, then labels. The pointer's handle comes last and moves nothing, so that labels keep
// still under a passing pointer; one that it has to cover is left out for that while.

export interface Annotations {
  readonly shapes: Shape[];
  readonly labels: PlacedLabel[];
  readonly handles: Handle[];
  readonly field?: Box;
  /** The page's controls, the field and the handles. */
  readonly covered: readonly Box[];
}

export function annotate(
  marks: Marks,
  measure: MeasureText,
  attention: Attention,
  controls: readonly Box[],
): Annotations {
  const { selected, offers } = attention;
  const { layout } = marks.scene;
  const highlights = [...sceneHighlights(marks), ...steadyHighlights(marks, attention)];
  const spokenApartFrom = (own: number): Box[] =>
    spokenOf(attention)
      .filter((point) => point !== own && marks.isInSight(point, 0))
      .map((point) =>
        grown(boxAround(marks.spotOf(point), { width: 0, height: 0 }), marks.topRadiusOf(point)),
      );
  const field =
    attention.field && isShown(layout, selected)
      ? placeField(marks, selected, attention.field, [...controls, ...spokenApartFrom(selected)])
      : undefined;
  const covered = field ? [...controls, field] : [...controls];

  const handles: Handle[] = [];
  for (const offer of offers.filter(({ point }) => marks.isInSight(point, 0))) {
    // In a small river every point must stay readable, and the panel has the same button.
    const isInsistent =
      offer.action === 'addTributary' && offer.point === selected && layout.shownCount > SMALL_RIVER;
    const isWanted = isInsistent || !marks.gauge.cell;
    const solid = [...covered, ...spokenApartFrom(offer.point)];
    const handle = isWanted && placeHandle(marks, offer, { solid, labels: [] }, isInsistent);
    if (!handle) continue;
    handles.push(handle);
    covered.push(boxAround(handle, HANDLE));
  }

  const { numbers, labels } = placeLabels(marks, measure, { highlights, covered, attention });
  return { shapes: [...highlights, ...numbers], labels, handles, field, covered };
}

export function sameOffer(a: Offer | undefined, b: Offer | undefined): boolean {
  return a?.action === b?.action && a?.point === b?.point;
}

/** What to draw, and which handles to show, with the pointer where it is. */
export function underPointer(
  marks: Marks,
  steady: Annotations,
  attention: Attention,
): Pick<Annotations, 'shapes' | 'handles'> {
  const { hoveredOffer: offer, selected } = attention;
  const boxesOf = (isSelected: boolean): Box[] =>
    steady.labels.filter(({ point }) => (point === selected) === isSelected).map(({ box }) => box);
  const obstacles: Obstacles = { solid: [...steady.covered, ...boxesOf(true)], labels: boxesOf(false) };
  const isNew =
    offer &&
    isShown(marks.scene.layout, offer.point) &&
    !steady.handles.some((handle) => sameOffer(handle, offer));
  const handle = isNew ? placeHandle(marks, offer, obstacles, false) : undefined;
  const labels = steady.labels.filter(({ box }) => !handle || distanceTo(box, handle) >= HANDLE.width / 2);
  return {
    shapes: [...steady.shapes, ...pointerHighlights(marks, attention), ...labelShapes(labels)],
    handles: handle ? [...steady.handles, handle] : steady.handles,
  };
}

/** Text comes last and by size, since each change of font is slow. */
function labelShapes(labels: PlacedLabel[]): Shape[] {
  const rankOf = (shape: Shape): number =>
    shape.kind === 'text' ? shape.size : Number(shape.kind === 'plate');
  return labels.flatMap(({ shapes }) => shapes).sort((a, b) => rankOf(a) - rankOf(b));
}
