import type { Layout } from '../../layout/layout';
import { NONE } from '../../network/network';
import type { Origins } from '../../network/renumbering';
import { metricsFor } from '../culling/metrics';
import { type Box, type Size, type Spot, centreOf, squareAround } from '../geometry/boxes';
import {
  type Camera,
  type Control,
  cameraAt,
  shownSpotOf,
  showsWhole,
  spotAt,
  withinReach,
  worldAt,
  zoomedScales,
} from '../geometry/camera';
import { pointUnder } from '../overlays/picking';
import { fanHubsOf } from '../painting/paint';
import { type Interaction, NO_INTERACTION, pointsOfInterest } from '../scene/interaction';
import type { Scene } from '../scene/scene';
import { cameraToUncover, clearanceAt, isWithinView } from '../steering/clearing';
import { cameraToSeek } from '../steering/seeking';
import {
  cameraToFit,
  cameraToFrame,
  cameraToHoldStill,
  cameraToReveal,
  cameraToTrack,
  needsRefit,
  snappedToRiver,
} from '../steering/steering';
import { type Transition, MOST_ANIMATED_POINTS, startTransition } from '../steering/transition';
import { watchSize } from './element';
import { type ViewState, Renderer } from './renderer';
import { STALE } from './scheduler';

/** A camera that the user has left alone for this long is at rest. */
const SETTLE_MS = 140;

const areAlike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** What the page tells the canvas: the scene, the user's interaction, and where the camera should go. */
export class RiverView {
  readonly renderer: Renderer;
  scene?: Scene;
  camera: Camera = { scaleX: 1, scaleY: 1, offsetX: 0, offsetY: 0 };
  viewport: Size = { width: 640, height: 480 };
  interaction = NO_INTERACTION;

  private readonly listeners = new Set<() => void>();
  private readonly stopWatching: () => void;
  private controls: readonly Control[] = [];
  private transition?: Transition;
  /** The layout before the present one, which stays on screen until the new picture is ready. */
  private previous?: { layout: Layout; camera: Camera; origins: Origins };
  /** Whether the camera keeps the whole river fitted to the view. */
  private isFitted = true;
  /** Whether it was panned off that fit to uncover a point. It is fitted anew when the controls change. */
  private isPushed = false;
  /** Whether the user has asked for the whole river, so that the player's steps leave the camera alone. */
  private isWholeWanted = false;
  private isMoving = false;
  private settleTimer?: ReturnType<typeof setTimeout>;

  constructor(canvas: HTMLCanvasElement, onError: (error: unknown) => void) {
    const onPaint = (): void => {
      if (this.renderer.drawList) this.previous = undefined;
      this.listeners.forEach((listener) => listener());
    };
    this.renderer = new Renderer(canvas, () => this.state, onPaint, onError);
    this.stopWatching = watchSize(canvas, (size, pixels) => this.resize(size, pixels));
  }

