import { isShown } from '../../layout/geometry';
import { type Interaction, type Addition, pointsOfInterest } from '../scene/interaction';
import { type Box, boxAround, distanceTo, grown } from '../geometry/boxes';
import { SMALL_RIVER } from '../geometry/camera';
import { type Handle, type Obstacles, HANDLE, placeField, placeHandle } from './handles';
import { pointerHighlights, sceneHighlights, steadyHighlights } from './highlights';
import { type PlacedLabel, placeLabels } from './labels';
import type { DrawList } from '../culling/drawList';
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
  list: DrawList,
  measure: MeasureText,
  interaction: Interaction,
  controls: readonly Box[],
): Annotations {
  const { selected, additions } = interaction;
  const { layout } = list.scene;
  const highlights = [...sceneHighlights(list), ...steadyHighlights(list, interaction)];
  const spokenApartFrom = (own: number): Box[] =>
    pointsOfInterest(interaction)
      .filter((point) => point !== own && list.isInSight(point, 0))
      .map((point) => grown(boxAround(list.spotOf(point), { width: 0, height: 0 }), list.topRadiusOf(point)));
  const field =
    interaction.field && isShown(layout, selected)
      ? placeField(list, selected, interaction.field, [...controls, ...spokenApartFrom(selected)])
      : undefined;
  const covered = field ? [...controls, field] : [...controls];

  const handles: Handle[] = [];
  for (const addition of additions.filter(({ point }) => list.isInSight(point, 0))) {
    // In a small river every point must stay readable, and the panel has the same button.
    const isInsistent =
      addition.action === 'addTributary' && addition.point === selected && layout.shownCount > SMALL_RIVER;
    const isWanted = isInsistent || !list.metrics.cell;
    const solid = [...covered, ...spokenApartFrom(addition.point)];
    const handle = isWanted && placeHandle(list, addition, { solid, labels: [] }, isInsistent);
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
  const obstacles: Obstacles = { solid: [...steady.covered, ...boxesOf(true)], labels: boxesOf(false) };
  const isNew =
    addition &&
    isShown(list.scene.layout, addition.point) &&
    !steady.handles.some((handle) => sameAddition(handle, addition));
  const handle = isNew ? placeHandle(list, addition, obstacles, false) : undefined;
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
