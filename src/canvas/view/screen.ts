import { isShown } from '../../layout/geometry';
import type { Layout } from '../../layout/layout';
import { NONE } from '../../network/network';
import { DrawList } from '../culling/drawList';
import { type Task, finish, runFor } from '../culling/tasks';
import { type Box, type Size, type Spot, boxBetween } from '../geometry/boxes';
import { type Camera, type Control, spotAt, spotOf, worldAt } from '../geometry/camera';
import { type Annotations, annotate, underPointer } from '../overlays/annotations';
import type { Handle } from '../overlays/handles';
import { Overview, overviewBox } from '../painting/overview';
import { hasWaterOnTop, paintingRaster } from '../painting/paint';
import { Raster } from '../painting/raster';
import { Surface } from '../painting/surface';
import type { Interaction } from '../scene/interaction';
import type { Scene } from '../scene/scene';
import { coveredAt } from '../steering/clearing';

// Keeps the canvas up with what is wanted, and never holds up a frame. A new picture is painted on a spare
// sheet. If that is not done within the frame's budget, the frame shows the last picture, moved to where the
// camera now has it, and the work goes on in short tasks. A camera that moves meanwhile does not restart it,
// or no picture would come while the wheel turns.

/** How much must be drawn again. Each includes those before it. */
export const STALE = { pointer: 0, annotations: 1, points: 2, water: 3 };

export interface Wanted {
  readonly scene: Scene;
  /** The scene's own, or one on its way there. */
  readonly layout: Layout;
  readonly camera: Camera;
  readonly viewport: Size;
  readonly interaction: Interaction;
  readonly controls: readonly Control[];
  readonly isMoving: boolean;
}

interface Sheet {
  readonly of: Wanted;
  readonly list: DrawList;
  readonly raster: Raster;
}

interface Job {
  readonly sheet: Sheet;
  readonly work: Task;
  readonly start: number;
  isInSlices?: boolean;
}

const BUDGET_MS = { atRest: 18, inMotion: 10, slice: 7 };
/** After a picture that took this long, the next is not even tried within a frame. */
const SLOW_MS = { atRest: 54, inMotion: 14 };
const paceOf = ({ isMoving }: Wanted): keyof typeof SLOW_MS => (isMoving ? 'inMotion' : 'atRest');

export class Screen {
  readonly surface: Surface;
  annotations?: Annotations;
  handles: Handle[] = [];
  overview?: Overview;
  /** Where the overview stands, if it does, and where the view and the selected point lie within it. */
  inset?: { box: Box; frame: Box; selected?: Spot };

  private shown?: Sheet;
  private spare?: Sheet;
  private job?: Job;
  /** The shown sheet with its labels, once it has had to be moved. */
  private readonly snapshot = new Surface(document.createElement('canvas'));
  private isSnapshotOf?: Sheet;
  private stale = STALE.water;
  private wasSlow = false;
  private request?: number;
  /** Unlike a timer, it adds no wait between slices. */
  private readonly slices = new MessageChannel();

  constructor(
    canvas: HTMLCanvasElement,
    private readonly wanted: () => Wanted | undefined,
    private readonly listeners: { onPaint(): void; onError(error: unknown): void },
  ) {
    this.surface = new Surface(canvas);
    this.slices.port1.onmessage = () => this.guarded(() => this.workOnSlice());
  }

  destroy(): void {
    cancelAnimationFrame(this.request ?? 0);
    this.slices.port1.close();
  }

  /** Those of the last finished picture. */
  get drawList(): DrawList | undefined {
    return this.shown?.list;
  }

  /** Whether a picture is under way, or done and not yet shown. */
  get isBusy(): boolean {
    return this.job !== undefined || (this.request !== undefined && !this.annotations);
  }

  /** Whether the last picture is of the wanted river, from the wanted place. */
  isInStep({ scene, camera, viewport }: Pick<Wanted, 'scene' | 'camera' | 'viewport'>): boolean {
    const { of } = this.shown ?? {};
    return of?.scene.layout === scene.layout && of.camera === camera && of.viewport === viewport;
  }

  /** Whether it has the scene's colours, wherever the camera has gone since. */
  shows(scene: Scene): boolean {
    return this.shown?.of.scene === scene;
  }

