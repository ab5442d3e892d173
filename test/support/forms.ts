import { readInput } from '../../src/formats/read';
import { read } from './networks';

/** The second official example's tree: two joined points with three leaves each. */
export const PAIRS = [
  [1, 4],
  [2, 4],
  [3, 4],
  [4, 5],
  [5, 6],
  [5, 7],
  [5, 8],
];
export const TOWNS = ['', 'Ulm', 'Hof', 'Cham', 'Roth', 'Fürth', 'Lohr', 'Selb', 'Amberg'];
/** For each of its points, the one toward point 1, or 0. */
export const PARENTS = [0, 4, 4, 1, 4, 5, 5, 5];
export const EXAMPLE = PAIRS.map((pair) => pair.join('-'));

export const lines = (write) => `${PAIRS.map(([a, b]) => write(a, b)).join('\n')}\n`;
export const named = (write) => lines((a, b) => write(TOWNS[a], TOWNS[b]));
export const kindsOf = (text, options?) => readInput(text, options).notices.map(({ kind }) => kind);

/** A text's segments in the manner of `EXAMPLE`, whatever it calls the points and whichever is its mouth. */
export function segmentsIn(text, options?) {
  const { downstream, pointNames } = read(text, options);
  const numberOf = (point) =>
    TOWNS.indexOf(pointNames?.[point]) > 0 ? TOWNS.indexOf(pointNames[point]) : point + 1;
  const segments = [...downstream].flatMap((below, point) =>
    below < 0 ? [] : [[point, below].map(numberOf).sort().join('-')],
  );
  return segments.sort();
}
