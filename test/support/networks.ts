import fc from 'fast-check';
import { expect } from 'vitest';
import { readInput } from '../../src/formats/read';
import { cs } from '../../src/messages/cs';
import { en } from '../../src/messages/en';
import { describeProblem } from '../../src/messages/messages';
import { amountText, amountsOf, parseAmount } from '../../src/network/amounts';
import { NONE } from '../../src/network/network';

export const FIRST = '5 4\n3 8 3 2\n4 3 7 3 1\n1 2\n2 3\n3 4\n4 5\n';
export const SECOND = '8 5\n3 1 4 2 5\n1 1 1 1 1 1 1 1\n1 4\n2 4\n3 4\n4 5\n5 6\n5 7\n5 8\n';

export const amounts = (values) => amountsOf(values.map((value) => parseAmount(String(value))));
export const texts = (list) => Array.from(list.whole, (_, index) => amountText(list, index));

export function read(text, options?) {
  const reading = readInput(text, options);
  expect(reading.problem).toBeUndefined();
  return reading.network;
}

/** The sentence with which the text is refused. */
export function refusalOf(text, options?) {
  const { problem } = readInput(text, options);
  expect(problem).toBeDefined();
  expect(describeProblem(cs, problem)).not.toMatch(/undefined|NaN|object/);
  return describeProblem(en, problem);
}

/** A network as plain data in which a missing part equals an empty one. */
export function plain({ downstream, orders, prices, pins, pointNames, beerNames, coordinates }) {
  return {
    points: texts(orders).map((order, point) => ({
      order,
      downstream: downstream[point],
      pin: pins?.[point] ?? NONE,
      name: pointNames?.[point] ?? '',
      place: [coordinates?.east[point] ?? NaN, coordinates?.north[point] ?? NaN],
    })),
    beers: texts(prices).map((price, beer) => ({ price, name: beerNames?.[beer] ?? '' })),
  };
}

export const tiedAmount = fc.integer({ min: 0, max: 3 }).map(String);
export const hugeAmount = fc.oneof(
  fc.constantFrom('1000000000000', '999999999999.999999', '999999999999.999998', '0.000001', '0'),
  fc.tuple(fc.integer({ min: 0, max: 1e12 - 1 }), fc.nat(999_999)).map((parts) => parts.join('.')),
);
export const anyAmount = fc.oneof(
  tiedAmount,
  hugeAmount,
  fc.nat(99_999).map((n) => String(n / 1000)),
);

/** Random forests, with the points numbered in any order. */
export function puzzles({ points = 7, beers = 4, amount = tiedAmount, forest = true, pins = false } = {}) {
  const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return fc.tuple(fc.integer({ min: 1, max: points }), fc.integer({ min: 2, max: beers })).chain(([n, k]) => {
    const all = [...Array(n).keys()];
    return fc
      .record({
        picks: list(fc.nat(1000), n),
        labels: fc.shuffledSubarray(all, { minLength: n }),
        orders: list(amount, n),
        prices: list(amount, k),
        pinned: list(fc.integer({ min: -k, max: k - 1 }), n),
      })
      .map(({ picks, labels, orders, prices, pinned }) => {
        const downstream = new Int32Array(n);
        for (const index of all) {
          const isMouth = index === 0 || (forest && picks[index] % 7 === 6);
          downstream[labels[index]] = isMouth ? NONE : labels[picks[index] % index];
        }
        const pinArray = pins ? Int32Array.from(pinned, (beer) => Math.max(NONE, beer)) : undefined;
        return { downstream, orders: amounts(orders), prices: amounts(prices), pins: pinArray };
      });
  });
}

/** Forests with everything that a network can have. */
export function networks(name = fc.string({ unit: 'binary', maxLength: 6 })) {
  return puzzles({ points: 12, amount: anyAmount, pins: true }).chain((puzzle) => {
    const list = (item, { length }) => fc.array(item, { minLength: length, maxLength: length });
    const degrees = fc.integer({ min: -9e6, max: 9e6 }).map((units) => units / 1e5);
    const axis = list(degrees, puzzle.downstream).map((values) =>
      Float64Array.from(values, (value, point) => (point === 2 ? NaN : value)),
    );
    const optional = (part) => fc.option(part, { nil: undefined, freq: 3 });
    return fc
      .record({
        pointNames: optional(list(name, puzzle.downstream)),
        beerNames: optional(list(name, puzzle.prices.whole)),
        coordinates: optional(fc.record({ east: axis, north: axis, planar: fc.boolean() })),
      })
      .map((labels) => ({ ...puzzle, ...labels }));
  });
}

/** The model's invariants, checked without the model's own code. */
export function expectSound(network) {
  const { points, beers } = plain(network);
  expect(points.length).toBeGreaterThanOrEqual(1);
  expect(beers.length).toBeGreaterThanOrEqual(2);
  for (const part of [network.downstream, network.pins, network.pointNames, network.coordinates?.east]) {
    expect(part?.length ?? points.length).toBe(points.length);
  }
  points.forEach(({ pin, order }, start) => {
    let [point, steps] = [start, 0];
    while (point !== NONE && steps++ <= points.length) point = points[point].downstream;
    expect(point).toBe(NONE);
    expect(pin).toBeLessThan(beers.length);
    expect(order).toMatch(/^\d{1,13}(\.\d{1,6})?$/);
  });
}
