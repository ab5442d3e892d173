import { isShown } from '../layout/geometry';
import { NONE } from '../network/network';
import type { Origins } from '../network/renumbering';
import { type Annotations, annotate, underPointer } from './annotations';
import { type Attention, NO_ATTENTION } from './attention';
import type { Box } from './boxes';
import {
  type Camera,
  type Spot,
  type Viewport,
  fittedCamera,
  looking,
  spotOf,
  withinReach,
  worldAt,
  zoomedScales,
} from './camera';
import type { Handle } from './handles';
import { Marks } from './marks';
import { Overview, overviewBox } from './overview';
import { FAN } from './paint';
import type { Scene } from './scene';
import {
  type Shot,
  centreOf,
  framing,
  holdingStill,
  needsRefit,
  ontoRiver,
  revealing,
  seeking,
  tracking,
} from './steering';
import { Surface, watchSize } from './surface';
import { MOST_ANIMATED_POINTS, Transition } from './transition';

/** How much must be drawn again. Each includes those before it. */
const STALE = { pointer: 0, annotations: 1, points: 2, water: 3 };
const SETTLE_MS = 140;

/** The river on the screen: a scene, a camera, and at most one repaint a frame. */
export class RiverView {
  scene?: Scene;
  camera: Camera = { scaleX: 1, scaleY: 1, offsetX: 0, offsetY: 0 };
  viewport: Viewport = { width: 640, height: 480 };
  /** What is on the screen now. */
  marks?: Marks;
  annotations?: Annotations;
  handles: Handle[] = [];
  attention = NO_ATTENTION;
  /** Where the overview stands, if it does, and where the view lies within it. */
  inset?: { box: Box; frame: Box; selected?: Spot };

