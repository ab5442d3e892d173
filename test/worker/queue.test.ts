import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { JobFailure, WorkerQueue } from '../../src/worker/queue';
import { FIRST, amounts, read } from '../support/networks';

let workers;
let failures;
let queue;

function startWorker({ onReply, onDeath }) {
  const worker = {
    requests: [],
    post: (request) => worker.requests.push(request),
    terminate: vi.fn(),
    reply: (kind, output?) => onReply({ kind, output }),
    die: onDeath,
  };
  workers.push(worker);
  return worker;
}

function abortable(input) {
  const control = new AbortController();
  return {
    outcome: queue.run('readHash', input, control.signal).catch(({ name }) => name),
    abort: () => control.abort(),
  };
}

beforeEach(() => {
  [workers, failures] = [[], []];
  vi.useFakeTimers();
  const after = (milliseconds, run) => clearTimeout.bind(null, setTimeout(run, milliseconds));
  queue = new WorkerQueue(startWorker, { after }, (failure) => failures.push(failure));
});
afterEach(() => vi.useRealTimers());

test('aborted jobs are not run, and their answers reach no other job', async () => {
  const jobs = ['a', 'b', 'c'].map(abortable);
  jobs[0].abort();
  jobs[1].abort();
  workers[0].reply('done', 'A');
  workers[0].reply('done', 'C');
  expect(await Promise.all(jobs.map(({ outcome }) => outcome))).toEqual(['AbortError', 'AbortError', 'C']);
  expect(workers[0].requests.map(({ input }) => input)).toEqual(['a', 'c']);
});

test('a newer job does not wait for a long obsolete one, but a worker that is loading may finish that', () => {
  abortable('long').abort();
  abortable('new');
  vi.advanceTimersByTime(500);
  expect(workers).toHaveLength(1);
  workers[0].reply('ready');
  vi.advanceTimersByTime(500);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect([workers[1].requests[0].input, failures]).toEqual(['new', []]);
});

test('after a crash the job runs once more, and is then given up', async () => {
  const job = queue.run('readHash', 'x');
  for (const attempt of [0, 1]) {
    expect(workers[attempt].requests[0].input).toBe('x');
    workers[attempt].reply('ready');
    workers[attempt].die();
  }
  await expect(job).rejects.toThrow(JobFailure);
  expect(failures).toEqual(['restarted', 'crashed']);
});

test('a large job gets more time than a small one, and a finished one is never timed out', () => {
  abortable('x'.repeat(10_000_000));
  vi.advanceTimersByTime(30_000);
  workers[0].reply('done');
  vi.advanceTimersByTime(1_000_000);
  expect([workers.length, failures]).toEqual([1, []]);
});

test('a worker that has died silently is replaced, and the new one is sent the whole puzzle', () => {
  const puzzle = read(FIRST);
  queue.run('solve', puzzle);
  workers[0].reply('done');
  queue.run('solve', { ...puzzle, prices: amounts([1, 2]) });
  expect(workers[0].requests[1]).toMatchObject({
    repeated: ['downstream', 'orders'],
    input: { orders: undefined },
  });
  vi.advanceTimersByTime(10_000);
  expect(workers[1].requests[0]).toMatchObject({ repeated: [], input: { orders: puzzle.orders } });
});
