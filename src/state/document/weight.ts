import { beerCount, pointCount } from '../../network/network';
import type { Draft } from './draft';
import type { PartsOf } from './history';

const BYTES_A_NAME = 40;
const BYTES_A_REMOVED_POINT = 80;

export const partsOf: PartsOf<Draft> = ({
  network,
  keys,
  beerKeys,
  ids,
  removed,
  input,
  goodInput,
  template,
  givenAnswer,
}) => {
  const parts: ReturnType<PartsOf<Draft>> = [
    // The lookup that is cached for the keys takes up to four times their size again.
    [keys, 5 * keys.byteLength],
    [beerKeys, beerKeys.byteLength],
  ];
  if (ids) parts.push([ids, ids.byteLength]);
  if (removed) parts.push([removed, BYTES_A_REMOVED_POINT * removed.size]);
  if (givenAnswer) parts.push([givenAnswer, givenAnswer.length]);
  for (const given of [input, goodInput, template?.input])
    if (given) parts.push([given.text, given.text.length]);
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
