import { NONE } from '../network/network';
import type { Origins } from '../network/renumbering';
import {
  type Camera,
  type Spot,
  type Viewport,
  comfortableScales,
  fittedCamera,
  looking,
  placeOf,
  spotOf,
  withinReach,
  worldAt,
  zoomedScales,
} from './camera';
import { type Attention, attentionHighlights, sceneHighlights } from './highlights';
import { labelShapes } from './labels';
import { Marks } from './marks';
import type { Scene } from './scene';
import type { Shape } from './shapes';
import { Surface, watchSize } from './surface';
import { MOST_ANIMATED_POINTS, Transition } from './transition';

/** How much must be drawn again. Each includes those before it. */
const STALE = { highlights: 0, points: 1, water: 2 };
const SETTLE_MS = 140;
const REVEAL_MARGIN = 56;

/** The river on the screen: a scene, a camera, and at most one repaint a frame. */
export class RiverView {
  /** Called after each repaint. */
  readonly listeners = new Set<() => void>();
  scene?: Scene;
  camera: Camera = { scaleX: 1, scaleY: 1, offsetX: 0, offsetY: 0 };
  viewport: Viewport = { width: 640, height: 480 };
  /** What is on the screen now. */
  marks?: Marks;

  private readonly surface: Surface;
  private readonly stopWatching: () => void;
  private attention: Attention = { selected: NONE, hovered: NONE };
  private shapes: Shape[] = [];
  private transition?: Transition;
  private isFitted = true;
  private isMoving = false;
  private stale = STALE.water;
  /** Whether the marks are up to date already, though not yet painted. */
  private isCollected = false;
  private frame?: number;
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
    cancelAnimationFrame(this.frame ?? 0);
    clearTimeout(this.settleTimer);
  }

  get centre(): Spot {
    return { x: this.viewport.width / 2, y: this.viewport.height / 2 };
  }

  /** Origins tie the points to those of the scene before. Without them this is another river, shown whole. */
  show(scene: Scene, findOrigins?: () => Origins): void {
    const before = this.scene && {
      layout: this.transition?.layoutNow(this.scene.layout) ?? this.scene.layout,
      camera: this.camera,
    };
    const isSameLayout = scene.layout === this.scene?.layout;
    const isSameWater = isSameLayout && scene.theme === this.scene?.theme;
    this.scene = scene;
    if (!findOrigins || before?.layout.kind !== scene.layout.kind) this.fit();
    if (!isSameLayout) {
      const origins = findOrigins?.();
      if (origins) this.holdStill(origins);
      const isSmall = scene.downstream.length <= MOST_ANIMATED_POINTS;
      const mayMove = isSmall && !matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.transition =
        before && origins && mayMove ? new Transition(before, scene, this.camera, origins) : undefined;
    }
    this.invalidate(isSameWater ? STALE.points : STALE.water);
    // Choosing the marks of a large new river and painting them would be too long for one task.
    if (!isSameLayout && !this.transition) this.collect(scene);
  }

  attend(attention: Attention): void {
    this.attention = attention;
    this.invalidate(STALE.highlights);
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

  /** Pans just enough to bring a point that is out of sight into it. */
  reveal(point: number): void {
    const spot = this.spotOf(point);
    if (!spot || !this.scene) return;
    const within = (position: number, size: number): number =>
      position > 12 && position < size - 12
        ? position
        : Math.max(REVEAL_MARGIN, Math.min(size - REVEAL_MARGIN, position));
    const target = { x: within(spot.x, this.viewport.width), y: within(spot.y, this.viewport.height) };
    if (target.x !== spot.x || target.y !== spot.y)
      this.aim(looking(this.camera, placeOf(this.scene.layout, point), target));
  }

  /** Like `reveal`, but in a crowded view it zooms in until the point can be told from its neighbours. */
  seek(point: number): void {
    if (!this.scene || !this.marks?.gauge.cell) return this.reveal(point);
    const { layout } = this.scene;
    this.aim(looking(comfortableScales(layout), placeOf(layout, point), this.centre));
  }

  spotOf(point: number): Spot | undefined {
    const exists = this.scene && point !== NONE && point < this.scene.downstream.length;
    return exists && this.scene ? spotOf(this.scene.layout, this.camera, point) : undefined;
  }

  private aim(camera: Camera): void {
    this.camera = camera;
    this.isFitted = false;
    this.invalidate(STALE.water);
  }

  /** In a large river one edit can shift everything by many screens, so the camera keeps to a point in view. */
  private holdStill(origins: Origins): void {
    const { marks, scene } = this;
    if (!marks || !scene || origins.length <= MOST_ANIMATED_POINTS) return;
    if (this.isFitted) return this.fit();
    const anchor = marks.pick(this.centre, Infinity);
    const point = anchor === NONE ? NONE : origins.indexOf(anchor);
    if (point === NONE) this.camera = withinReach(scene.layout, this.viewport, this.camera);
    else
      this.camera = looking(this.camera, placeOf(scene.layout, point), {
        x: marks.x[anchor],
        y: marks.y[anchor],
      });
  }

  private invalidate(stale: number): void {
    this.stale = Math.max(this.stale, stale);
    if (stale > STALE.highlights) this.isCollected = false;
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.repaint();
    });
  }

  private collect(scene: Scene): Marks {
    const marks = (this.marks ??= new Marks(scene, this.camera, this.viewport));
    if (this.isCollected) return marks;
    const layout = this.transition?.layoutNow(scene.layout) ?? scene.layout;
    Object.assign(marks, { scene: { ...scene, layout }, camera: this.camera, viewport: this.viewport });
    if (this.stale === STALE.water) marks.collect(this.isMoving);
    else marks.collectPoints();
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
    if (!this.scene) return;
    const marks = this.collect(this.scene);
    if (this.stale > STALE.highlights) {
      this.surface.paint(marks, this.stale < STALE.water);
      this.shapes = [...sceneHighlights(marks), ...labelShapes(marks, this.surface.measure)];
      this.stale = STALE.highlights;
      if (marks.scene.layout === this.scene.layout) this.transition = undefined;
      else this.invalidate(STALE.water);
    }
    this.surface.show([...this.shapes, ...attentionHighlights(marks, this.attention)]);
    for (const listener of this.listeners) listener();
  }
}
