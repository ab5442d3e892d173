import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Lane } from '../../src/worker/lane';
import { FIRST, amounts, read } from '../support/networks';

let workers;
class HandWorker {
  requests = [];
  terminate = vi.fn();
  constructor() {
    workers.push(this);
  }
  postMessage(request) {
    this.requests.push(request);
  }
  reply(kind, output?) {
    this.onmessage({ data: { revision: this.requests.at(-1).revision, kind, output } });
  }
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', HandWorker);
});
afterEach(() => vi.useRealTimers());

test('a newer job supersedes older ones, whose answers are dropped', async () => {
  const lane = new Lane(vi.fn());
  const jobs = ['a', 'b', 'c'].map((input) => lane.run('readHash', input));
  workers[0].reply('done', 'A');
  workers[0].reply('done', 'C');
  expect(await Promise.all(jobs)).toEqual([undefined, undefined, { output: 'C' }]);
  expect(workers[0].requests.map(({ input }) => input)).toEqual(['a', 'c']);
});

test('a newer job does not wait for a long obsolete one', () => {
  const lane = new Lane(vi.fn());
  lane.run('readHash', 'long');
  workers[0].reply('started');
  lane.run('readHash', 'new');
  vi.advanceTimersByTime(500);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].requests[0].input).toBe('new');
});

test('after a crash the job runs once more, and is then given up', async () => {
  const onCrash = vi.fn();
  const job = new Lane(onCrash).run('readHash', 'x');
  workers[0].onerror();
  expect(workers[1].requests[0].input).toBe('x');
  workers[1].onerror();
  expect([await job, onCrash.mock.calls]).toEqual([undefined, [[false], [true]]]);
});

test('a worker that has died silently is replaced, and the new one is sent the whole puzzle', () => {
  const lane = new Lane(vi.fn());
  const puzzle = read(FIRST);
  lane.run('solve', puzzle);
  workers[0].reply('done');
  lane.run('solve', { ...puzzle, prices: amounts([1, 2]) });
  expect(workers[0].requests[1]).toMatchObject({
    repeated: ['downstream', 'orders'],
    input: { orders: undefined },
  });
  vi.advanceTimersByTime(6000);
  expect(workers[1].requests[0]).toMatchObject({ repeated: [], input: { orders: puzzle.orders } });
});
