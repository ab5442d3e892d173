import { expect, onTestFinished, test, vi } from 'vitest';
import { STALE, Scheduler } from '../../src/canvas/view/scheduler';

/** A scheduler with a fake clock, frames and slices. Each step of a picture takes a millisecond. */
function schedulerOf(first) {
  let now = 0;
  const frames = new Map();
  const slices = [];
  const port1 = { close: () => (port1.onmessage = undefined) };
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.stubGlobal('requestAnimationFrame', (run) => (frames.set(run, run), run));
  vi.stubGlobal('cancelAnimationFrame', (id) => frames.delete(id));
  vi.stubGlobal('MessageChannel', function () {
    return { port1, port2: { postMessage: () => slices.push(() => port1.onmessage?.()) } };
  });
  onTestFinished(() => {
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  });

  const log = [];
  const river = { name: 'A', pace: 'atRest', ...first };
  function* painting({ name, steps, failsAt }) {
    for (let step = 1; step <= steps; step++) {
      if (++now === failsAt) throw new Error(name);
      if (step < steps) yield;
    }
    log.push(`painted ${name}`);
  }
  const scheduler = new Scheduler({
    begin: () => river.steps && { task: painting({ ...river }), pace: river.pace },
    present: (stale) => log.push(Object.keys(STALE)[stale]),
    onError: ({ message }) => log.push(`failed ${message}`),
  });
  /** Gives how long it took, and what happened. */
  const timed = (runs) => {
    const start = now;
    runs.forEach((run) => run());
    return [now - start, ...log.splice(0)];
  };
  const frame = () => {
    const due = [...frames.values()];
    frames.clear();
    return timed(due);
  };
  const slice = () => timed(slices.splice(0, 1));
  const allSlices = () => {
    const events = [];
    while (slices.length > 0) events.push(...slice().slice(1));
    return events;
  };
  const change = (next) => {
    Object.assign(river, next);
    scheduler.invalidate(STALE.water);
  };
  change({});
  return { scheduler, frame, slice, allSlices, change };
}

test('a quick picture is painted and shown in one frame, and then nothing more happens', () => {
  const { scheduler, frame, slice } = schedulerOf({ steps: 5 });
  expect(frame()).toEqual([5, 'painted A', 'pointer']);
  expect([scheduler.isBusy, frame(), slice()]).toEqual([false, [0], [0]]);
});

test('changes between two frames are drawn once, by as much as the largest needs', () => {
  const { scheduler, frame } = schedulerOf({ steps: 5 });
  frame();
  for (const stale of [STALE.pointer, STALE.points, STALE.annotations]) scheduler.invalidate(stale);
  expect(frame()).toEqual([0, 'points']);
  scheduler.invalidate(STALE.pointer);
  expect(frame()).toEqual([0, 'pointer']);
});

test.each([
  ['atRest', 18],
  ['inMotion', 10],
])(
  '%s, a slow picture gets %d ms of its frame, goes on in slices, and is busy until shown',
  (pace, budget) => {
    const { scheduler, frame, slice } = schedulerOf({ steps: budget + 9, pace });
    expect([frame(), scheduler.isBusy]).toEqual([[budget, 'pointer'], true]);
    expect([slice(), frame(), slice(), scheduler.isBusy]).toEqual([[7], [0], [2, 'painted A'], true]);
    expect([frame(), scheduler.isBusy]).toEqual([[0, 'annotations'], false]);
  },
);

test('a picture under way is finished before the next begins, and frames go on meanwhile', () => {
  const { frame, allSlices, change } = schedulerOf({ steps: 30 });
  frame();
  change({ name: 'B', steps: 3 });
  expect([frame(), allSlices()]).toEqual([[0, 'annotations'], ['painted A']]);
  expect(frame()).toEqual([3, 'painted B', 'pointer']);
});

test('colours that change while a picture is under way are repainted on that picture', () => {
  const { scheduler, frame, allSlices } = schedulerOf({ steps: 30 });
  frame();
  scheduler.invalidate(STALE.points);
  expect([frame(), allSlices(), frame()]).toEqual([[0, 'annotations'], ['painted A'], [0, 'points']]);
});

test('after a very slow picture the next takes one step of its frame, and a quick one ends that', () => {
  const { frame, allSlices, change } = schedulerOf({ steps: 60 });
  frame();
  allSlices();
  change({ name: 'B', steps: 5 });
  expect([frame(), allSlices()]).toEqual([[1, 'pointer'], ['painted B']]);
  change({ name: 'C' });
  expect(frame()).toEqual([5, 'painted C', 'pointer']);
});

test('a restart drops the picture under way, and needs no frame to paint the new one', () => {
  const { scheduler, frame, allSlices, change } = schedulerOf({ steps: 30 });
  frame();
  change({ name: 'B' });
  scheduler.restart();
  expect([allSlices(), frame(), frame()]).toEqual([['painted B'], [0, 'annotations'], [0]]);
});

test('nothing is shown until there is a river', () => {
  const { scheduler, frame, change } = schedulerOf({ steps: undefined });
  expect([frame(), scheduler.isBusy]).toEqual([[0], false]);
  change({ steps: 2 });
  expect(frame()).toEqual([2, 'painted A', 'pointer']);
});

test.each([3, 25])('a failure after %d ms, in a frame or in a slice, is handed on', (failsAt) => {
  const { frame, allSlices } = schedulerOf({ steps: 30, failsAt });
  expect([...frame(), ...allSlices()]).toContain('failed A');
});

test('once destroyed, it paints nothing', () => {
  const { scheduler, frame, slice, change } = schedulerOf({ steps: 30 });
  frame();
  change({});
  scheduler.destroy();
  expect([frame(), slice()]).toEqual([[0], [0]]);
});
