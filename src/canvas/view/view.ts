import { isShown } from '../../layout/geometry';
import { NONE } from '../../network/network';
import type { Origins } from '../../network/renumbering';
import { DrawList } from '../culling/drawList';
import { metricsFor } from '../culling/metrics';
import { type Box, type Size, type Spot, boxAround } from '../geometry/boxes';
import {
  type Camera,
  type Control,
  type Framing,
  looking,
  showsWhole,
  spotAt,
  spotOf,
  withinReach,
  worldAt,
  zoomedScales,
} from '../geometry/camera';
import { annotate } from '../overlays/annotations';
import { FAN_TRIBUTARIES } from '../painting/paint';
import { watchSize } from '../painting/surface';
import { type Interaction, NO_INTERACTION, pointsOfInterest } from '../scene/interaction';
import type { Scene } from '../scene/scene';
import { clearanceAt, coveredAt, isCovered, isInSight, uncovering } from '../steering/clearing';
import {
  centreOf,
  fitting,
  framing,
  holdingStill,
  needsRefit,
  ontoRiver,
  revealing,
  seeking,
  tracking,
} from '../steering/steering';
import { MOST_ANIMATED_POINTS, Transition } from '../steering/transition';
import { type Wanted, STALE, Screen } from './screen';

const SETTLE_MS = 140;

const areAlike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The river as the page steers it: a scene, a camera, and what the user attends to. `screen.ts` paints it. */
export class RiverView {
  readonly screen: Screen;
  scene?: Scene;
  camera: Camera = { scaleX: 1, scaleY: 1, offsetX: 0, offsetY: 0 };
  viewport: Size = { width: 640, height: 480 };
  interaction = NO_INTERACTION;

  private readonly listeners = new Set<() => void>();
  private readonly stopWatching: () => void;
  private controls: readonly Control[] = [];
  private transition?: Transition;
  private isFitted = true;
  /** Whether the camera has left its fit to bring a point out from under a control. It goes back with the control. */
  private isPushed = false;
  private isWholeWanted = false;
  private isMoving = false;
  private settleTimer?: ReturnType<typeof setTimeout>;

