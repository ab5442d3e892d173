import { isShown } from '../../layout/geometry';
import { DrawList } from '../culling/drawList';
import { centreOf } from '../geometry/boxes';
import {
  type Camera,
  type Framing,
  type Scales,
  atLeast,
  cameraAt,
  comfortableScales,
  fittedCamera,
  placeOf,
  roomOf,
  zoomedScales,
} from '../geometry/camera';
import { annotate } from '../overlays/annotations';
import type { MeasureText } from '../painting/shapes';
import type { Interaction } from '../scene/interaction';
import type { Scene } from '../scene/scene';
import { coveredAt, isCovered, isWithinView } from './clearing';
import { EDGE, cameraToReveal } from './steering';

// A point that the user has searched for should be seen with its own and its neighbours' labels, after as
// little zooming as that takes. Only placing the labels tells, so closer and closer cameras are tried.

const LEAST_ROOM = 22;
const ZOOM_STEP = 1.5;

export function cameraToSeek(
  framing: Framing,
  scene: Scene,
  interaction: Interaction,
  measure: MeasureText,
): Camera {
  const { layout, viewport, camera: present } = framing;
  const { selected, neighbours } = interaction;
  const list = new DrawList(scene, present, viewport);
  function isLegible(camera: Camera): boolean {
    const trial = { ...framing, camera };
    const isClear = (point: number): boolean =>
      !isShown(layout, point) || (cameraToReveal(trial, point) === camera && !isCovered(trial, point));
    // The present view is kept only if it holds the neighbours too.
    const needed = camera === present ? [selected, ...neighbours] : [selected];
    if (roomOf(layout, camera) < LEAST_ROOM || !needed.every(isClear)) return false;
    list.camera = camera;
    const { labels } = annotate(list.collect(), measure, interaction, coveredAt(trial));
    const isWanted = (point: number): boolean => point === selected || neighbours.includes(point);
    return !labels.some(({ point, isOnPlate }) => isOnPlate && isWanted(point) && list.isInSight(point));
  }

  if (isLegible(present)) return present;
  const comfortable = atLeast(comfortableScales(layout), fittedCamera(layout, viewport));
  const centred = (scales: Scales): Camera => cameraAt(scales, placeOf(layout, selected), centreOf(viewport));
  // A view from far out has nothing worth keeping, so the camera goes all the way at once.
  if (roomOf(layout, present) < LEAST_ROOM / 6) return centred(comfortable);
  const mayZoom = (camera: Camera): boolean => roomOf(layout, camera) < roomOf(layout, comfortable);
  const closer = (camera: Camera): Camera => centred(zoomedScales({ ...framing, camera }, ZOOM_STEP));
  let tried =
    isWithinView(framing, selected, EDGE.least) && mayZoom(present) ? closer(present) : centred(present);
  while (mayZoom(tried) && !isLegible(tried)) {
    const next = closer(tried);
    // Scales that are left from a river of another shape can reach the zoom's limit with one axis still cramped.
    const isStuck = next.scaleX * next.scaleY < 1.001 * tried.scaleX * tried.scaleY;
    if (isStuck) return centred(comfortable);
    tried = next;
  }
  return tried;
}