  private readonly listeners = new Set<() => void>();
  private readonly surface: Surface;
  private readonly stopWatching: () => void;
  private controls: readonly Box[] = [];
  private overview?: Overview;
  private transition?: Transition;
  private isFitted = true;
  private isWholeWanted = false;
  private isMoving = false;
  private stale = STALE.water;
  /** Whether the marks are up to date already, though not yet painted. */
  private isCollected = false;
  private request?: number;
  private settleTimer?: ReturnType<typeof setTimeout>;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onError: (error: unknown) => void,
  ) {
    this.surface = new Surface(canvas);
    this.stopWatching = watchSize(canvas, (size, pixels) => {
      const centre = worldAt(this.camera, this.centre);
      this.viewport = size;
      this.surface.resize(size, pixels);
      if (this.isFitted) this.fit();
      else this.camera = looking(this.camera, centre, this.centre);
      this.invalidate(STALE.water);
      // Resizing blanks the canvas, so this cannot wait for the next frame.
      this.repaint();
    });
  }

  destroy(): void {
    this.stopWatching();
    cancelAnimationFrame(this.request ?? 0);
    clearTimeout(this.settleTimer);
  }

  /** Calls back after each repaint. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get centre(): Spot {
    return centreOf(this.viewport);
  }

  /** Origins tie the points to those of the scene before. Without them this is another river, shown whole. */
  show(scene: Scene, findOrigins?: () => Origins): void {
    const { layout } = scene;
    const before = this.scene && {
      layout: this.transition?.layoutNow(this.scene.layout) ?? this.scene.layout,
      camera: this.camera,
    };
    const isSameLayout = layout === this.scene?.layout;
    const isSameWater = isSameLayout && scene.theme === this.scene?.theme;
    this.scene = scene;
    if (!findOrigins) this.fit();
    if (!findOrigins || !scene.feeding) this.isWholeWanted = false;
    if (!isSameLayout) {
      const origins = findOrigins?.();
      if (before && origins) this.follow(this.shotOf(scene), before.layout, origins);
      const mayMove =
        layout.x.length <= MOST_ANIMATED_POINTS && !matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.transition =
        before && origins && mayMove ? new Transition(before, layout, this.camera, origins) : undefined;
    }
    this.invalidate(isSameWater ? STALE.points : STALE.water);
    // Choosing the marks of a large new river and painting them would be too long for one task.
    if (!isSameLayout && !this.transition) this.collect(scene);
  }

  attend(attention: Attention): void {
    const differs = (part: keyof Attention): boolean =>
      JSON.stringify(attention[part]) !== JSON.stringify(this.attention[part]);
    const isSteady = !(['neighbours', 'marked', 'discussed', 'field', 'offers'] as const).some(differs);
    // The way to the mouth is painted with the points.
    if (differs('selected')) this.invalidate(STALE.points);
    else if (!isSteady) this.invalidate(STALE.annotations);
    else if ((['hovered', 'hoveredOffer', 'move'] as const).some(differs)) this.invalidate(STALE.pointer);
    this.attention = attention;
  }

  /** The page's controls that lie over the river. */
  keepClearOf(controls: readonly Box[]): void {
    if (JSON.stringify(controls) === JSON.stringify(this.controls)) return;
    this.controls = controls;
    this.invalidate(STALE.annotations);
  }

  fit(): void {
    if (this.scene) this.camera = fittedCamera(this.scene.layout, this.viewport);
    this.isFitted = true;
    this.invalidate(STALE.water);
  }

  /** Zooms by `factor` while the place under `from` moves to `to`. */
  move(factor: number, from: Spot = this.centre, to: Spot = from): void {
    if (!this.scene) return;
    const { layout } = this.scene;
    const scales = zoomedScales(layout, this.viewport, this.camera, factor);
    this.aim(withinReach(layout, this.viewport, looking(scales, worldAt(this.camera, from), to)));
    this.isMoving = true;
    clearTimeout(this.settleTimer);
    this.settleTimer = setTimeout(() => {
      this.isMoving = false;
      if (this.marks?.isRough) this.invalidate(STALE.water);
    }, SETTLE_MS);
  }

  panBy(dx: number, dy: number): void {
    this.move(1, { x: 0, y: 0 }, { x: dx, y: dy });
  }

  /** Centres the view on the place at this spot of the overview. */
  goTo(spot: Spot): void {
    const { overview, camera, scene } = this;
    if (!overview || !scene) return;
    const { x, y } = ontoRiver(this.shotOf(scene), worldAt(overview.camera, spot), overview.camera);
    this.move(
      1,
      { x: x * camera.scaleX + camera.offsetX, y: y * camera.scaleY + camera.offsetY },
      this.centre,
    );
  }

  reveal(point: number): void {
    if (this.scene && this.spotOf(point) && !this.isFitted)
      this.aim(revealing(this.shotOf(this.scene), point, this.coveredAt(this.shotOf(this.scene))));
  }

  /** Zooms in on the selected point until it and its neighbours are labelled. */
  seek(isOnlyIfCrowded = false): void {
    const { scene, attention, viewport } = this;
    const { selected, neighbours } = attention;
    if (!scene || !this.spotOf(selected)) return;
    if (isOnlyIfCrowded && !this.collect(scene).gauge.cell) return;
    // No view holds both a hub and its neighbours close up, and its label says how many they are.
    if (scene.layout.hubs.some((hub) => hub.point === selected && hub.tributaries >= FAN)) return this.fit();
    const trial = new Marks(scene, this.camera, viewport);
    const isLabelled = (camera: Camera): boolean => {
      const shot = { ...this.shotOf(scene), camera };
      const covered = this.coveredAt(shot);
      if (revealing(shot, selected, covered) !== camera) return false;
      const { labels } = annotate(
        Object.assign(trial, { camera }).collect(),
        this.surface.measure,
        attention,
        covered,
      );
      // The present view is kept only if it holds the neighbours too.
      if (
        camera === this.camera &&
        neighbours.some((point) => this.spotOf(point) && revealing(shot, point, covered) !== camera)
      )
        return false;
      const isOnPlate = (point: number): boolean =>
        labels.some((label) => label.point === point && label.shapes.some(({ kind }) => kind === 'plate'));
      return ![selected, ...neighbours].some((point) => trial.isInSight(point, 0) && isOnPlate(point));
    };
    this.aim(seeking(this.shotOf(scene), selected, isLabelled));
  }

  frame(points: Int32Array): void {
    if (this.scene) this.aim(framing(this.shotOf(this.scene), points));
  }

  /** Keeps a moving focus legible, unless the user has asked to see the whole river. */
  track(points: Int32Array): void {
    if (this.scene && !this.isWholeWanted) this.aim(tracking(this.shotOf(this.scene), points));
  }

  /** `fit`, at the user's request. */
  showWhole(): void {
    this.fit();
    this.isWholeWanted = true;
  }

  spotOf(point: number): Spot | undefined {
    const layout = this.scene?.layout;
    return layout && isShown(layout, point) ? spotOf(layout, this.camera, point) : undefined;
  }

  private shotOf({ layout }: Scene): Shot {
    return { layout, viewport: this.viewport, camera: this.camera };
  }

  private coveredAt(shot: Shot): readonly Box[] {
    const box = overviewBox(shot);
    return box ? [...this.controls, box] : this.controls;
  }

  private aim(camera: Camera): void {
    if (camera === this.camera) return;
    this.camera = camera;
    this.isFitted = this.isWholeWanted = false;
    this.invalidate(STALE.water);
  }

  /** Sets the camera for a new layout of the same river. */
  private follow(shot: Shot, before: Shot['layout'], origins: Origins): void {
    const { layout } = shot;
    const isOtherPicture = layout.kind !== before.kind || (origins[layout.focus] ?? NONE) !== before.focus;
    const isLarge = origins.length > MOST_ANIMATED_POINTS;
    if (isOtherPicture || (isLarge && this.isFitted) || needsRefit(shot, before, this.isFitted)) this.fit();
    else if (this.marks && !this.isFitted)
      this.camera = holdingStill(shot, this.marks, origins, this.attention.selected);
  }

  private invalidate(stale: number): void {
    this.stale = Math.max(this.stale, stale);
    if (stale >= STALE.points) this.isCollected = false;
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined;
      this.repaint();
    });
  }

  private collect(scene: Scene): Marks {
    const marks = (this.marks ??= new Marks(scene, this.camera, this.viewport));
    if (this.isCollected) return marks;
    const layout = this.transition?.layoutNow(scene.layout) ?? scene.layout;
    const isSameWater = this.stale < STALE.water;
    Object.assign(marks, { scene: { ...scene, layout }, camera: this.camera, viewport: this.viewport });
    if (isSameWater) marks.collectPoints();
    else marks.collect(this.isMoving);
    this.isCollected = true;
    return marks;
  }

  /** Frames run outside any caller, so a failure has to be handed on. */
  private repaint(): void {
    try {
      this.paint();
    } catch (error) {
      this.onError(error);
    }
  }

  private paint(): void {
    const { scene, stale, attention, surface } = this;
    if (!scene) return;
    const marks = this.collect(scene);
    if (stale >= STALE.points)
      surface.paint(marks, stale < STALE.water, scene.feeding ? NONE : attention.selected);
    if (stale >= STALE.annotations || !this.annotations)
      this.annotations = annotate(marks, surface.measure, attention, this.coveredAt(this.shotOf(scene)));
    this.stale = STALE.pointer;
    if (marks.scene.layout === scene.layout) this.transition = undefined;
    else this.invalidate(STALE.water);
    const { shapes, handles } = underPointer(marks, this.annotations, attention);
    this.handles = handles;
    surface.show(shapes);
    this.showOverview(scene);
    for (const listener of this.listeners) listener();
  }

  private showOverview(scene: Scene): void {
    const box = overviewBox(this.shotOf(scene));
    this.inset = undefined;
    if (!box) return;
    const { pixelRatio } = this.surface;
    if (!this.overview?.suits(scene, box, pixelRatio)) this.overview = new Overview(scene, box, pixelRatio);
    this.surface.showInset(this.overview.raster, box);
    const { selected } = this.attention;
    const dot = this.spotOf(selected) && spotOf(scene.layout, this.overview.camera, selected);
    this.inset = { box, frame: this.overview.frameOf(this), selected: dot };
  }
}
