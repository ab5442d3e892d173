import { beerCount, pointCount } from '../../network/network';
import type { Draft } from './draft';
import type { PartsOf } from './history';

const BYTES_A_NAME = 40;

export const partsOf: PartsOf<Draft> = ({ network, keys, beerKeys, input, template, givenAnswer }) => {
  const parts: ReturnType<PartsOf<Draft>> = [
    [keys, keys.byteLength],
    [beerKeys, beerKeys.byteLength],
  ];
  if (givenAnswer) parts.push([givenAnswer, givenAnswer.length]);
  for (const given of [input, template?.input]) if (given) parts.push([given, given.text.length]);
  for (const held of [network, template?.network]) {
    if (!held) continue;
    const points = pointCount(held);
    // The views of a forest that are cached by `downstream` take three times its size again.
    parts.push(
      [held.downstream, 16 * points],
      [held.orders, 12 * points],
      [held.prices, 12 * beerCount(held)],
    );
    if (held.pins) parts.push([held.pins, 4 * points]);
    if (held.coordinates) parts.push([held.coordinates, 16 * points]);
    for (const names of [held.pointNames, held.beerNames])
      if (names) parts.push([names, BYTES_A_NAME * names.length]);
  }
  return parts;
};
