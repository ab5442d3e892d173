import { isShown } from '../../layout/geometry';
import type { DrawList } from '../culling/drawList';
import { type Box, boxAround, distanceTo, squareAround } from '../geometry/boxes';
import { SMALL_RIVER } from '../geometry/camera';
import type { MeasureText, Shape } from '../painting/shapes';
import { type Addition, type Interaction, pointsOfInterest } from '../scene/interaction';
import { type Handle, HANDLE, placeField, placeHandle } from './handles';
import { pointerHighlights, sceneHighlights, steadyHighlights } from './highlights';
import { type PlacedLabel, placeLabels } from './labels';

// Rings, the open field, handles and labels compete for the room over the river, and they get it in that
// order. `annotate` places them without regard to the pointer, so that labels keep still as it passes.
// `underPointer` then adds the pointer's ring and handle, and leaves out any label that this handle covers.

export interface Annotations {
  readonly shapes: Shape[];
  readonly labels: PlacedLabel[];
  readonly handles: Handle[];
  readonly field?: Box;
  /** The page's controls, the field and the handles. */
  readonly covered: Box[];
}

export function annotate(
  list: DrawList,
  measure: MeasureText,
  interaction: Interaction,
  controls: readonly Box[],
): Annotations {
  const { selected, additions } = interaction;
  const { layout } = list.scene;
  const highlights = [...sceneHighlights(list), ...steadyHighlights(list, interaction)];
  const pointsApartFrom = (own: number): Box[] =>
    pointsOfInterest(interaction)
      .filter((point) => point !== own && list.isInSight(point))
      .map((point) => squareAround(list.spotOf(point), list.topRadiusOf(point)));
  const field =
    interaction.field && isShown(layout, selected)
      ? placeField(list, selected, interaction.field, [...controls, ...pointsApartFrom(selected)])
      : undefined;
  const covered = field ? [...controls, field] : [...controls];

  const handles: Handle[] = [];
  for (const addition of additions.filter(({ point }) => list.isInSight(point))) {
    // In a small river every point must stay readable, and the panel has the same button anyway.
    const isMainHandle = addition.action === 'addTributary' && addition.point === selected;
    const mayCoverPoint = isMainHandle && layout.shownCount > SMALL_RIVER;
    if (list.isCrowded && !mayCoverPoint) continue;
    const solid = [...covered, ...pointsApartFrom(addition.point)];
    const handle = placeHandle(list, addition, { solid, mayCoverPoint });
    if (!handle) continue;
    handles.push(handle);
    covered.push(boxAround(handle, HANDLE));
  }

  const { numbers, labels } = placeLabels(list, measure, { highlights, covered, interaction });
  return { shapes: [...highlights, ...numbers], labels, handles, field, covered };
}

export function sameAddition(a: Addition | undefined, b: Addition | undefined): boolean {
  return a?.action === b?.action && a?.point === b?.point;
}

/** What to draw, and which handles to show, with the pointer where it is. */
export function underPointer(
  list: DrawList,
  steady: Annotations,
  interaction: Interaction,
): Pick<Annotations, 'shapes' | 'handles'> {
  const { hoveredAddition: addition, selected } = interaction;
  const boxesOf = (isSelected: boolean): Box[] =>
    steady.labels.filter(({ point }) => (point === selected) === isSelected).map(({ box }) => box);
  const obstacles = { solid: [...steady.covered, ...boxesOf(true)], labels: boxesOf(false) };
  const isPlaced = steady.handles.some((handle) => sameAddition(handle, addition));
  const isNew = addition && !isPlaced && isShown(list.scene.layout, addition.point);
  const handle = isNew ? placeHandle(list, addition, obstacles) : undefined;
  const labels = steady.labels.filter(({ box }) => !handle || distanceTo(box, handle) >= HANDLE.width / 2);
  return {
    shapes: [...steady.shapes, ...pointerHighlights(list, interaction), ...labelShapes(labels)],
    handles: handle ? [...steady.handles, handle] : steady.handles,
  };
}

/** Text comes last and by size, since each change of font is slow. */
function labelShapes(labels: PlacedLabel[]): Shape[] {
  const rankOf = (shape: Shape): number =>
    shape.kind === 'text' ? shape.size : Number(shape.kind === 'plate');
  return labels.flatMap(({ shapes }) => shapes).sort((a, b) => rankOf(a) - rankOf(b));
}
