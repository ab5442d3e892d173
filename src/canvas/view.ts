import { isShown } from '../layout/geometry';
import { NONE } from '../network/network';
import type { Origins } from '../network/renumbering';
import { annotate } from './annotations';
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
import { gaugeFor } from './gauge';
import { Marks } from './marks';
import { FAN } from './paint';
import type { Scene } from './scene';
import { type Wanted, STALE, Screen, coveredAt } from './screen';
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
import { watchSize } from './surface';
import { MOST_ANIMATED_POINTS, Transition } from './transition';

const SETTLE_MS = 140;

/** The river as the page steers it: a scene, a camera, and what the user attends to. `screen.ts` paints it. */
export class RiverView {
  readonly screen: Screen;
  scene?: Scene;
  camera: Camera = { scaleX: 1, scaleY: 1, offsetX: 0, offsetY: 0 };
  viewport: Viewport = { width: 640, height: 480 };
  attention = NO_ATTENTION;

  private readonly listeners = new Set<() => void>();
  private readonly stopWatching: () => void;
  private controls: readonly Box[] = [];
  private transition?: Transition;
  private isFitted = true;
  private isWholeWanted = false;
  private isMoving = false;
  private settleTimer?: ReturnType<typeof setTimeout>;

  constructor(canvas: HTMLCanvasElement, onError: (error: unknown) => void) {
    const onPaint = (): void => this.listeners.forEach((listener) => listener());
    this.screen = new Screen(canvas, () => this.wanted(), { onPaint, onError });
    this.stopWatching = watchSize(canvas, (size, pixels) => {
      const centre = worldAt(this.camera, this.centre);
      this.viewport = size;
      this.screen.surface.resize(size, pixels);
      if (this.isFitted) this.fit();
      else this.camera = looking(this.camera, centre, this.centre);
      this.screen.invalidate(STALE.water);
      // Resizing blanks the canvas, so this cannot wait for the next frame.
      this.screen.paintNow();
    });
  }

  destroy(): void {
    this.stopWatching();
    this.screen.destroy();
    clearTimeout(this.settleTimer);
  }

  /** What is on the screen, for picking. Undefined while the picture is catching up. */
  get marks(): Marks | undefined {
    const { scene, camera, viewport, screen } = this;
    return scene && screen.isInStep({ scene, camera, viewport }) ? screen.marks : undefined;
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
    const isLargeAndNew = !isSameLayout && layout.x.length > MOST_ANIMATED_POINTS;
    if (isLargeAndNew) this.screen.startAfresh();
    else this.screen.invalidate(isSameWater ? STALE.points : STALE.water);
  }

  attend(attention: Attention): void {
    const differs = (part: keyof Attention): boolean =>
      JSON.stringify(attention[part]) !== JSON.stringify(this.attention[part]);
    const isSteady = !(['neighbours', 'marked', 'discussed', 'field', 'offers'] as const).some(differs);
    // The way to the mouth is painted with the points.
    if (differs('selected')) this.screen.invalidate(STALE.points);
    else if (!isSteady) this.screen.invalidate(STALE.annotations);
    else if ((['hovered', 'hoveredOffer', 'move'] as const).some(differs))
      this.screen.invalidate(STALE.pointer);
    this.attention = attention;
  }

  /** The page's controls that lie over the river. */
  keepClearOf(controls: readonly Box[]): void {
    if (JSON.stringify(controls) === JSON.stringify(this.controls)) return;
    this.controls = controls;
    this.screen.invalidate(STALE.annotations);
  }

  fit(): void {
    if (this.scene) this.camera = fittedCamera(this.scene.layout, this.viewport);
    this.isFitted = true;
    this.screen.invalidate(STALE.water);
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
      if (this.marks?.isRough ?? true) this.screen.invalidate(STALE.water);
    }, SETTLE_MS);
  }

  panBy(dx: number, dy: number): void {
    this.move(1, { x: 0, y: 0 }, { x: dx, y: dy });
  }

  /** Centres the view on the place at this spot of the overview. */
  goTo(spot: Spot): void {
    const { camera, scene } = this;
    const { overview } = this.screen;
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
      this.aim(
        revealing(
          this.shotOf(this.scene),
          point,
          coveredAt({ ...this.shotOf(this.scene), controls: this.controls }),
        ),
      );
  }

  /** Zooms in on the selected point until it and its neighbours are labelled. */
  seek(isOnlyIfCrowded = false): void {
    const { scene, attention, viewport } = this;
    const { selected, neighbours } = attention;
    if (!scene || !this.spotOf(selected)) return;
    if (isOnlyIfCrowded && !gaugeFor(scene, this.camera, viewport).cell) return;
    // No view holds both a hub and its neighbours close up, and its label says how many they are.
    if (scene.layout.hubs.some((hub) => hub.point === selected && hub.tributaries >= FAN)) return this.fit();
    const trial = new Marks(scene, this.camera, viewport);
    const isLabelled = (camera: Camera): boolean => {
      const shot = { ...this.shotOf(scene), camera };
      const covered = coveredAt({ ...shot, controls: this.controls });
      if (revealing(shot, selected, covered) !== camera) return false;
      const { labels } = annotate(
        Object.assign(trial, { camera }).collect(),
        this.screen.surface.measure,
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

  private aim(camera: Camera): void {
    if (camera === this.camera) return;
    this.camera = camera;
    this.isFitted = this.isWholeWanted = false;
    this.screen.invalidate(STALE.water);
  }

  /** Sets the camera for a new layout of the same river. */
  private follow(shot: Shot, before: Shot['layout'], origins: Origins): void {
    const { layout } = shot;
    const isOtherPicture = layout.kind !== before.kind || (origins[layout.focus] ?? NONE) !== before.focus;
    const isLarge = origins.length > MOST_ANIMATED_POINTS;
    if (isOtherPicture || (isLarge && this.isFitted) || needsRefit(shot, before, this.isFitted)) this.fit();
    else if (!this.isFitted) this.camera = holdingStill(shot, before, origins, this.attention.selected);
  }

  private wanted(): Wanted | undefined {
    const { scene, camera, viewport, attention, controls, isMoving } = this;
    const layout = scene && (this.transition?.layoutNow(scene.layout) ?? scene.layout);
    if (layout === scene?.layout) this.transition = undefined;
    return scene && layout && { scene, layout, camera, viewport, attention, controls, isMoving };
  }
}
