import { type Task, runFor } from '../culling/tasks';

// Painting a large river takes longer than a frame, and the page must not freeze meanwhile. So a new picture
// gets only a budget of its first frame. If that is not enough, it goes on in short slices between frames,
// and the frames show the last picture. A change does not restart a picture that is under way, or none would
// ever come while the wheel turns: it is painted next.
//
// Only new pictures are budgeted. Selecting and recolouring repaint the points within one frame, and labels
// are placed within one, however long that takes.

/** How much must be drawn again. Each includes those before it, and `water` takes a new picture. */
export const STALE = { pointer: 0, annotations: 1, points: 2, water: 3 };

export interface Job {
  readonly task: Task;
  readonly pace: 'atRest' | 'inMotion';
}

interface Client {
  /** Gives the job of painting a new picture, or undefined if there is no river yet. */
  begin(): Job | undefined;
  /** Brings the last finished picture up to date by this much, and puts it on the canvas. */
  present(stale: number): void;
  onError(error: unknown): void;
}

/** A picture is `ready` from its last slice until the frame that shows it. */
type State = { name: 'idle' | 'ready' } | Painting;
type Painting = Job & { name: 'painting'; start: number };

const BUDGET_MS = { atRest: 18, inMotion: 10, slice: 7 };
/** After a picture that took this long, the next one gets only a single step of its first frame. */
const SLOW_MS = { atRest: 54, inMotion: 14 };

export class Scheduler {
  private state: State = { name: 'idle' };
  /** What has changed since the newest picture was begun or brought up to date. */
  private stale = STALE.water;
  private wasSlow = false;
  private frameRequest?: number;
  /** Unlike a timer, a message adds no wait between slices. */
  private readonly slices = new MessageChannel();

  constructor(private readonly client: Client) {
    this.slices.port1.onmessage = () => this.guarded(() => this.runSlice());
  }

  destroy(): void {
    cancelAnimationFrame(this.frameRequest ?? 0);
    this.slices.port1.close();
  }

  get isBusy(): boolean {
    return this.state.name !== 'idle';
  }

  invalidate(stale: number): void {
    this.stale = Math.max(this.stale, stale);
    this.frameRequest ??= requestAnimationFrame(() => {
      this.frameRequest = undefined;
      this.paintNow();
    });
  }

  /** Drops the picture that is under way, and begins a new one without waiting for a frame. */
  restart(): void {
    this.invalidate(STALE.water);
    if (this.begin()) this.slices.port2.postMessage(undefined);
  }

  paintNow(): void {
    this.guarded(() => this.runFrame());
  }

  private runFrame(): void {
    if (this.stale === STALE.water && this.state.name !== 'painting') {
      const painting = this.begin();
      if (!painting) return;
      this.advance(painting, this.wasSlow ? 0 : BUDGET_MS[painting.pace]);
    }
    const { stale } = this;
    // Stale points and water wait for the picture that is under way.
    if (this.state.name === 'painting') return this.client.present(Math.min(stale, STALE.annotations));
    this.state = { name: 'idle' };
    this.stale = STALE.pointer;
    this.client.present(stale);
  }

  private runSlice(): void {
    if (this.state.name !== 'painting') return;
    if (this.advance(this.state, BUDGET_MS.slice)) this.invalidate(STALE.annotations);
  }

  private begin(): Painting | undefined {
    const job = this.client.begin();
    if (!job) return undefined;
    this.stale = STALE.pointer;
    return (this.state = { ...job, name: 'painting', start: performance.now() });
  }

  /** Says whether the picture is finished. If it is not, a slice will follow. */
  private advance({ task, pace, start }: Painting, milliseconds: number): boolean {
    if (!runFor(task, milliseconds)) {
      this.slices.port2.postMessage(undefined);
      return false;
    }
    this.state = { name: 'ready' };
    this.wasSlow = performance.now() - start > SLOW_MS[pace];
    return true;
  }

  /** Frames and slices have no caller that could catch a failure. */
  private guarded(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.client.onError(error);
    }
  }
}