  constructor(canvas: HTMLCanvasElement, onError: (error: unknown) => void) {
    const onPaint = (): void => this.listeners.forEach((listener) => listener());
    this.screen = new Screen(canvas, () => this.wanted(), { onPaint, onError });
    this.stopWatching = watchSize(canvas, (size, pixels) => {
      const centre = worldAt(this.camera, this.centre);
      const { scene } = this;
      const seen = pointsOfInterest(this.interaction).filter(
        (point) => scene && isInSight(this.framingOf(scene), point),
      );
      this.viewport = size;
      this.screen.surface.resize(size, pixels);
      if (this.isFitted) this.fit();
      else {
        this.camera = looking(this.camera, centre, this.centre);
        this.keepInSight(seen);
      }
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
  get drawList(): DrawList | undefined {
    const { scene, camera, viewport, screen } = this;
    return scene && screen.isInStep({ scene, camera, viewport }) ? screen.drawList : undefined;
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
      if (before && origins) this.follow(this.framingOf(scene), before.layout, origins);
      const mayMove =
        layout.x.length <= MOST_ANIMATED_POINTS && !matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.transition =
        before && origins && mayMove ? new Transition(before, layout, this.camera, origins) : undefined;
    }
    const isLargeAndNew = !isSameLayout && layout.x.length > MOST_ANIMATED_POINTS;
    if (isLargeAndNew) this.screen.startAfresh();
    else this.screen.invalidate(isSameWater ? STALE.points : STALE.water);
  }

  setInteraction(interaction: Interaction): void {
    const differs = (part: keyof Interaction): boolean =>
      !areAlike(interaction[part], this.interaction[part]);
    const isSteady = !(
      ['neighbours', 'textCursor', 'playerCursor', 'discussed', 'field', 'additions'] as const
    ).some(differs);
    // The way to the mouth is painted with the points.
    if (differs('selected')) this.screen.invalidate(STALE.points);
    else if (!isSteady) this.screen.invalidate(STALE.annotations);
    else if ((['hovered', 'hoveredAddition', 'move'] as const).some(differs))
      this.screen.invalidate(STALE.pointer);
    const isOtherTopic = !areAlike(pointsOfInterest(interaction), pointsOfInterest(this.interaction));
    this.interaction = interaction;
    if (isOtherTopic) this.uncover();
  }

  /** The page's controls that lie over the river. */
  keepClearOf(controls: readonly Control[]): void {
    const { scene, controls: before } = this;
    if (areAlike(controls, before)) return;
    this.controls = controls;
    this.screen.invalidate(STALE.annotations);
    // A branch that is being dragged must find its target where it was.
    if (!scene || this.interaction.move) return;
    const shot = this.framingOf(scene);
    const hasOtherFit = !areAlike(fitting(shot), fitting({ ...shot, controls: before }));
    if (this.isFitted && (this.isPushed || hasOtherFit)) this.fit();
    else this.uncover();
  }

  fit(): void {
    this.isFitted = true;
    this.isPushed = false;
    if (this.scene) this.uncover(fitting(this.framingOf(this.scene)));
  }

  /** Zooms by `factor` while the place under `from` moves to `to`. */
  move(factor: number, from: Spot = this.centre, to: Spot = from): void {
    if (!this.scene) return;
    const { layout } = this.scene;
    const scales = zoomedScales(layout, this.viewport, this.camera, factor);
    this.setCamera(withinReach(layout, this.viewport, looking(scales, worldAt(this.camera, from), to)));
    this.isFitted = this.isWholeWanted = false;
    this.isMoving = true;
    clearTimeout(this.settleTimer);
    this.settleTimer = setTimeout(() => {
      this.isMoving = false;
      if (this.drawList?.isRough ?? true) this.screen.invalidate(STALE.water);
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
    const place = ontoRiver(this.framingOf(scene), worldAt(overview.camera, spot), overview.camera);
    this.move(1, spotAt(camera, place), this.centre);
  }

  reveal(point: number): void {
    const { scene, viewport, camera } = this;
    if (!scene || !this.spotOf(point)) return;
    const isWhole = this.isFitted && showsWhole(scene.layout, viewport, camera);
    this.aim(isWhole ? camera : revealing(this.framingOf(scene), point), [point]);
  }

  /** Zooms in on the selected point until it and its neighbours are labelled. */
  seek(isOnlyIfCrowded = false): void {
    const { scene, interaction, viewport } = this;
    const { selected, neighbours } = interaction;
    if (!scene || !this.spotOf(selected)) return;
    if (isOnlyIfCrowded && !metricsFor(this.framingOf(scene)).cell) return;
    // No view holds both a hub and its neighbours close up, and its label says how many they are.
    if (scene.layout.hubs.some((hub) => hub.point === selected && hub.tributaries >= FAN_TRIBUTARIES))
      return this.fit();
    const trial = new DrawList(scene, this.camera, viewport);
    const isLabelled = (camera: Camera): boolean => {
      const shot = { ...this.framingOf(scene), camera };
      const isClear = (point: number): boolean =>
        !this.spotOf(point) || (revealing(shot, point) === camera && !isCovered(shot, point));
      // The present view is kept only if it holds the neighbours too.
      if (![selected, ...(camera === this.camera ? neighbours : [])].every(isClear)) return false;
      const list = Object.assign(trial, { camera }).collect();
      const { labels } = annotate(list, this.screen.surface.measure, interaction, coveredAt(shot));
      const isOnPlate = (point: number): boolean =>
        labels.some((label) => label.point === point && label.isOnPlate);
      return ![selected, ...neighbours].some((point) => trial.isInSight(point) && isOnPlate(point));
    };
    this.aim(seeking(this.framingOf(scene), selected, isLabelled));
  }

  frame(points: Int32Array): void {
    if (this.scene) this.aim(framing(this.framingOf(this.scene), points), points.subarray(0, 1));
  }

  /** Keeps a moving focus legible, unless the user has asked to see the whole river. */
  track(points: Int32Array): void {
    if (this.scene && !this.isWholeWanted)
      this.aim(tracking(this.framingOf(this.scene), points), points.subarray(0, 1));
  }

  /** `fit`, at the user's request. */
  showWhole(): void {
    this.fit();
    this.isWholeWanted = true;
  }

  /** The room of the points that nothing may cover, apart from `own`. */
  boxesSpokenOf(own: number): Box[] {
    const side = this.scene ? 2 * clearanceAt(this.framingOf(this.scene)) : 0;
    return pointsOfInterest(this.interaction)
      .filter((point) => point !== own)
      .flatMap((point) => this.spotOf(point) ?? [])
      .map((spot) => boxAround(spot, { width: side, height: side }));
  }

  spotOf(point: number): Spot | undefined {
    const layout = this.scene?.layout;
    return layout && isShown(layout, point) ? spotOf(layout, this.camera, point) : undefined;
  }

  private framingOf({ layout }: Scene): Framing {
    return { layout, viewport: this.viewport, camera: this.camera, controls: this.controls };
  }

  /** Steers to a camera of the page's choice. `first` go before the points that are spoken of. */
  private aim(camera: Camera, first: Iterable<number> = []): void {
    if (camera !== this.camera) this.isFitted = this.isWholeWanted = false;
    this.uncover(camera, first);
  }

  private uncover(camera = this.camera, first: Iterable<number> = []): void {
    const { scene, interaction } = this;
    if (!scene) return;
    const clear = uncovering({ ...this.framingOf(scene), camera }, [
      ...first,
      ...pointsOfInterest(interaction),
    ]);
    this.isPushed ||= clear !== camera;
    this.setCamera(clear);
  }

  private setCamera(camera: Camera): void {
    if (areAlike(camera, this.camera)) return;
    this.camera = camera;
    this.screen.invalidate(STALE.water);
  }

  /** After a resize, brings back the points that were spoken of and in sight. */
  private keepInSight(seen: number[]): void {
    const { discussed } = this.interaction;
    if (seen.some((point) => discussed.includes(point))) this.track(Int32Array.from(discussed));
    else if (seen.length > 0) this.reveal(seen[0]);
    this.uncover();
  }

  /** Sets the camera for a new layout of the same river. */
  private follow(shot: Framing, before: Framing['layout'], origins: Origins): void {
    const { layout } = shot;
    const isOtherPicture = layout.kind !== before.kind || (origins[layout.focus] ?? NONE) !== before.focus;
    const isLarge = origins.length > MOST_ANIMATED_POINTS;
    if (isOtherPicture || (isLarge && this.isFitted) || needsRefit(shot, before, this.isFitted)) this.fit();
    else
      this.uncover(
        this.isFitted ? this.camera : holdingStill(shot, before, origins, this.interaction.selected),
      );
  }

  private wanted(): Wanted | undefined {
    const { scene, camera, viewport, interaction, controls, isMoving } = this;
    const layout = scene && (this.transition?.layoutNow(scene.layout) ?? scene.layout);
    if (layout === scene?.layout) this.transition = undefined;
    return scene && layout && { scene, layout, camera, viewport, interaction, controls, isMoving };
  }
}
