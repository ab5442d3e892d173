import { NONE } from '../../network/network';
import { DrawList } from '../culling/drawList';
import { type Task, finish } from '../culling/tasks';
import { type Box, type Spot, boxBetween } from '../geometry/boxes';
import { type Framing, shownSpotOf, viewCornersFor } from '../geometry/camera';
import { type Annotations, annotate, underPointer } from '../overlays/annotations';
import type { Handle } from '../overlays/handles';
import { Overview, overviewBox } from '../painting/overview';
import { hasWaterOnTop, paintingRaster } from '../painting/paint';
import type { Raster } from '../painting/raster';
import { Surface } from '../painting/surface';
import type { Interaction } from '../scene/interaction';
import type { Scene } from '../scene/scene';
import { coveredAt } from '../steering/clearing';
import type { Transition } from '../steering/transition';
import { type Job, STALE, Scheduler } from './scheduler';

// A half-painted river must not be seen, so a new picture is painted into a back buffer, which then swaps with
// the front one. While the front buffer is behind the camera, it is shown stretched to where the camera now
// has it. `scheduler.ts` decides when each of these steps runs.

/** All that the canvas should show. */
export interface ViewState extends Required<Framing> {
  readonly scene: Scene;
  readonly interaction: Interaction;
  readonly transition?: Transition;
  readonly isMoving: boolean;
}

interface FrameBuffer {
  /** What it is a picture of. */
  state: ViewState;
  readonly list: DrawList;
  readonly raster: Raster;
  annotations?: Annotations;
  hasSnapshot?: boolean;
}

export class Renderer {
  readonly surface: Surface;
  readonly scheduler: Scheduler;
  handles: Handle[] = [];
  overview?: Overview;
  /** While the overview is shown: its box, and where the view and the selected point lie within that. */
  inset?: { box: Box; frame: Box; selected?: Spot };
  front?: FrameBuffer;
  private back?: FrameBuffer;
  /** The front buffer with its labels, as a canvas that can be stretched. */
  private readonly snapshot = new Surface(document.createElement('canvas'));

  constructor(
    canvas: HTMLCanvasElement,
    private readonly getState: () => ViewState | undefined,
    private readonly onPaint: () => void,
    onError: (error: unknown) => void,
  ) {
    this.surface = new Surface(canvas);
    this.scheduler = new Scheduler({
      begin: () => this.begin(),
      present: (stale) => this.present(stale),
      onError,
    });
  }

  /** The draw list of the picture on screen. Undefined if the layout, camera or viewport has changed since. */
  get drawList(): DrawList | undefined {
    const [shown, wanted] = [this.front?.state, this.getState()];
    const isCurrent = (['layout', 'camera', 'viewport'] as const).every(
      (part) => shown?.[part] === wanted?.[part],
    );
    return isCurrent ? this.front?.list : undefined;
  }

  invalidate(stale: number): void {
    // Points that lie under the water cannot be repainted alone.
    const needsWater = stale === STALE.points && this.front && hasWaterOnTop(this.front.list);
    this.scheduler.invalidate(needsWater ? STALE.water : stale);
  }

  clear(ground: string): void {
    this.front = undefined;
    this.surface.showBelow(0, ground, []);
  }

  private begin(): Job | undefined {
    const state = this.getState();
    if (!state) return undefined;
    const { layout, camera, viewport, transition } = state;
    const scene = { ...state.scene, layout: transition?.(layout) ?? layout };
    const list = this.back?.list ?? new DrawList(scene, camera, viewport);
    Object.assign(list, { scene, camera, viewport });
    this.back = { state, list, raster: this.surface.fittingRaster(this.back?.raster) };
    return { task: this.painting(this.back), pace: state.isMoving ? 'inMotion' : 'atRest' };
  }

  private *painting(buffer: FrameBuffer): Task {
    const { state, list, raster } = buffer;
    yield* list.collecting(state.isMoving);
    yield* paintingRaster(list, raster, state.interaction.selected);
    const box = overviewBox({ ...state, controls: [] });
    if (box && !this.overview?.suits(state.scene, box, raster.pixelRatio)) {
      const overview = new Overview(state.scene, box, raster.pixelRatio);
      yield* overview.painting();
      this.overview = overview;
    }
    [this.front, this.back] = [buffer, this.front];
  }

  private present(stale: number): void {
    const state = this.getState();
    if (!state || !this.front) return;
    if (this.drawList) this.showCurrent(this.front, state, stale);
    else this.showStretched(this.front, state);
    this.showOverview(state);
    this.onPaint();
  }

  private showCurrent(front: FrameBuffer, state: ViewState, stale: number): void {
    const { list, raster } = front;
    const { scene, interaction } = state;
    if (stale === STALE.points) {
      list.scene = { ...scene, layout: list.scene.layout };
      finish(list.collectingPoints());
      finish(paintingRaster(list, raster, interaction.selected, true));
      front.state = { ...front.state, scene };
    }
    if (stale >= STALE.annotations || !front.annotations)
      front.annotations = annotate(list, this.surface.measure, interaction, coveredAt(state));
    const isInTransition = list.scene.layout !== state.layout;
    if (isInTransition) this.invalidate(STALE.water);
    const { shapes, handles } = underPointer(list, front.annotations, interaction);
    this.handles = handles;
    front.hasSnapshot = false;
    this.surface.show(raster, shapes);
  }

  private showStretched(front: FrameBuffer, { layout, camera, viewport }: ViewState): void {
    const { state: shown, list, raster } = front;
    if (this.handles.length > 0) this.handles = [];
    // The picture of another layout stays as it is until the new one comes, unless resizing has blanked it.
    const isOtherLayout = shown.layout !== layout;
    if (isOtherLayout && shown.viewport === viewport) return;
    if (!front.hasSnapshot) {
      const annotations =
        front.annotations ?? annotate(list, this.surface.measure, shown.interaction, shown.controls);
      const unhovered = { ...shown.interaction, hovered: NONE, hoveredAddition: undefined };
      this.snapshot.resize(shown.viewport, raster);
      this.snapshot.show(raster, underPointer(list, annotations, unhovered).shapes);
      front.hasSnapshot = true;
    }
    const box = boxBetween(...viewCornersFor(isOtherLayout ? shown.camera : camera, shown));
    this.surface.showStretched(this.snapshot.canvas, box, shown.scene.theme.ground);
  }

  private showOverview(state: ViewState): void {
    const { overview } = this;
    const { scene, layout, interaction } = state;
    const box = overviewBox(state);
    this.inset = undefined;
    if (!box || !overview?.suits(scene, box, this.surface.pixelRatio)) return;
    this.surface.showInset(overview.raster, box);
    const selected = shownSpotOf({ layout, camera: overview.camera }, interaction.selected);
    this.inset = { box, frame: overview.frameOf(state), selected };
  }
}