  invalidate(stale: number): void {
    const repaintsWater = stale === STALE.points && this.shown && hasWaterOnTop(this.shown.list);
    this.stale = Math.max(this.stale, repaintsWater ? STALE.water : stale);
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined;
      this.paintNow();
    });
  }

  /** Starts on another river at once, in place of whatever was under way. */
  startAfresh(): void {
    const wanted = this.wanted();
    this.invalidate(STALE.water);
    if (wanted) this.goOnInSlices(this.begin(wanted));
  }

  paintNow(): void {
    this.guarded(() => this.paint());
  }

  /** Frames and slices run outside any caller, so a failure has to be handed on. */
  private guarded(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.listeners.onError(error);
    }
  }

  private begin(wanted: Wanted): Job {
    const { scene, layout, camera, viewport } = wanted;
    const { width, height } = this.surface.canvas;
    const { list = new DrawList(scene, camera, viewport), raster: old } = this.spare ?? {};
    const { pixelRatio } = this.surface;
    const fits = old?.width === width && old.height === height && old.pixelRatio === pixelRatio;
    const raster = fits ? old : new Raster(width, height, pixelRatio);
    const sheet = {
      of: wanted,
      raster,
      list: Object.assign(list, { scene: { ...scene, layout }, camera, viewport }),
    };
    this.spare = sheet;
    this.stale = STALE.pointer;
    return (this.job = { sheet, work: this.painting(sheet), start: performance.now() });
  }

  private *painting({ of, list, raster }: Sheet): Task {
    const { pixelRatio } = this.surface;
    yield* list.collecting(of.isMoving);
    yield* paintingRaster(list, raster, of.interaction.selected);
    const box = overviewBox({ ...of, layout: of.scene.layout, controls: [] });
    if (!box || this.overview?.suits(of.scene, box, pixelRatio)) return;
    const overview = new Overview(of.scene, box, pixelRatio);
    yield* overview.painting();
    this.overview = overview;
  }

  private goOnInSlices(job: Job): void {
    job.isInSlices = true;
    this.slices.port2.postMessage(undefined);
  }

  private workOnSlice(): void {
    const { job } = this;
    if (!job) return;
    if (!runFor(job.work, BUDGET_MS.slice)) return this.goOnInSlices(job);
    this.adopt(job);
    this.invalidate(STALE.annotations);
  }

  private adopt({ sheet, start }: Job): void {
    [this.shown, this.spare, this.job] = [sheet, this.shown, undefined];
    this.wasSlow = performance.now() - start > SLOW_MS[paceOf(sheet.of)];
    this.annotations = undefined;
  }

  private paint(): void {
    const wanted = this.wanted();
    if (!wanted) return;
    const job = this.job ?? (this.stale === STALE.water ? this.begin(wanted) : undefined);
    if (job && !job.isInSlices) {
      if (runFor(job.work, this.wasSlow ? 0 : BUDGET_MS[paceOf(wanted)])) this.adopt(job);
      else this.goOnInSlices(job);
    }
    if (!this.shown) return;
    if (this.isInStep(wanted)) this.showSheet(this.shown, wanted);
    else this.showMoved(this.shown, wanted);
    this.showOverview(wanted);
    this.listeners.onPaint();
  }

  private showSheet(sheet: Sheet, wanted: Wanted): void {
    const { surface, job } = this;
    const { list, raster } = sheet;
    // With a job under way, what is stale stays so for the picture that it brings.
    if (this.stale === STALE.points && !job) {
      list.scene = { ...wanted.scene, layout: list.scene.layout };
      finish(list.collectingPoints());
      finish(paintingRaster(list, raster, wanted.interaction.selected, true));
      this.shown = { ...sheet, of: { ...sheet.of, scene: wanted.scene } };
    }
    if (this.stale >= STALE.annotations || !this.annotations)
      this.annotations = annotate(
        list,
        surface.measure,
        wanted.interaction,
        coveredAt({ ...wanted, layout: wanted.scene.layout }),
      );
    if (!job && this.stale < STALE.water) this.stale = STALE.pointer;
    if (list.scene.layout !== wanted.scene.layout) this.invalidate(STALE.water);
    const { shapes, handles } = underPointer(list, this.annotations, wanted.interaction);
    this.handles = handles;
    this.isSnapshotOf = undefined;
    surface.show(raster, shapes);
  }

  private showMoved(sheet: Sheet, wanted: Wanted): void {
    const { of, list, raster } = sheet;
    if (this.handles.length > 0) this.handles = [];
    // Another river stays where it is until the new one comes. Only a resized canvas has lost it.
    const isOtherRiver = of.scene.layout !== wanted.scene.layout;
    if (isOtherRiver && of.viewport === wanted.viewport) return;
    if (this.isSnapshotOf !== sheet) {
      this.snapshot.resize(of.viewport, raster);
      const annotations =
        this.annotations ?? annotate(list, this.snapshot.measure, of.interaction, of.controls);
      this.snapshot.show(
        raster,
        underPointer(list, annotations, { ...of.interaction, hovered: NONE, hoveredAddition: undefined })
          .shapes,
      );
      this.isSnapshotOf = sheet;
    }
    const moved = (corner: Spot): Spot =>
      spotAt(isOtherRiver ? of.camera : wanted.camera, worldAt(of.camera, corner));
    const box = boxBetween(moved({ x: 0, y: 0 }), moved({ x: of.viewport.width, y: of.viewport.height }));
    this.surface.showStretched(this.snapshot.canvas, box, of.scene.theme.ground);
  }

  private showOverview(wanted: Wanted): void {
    const { overview } = this;
    const { layout } = wanted.scene;
    const box = overviewBox({ ...wanted, layout });
    this.inset = undefined;
    if (!box || !overview?.suits(wanted.scene, box, this.surface.pixelRatio)) return;
    this.surface.showInset(overview.raster, box);
    const { selected } = wanted.interaction;
    const dot = isShown(layout, selected) ? spotOf(layout, overview.camera, selected) : undefined;
    this.inset = { box, frame: overview.frameOf(wanted), selected: dot };
  }
}
