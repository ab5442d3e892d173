import { expect, test } from 'vitest';
import { withScratch } from '../../src/network/scratch';
import { solve, solutionTables } from '../../src/solver/solve';
import { FIRST, SECOND, read } from '../support/networks';

test('the next call gets the same memory, zeroed, even after an error', () => {
  let used;
  expect(() =>
    withScratch((scratch) => {
      used = scratch(Int32Array, 3).fill(7).buffer;
      throw new Error('on purpose');
    }),
  ).toThrow('on purpose');
  withScratch((scratch) => {
    const numbers = scratch(Int32Array, 3);
    expect([numbers.buffer === used, ...numbers]).toEqual([true, 0, 0, 0]);
  });
});

test('the arrays of nested calls never overlap, whichever allocator is asked when', () => {
  withScratch((outer) => {
    const before = outer(Int32Array, 1).fill(1);
    const during = withScratch((inner) => {
      const own = inner(Float64Array, 2).fill(2);
      const outers = outer(Float64Array, 1).fill(3);
      expect([...own]).toEqual([2, 2]);
      return outers;
    });
    withScratch((inner) => inner(Float64Array, 9).fill(4));
    expect([...before, ...during]).toEqual([1, 3]);
  });
});

test('an allocator is refused once its call has returned, also within a later call', () => {
  const escaped = withScratch((scratch) => scratch);
  expect(() => escaped(Int32Array, 1)).toThrow('after its withScratch returned');
  expect(() => withScratch(() => escaped(Int32Array, 1))).toThrow('after its withScratch returned');
});

test('an array too large for the arena is an ordinary one', () => {
  expect(withScratch((scratch) => scratch(Float64Array, 2 ** 22).length)).toBe(2 ** 22);
});

test('tables that were given no allocator outlive later solves, wherever they were filled', () => {
  const tables = withScratch(() => solutionTables(read(FIRST)));
  const contents = () => [tables.orders, tables.best, tables.bestCost].map((part) => Array.from(part));
  const before = contents();
  solve(read(SECOND));
  expect(contents()).toEqual(before);
});