  destroy(): void {
    this.stopWatching();
    this.renderer.scheduler.destroy();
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

  private get state(): ViewState | undefined {
    const { scene, camera, viewport, interaction, controls, transition, isMoving } = this;
    const layout = scene?.layout;
    return layout && { scene, layout, camera, viewport, interaction, controls, transition, isMoving };
  }

  /** The origins match the points to those of the last scene. Without them this is another river, shown whole. */
  show(scene: Scene, findOrigins?: () => Origins): void {
    const before = this.state;
    const isSameLayout = scene.layout === before?.layout;
    this.scene = scene;
    if (!before) this.renderer.clear(scene.theme.ground);
    if (!findOrigins) this.fit();
    if (!findOrigins || !scene.feeding) this.isWholeWanted = false;
    if (isSameLayout)
      return this.renderer.invalidate(scene.theme === before.scene.theme ? STALE.points : STALE.water);
    this.transition = undefined;
    this.previous = before &&
      findOrigins && { layout: before.layout, camera: before.camera, origins: findOrigins() };
    if (before && this.previous) this.follow(before, this.previous.origins);
    if (scene.layout.x.length > MOST_ANIMATED_POINTS) this.renderer.scheduler.restart();
    else this.renderer.invalidate(STALE.water);
  }

  /** For when there is nothing to show. The next scene then starts from a blank canvas, not from the last picture. */
  forgetScene(): void {
    this.scene = undefined;
  }

  setInteraction(interaction: Interaction): void {
    const before = this.interaction;
    this.interaction = interaction;
    const annotated = [
      'neighbours',
      'textCursor',
      'playerCursor',
      'discussed',
      'field',
      'additions',
    ] as const;
    // The selected point's way to the mouth is painted with the points.
    if (interaction.selected !== before.selected) this.renderer.invalidate(STALE.points);
    else if (annotated.some((part) => !areAlike(interaction[part], before[part])))
      this.renderer.invalidate(STALE.annotations);
    else if (!areAlike(interaction, before)) this.renderer.invalidate(STALE.pointer);
    if (!areAlike(pointsOfInterest(interaction), pointsOfInterest(before))) this.uncover();
  }

  keepClearOf(controls: readonly Control[]): void {
    const before = this.state;
    if (areAlike(controls, this.controls)) return;
    this.controls = controls;
    this.renderer.invalidate(STALE.annotations);
    // The camera keeps still during a drag, so that the branch finds its target where it was.
    if (!before || this.interaction.move) return;
    const hasOtherFit = !areAlike(cameraToFit(before), cameraToFit({ ...before, controls }));
    if (this.isFitted && (this.isPushed || hasOtherFit)) this.fit();
    else this.uncover();
  }

  fit(): void {
    this.isFitted = true;
    this.isPushed = false;
    if (this.state) this.uncover(cameraToFit(this.state));
  }

  /** `fit`, at the user's request. */
  showWhole(): void {
    this.fit();
    this.isWholeWanted = true;
  }

  /** Zooms by `factor` while the place under `from` moves to `to`. */
  move(factor: number, from: Spot = this.centre, to: Spot = from): void {
    const { state } = this;
    if (!state) return;
    const camera = cameraAt(zoomedScales(state, factor), worldAt(this.camera, from), to);
    this.setCamera(withinReach({ ...state, camera }));
    this.isFitted = this.isWholeWanted = false;
    this.isMoving = true;
    clearTimeout(this.settleTimer);
    this.settleTimer = setTimeout(() => {
      this.isMoving = false;
      if (this.renderer.drawList?.isRough ?? true) this.renderer.invalidate(STALE.water);
    }, SETTLE_MS);
  }

  panBy(dx: number, dy: number): void {
    this.move(1, { x: 0, y: 0 }, { x: dx, y: dy });
  }

  /** Centres the view on the place at this spot of the overview. */
  goTo(spot: Spot): void {
    const { overview } = this.renderer;
    if (!overview || !this.state) return;
    const place = snappedToRiver(this.state, worldAt(overview.camera, spot), overview.camera);
    this.move(1, spotAt(this.camera, place), this.centre);
  }

  reveal(point: number): void {
    const { state } = this;
    if (!state || !this.spotOf(point)) return;
    this.aim(this.isFitted && showsWhole(state) ? this.camera : cameraToReveal(state, point), [point]);
  }

  /** Zooms in on the selected point until it and its neighbours are labelled. */
  seek(isOnlyIfCrowded = false): void {
    const { state, interaction } = this;
    if (!state || !this.spotOf(interaction.selected)) return;
    if (isOnlyIfCrowded && !metricsFor(state).cell) return;
    // No view holds both the hub of a fan and its neighbours close up, and its label says how many they are.
    if (fanHubsOf(state.layout).has(interaction.selected)) this.fit();
    else this.aim(cameraToSeek(state, state.scene, interaction, this.renderer.surface.measure));
  }

  frame(points: Int32Array): void {
    if (this.state) this.aim(cameraToFrame(this.state, points), points.subarray(0, 1));
  }

  /** Follows the points of the player's step. */
  track(points: Int32Array): void {
    if (this.state && !this.isWholeWanted) this.aim(cameraToTrack(this.state, points), points.subarray(0, 1));
  }

  /** The room that the points of interest take, apart from `own`. */
  boxesOfInterest(own: number): Box[] {
    const clearance = this.state ? clearanceAt(this.state) : 0;
    return pointsOfInterest(this.interaction)
      .filter((point) => point !== own)
      .flatMap((point) => this.spotOf(point) ?? [])
      .map((spot) => squareAround(spot, clearance));
  }

  /** The point that the user sees at a spot, also while the picture is catching up. Undefined if that is another river. */
  pointAt(spot: Spot, slack: number): number | undefined {
    const { front } = this.renderer;
    if (!front) return undefined;
    const { layout, camera } = front.state;
    const seenAs =
      layout === this.scene?.layout ? { layout, camera: this.camera, origins: undefined } : this.previous;
    if (seenAs?.layout !== layout) return undefined;
    // The last picture is shown stretched to where the camera has gone since it was painted.
    const painted = spotAt(camera, worldAt(seenAs.camera, spot));
    const seen = pointUnder(front.list, painted, (slack * camera.scaleX) / seenAs.camera.scaleX);
    return seen === NONE || !seenAs.origins ? seen : seenAs.origins.indexOf(seen);
  }

  spotOf(point: number): Spot | undefined {
    return this.state && shownSpotOf(this.state, point);
  }

  /** Goes to a camera that the page has chosen, which ends the fit. */
  private aim(camera: Camera, first: Iterable<number> = []): void {
    if (camera !== this.camera) this.isFitted = this.isWholeWanted = false;
    this.uncover(camera, first);
  }

  /** Goes to a camera, panned so that no control covers the `first` points or those of interest. */
  private uncover(camera = this.camera, first: Iterable<number> = []): void {
    if (!this.state) return;
    const clear = cameraToUncover({ ...this.state, camera }, [
      ...first,
      ...pointsOfInterest(this.interaction),
    ]);
    this.isPushed ||= clear !== camera;
    this.setCamera(clear);
  }

  private setCamera(camera: Camera): void {
    if (areAlike(camera, this.camera)) return;
    this.camera = camera;
    this.renderer.invalidate(STALE.water);
  }

  /** Keeps the middle of the view where it is, and the points of interest in sight. */
  private resize(size: Size, pixels: Size): void {
    const { state, interaction } = this;
    const middle = worldAt(this.camera, this.centre);
    const seen = pointsOfInterest(interaction).filter((point) => state && isWithinView(state, point));
    this.viewport = size;
    this.renderer.surface.resize(size, pixels);
    if (this.isFitted) this.fit();
    else {
      this.camera = cameraAt(this.camera, middle, this.centre);
      const { discussed } = interaction;
      if (seen.some((point) => discussed.includes(point))) this.track(Int32Array.from(discussed));
      else if (seen.length > 0) this.reveal(seen[0]);
      this.uncover();
    }
    this.renderer.invalidate(STALE.water);
    // Resizing blanks the canvas, so this cannot wait for the next frame.
    this.renderer.scheduler.paintNow();
  }

  /** Sets the camera for a new layout of the same river, and starts the points on their way there. */
  private follow({ layout: last, camera, transition }: ViewState, origins: Origins): void {
    const { state, isFitted } = this;
    if (!state) return;
    const before = transition?.(last) ?? last;
    if (needsRefit(state, before, origins, isFitted)) this.fit();
    else
      this.uncover(isFitted ? camera : cameraToHoldStill(state, before, origins, this.interaction.selected));
    if (
      state.layout.x.length <= MOST_ANIMATED_POINTS &&
      !matchMedia('(prefers-reduced-motion: reduce)').matches
    )
      this.transition = startTransition({ layout: before, camera }, state.layout, this.camera, origins);
  }
}
