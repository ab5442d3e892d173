import { type Network, beerCount, pointCount } from '../../network/network';
import type { Draft } from './draft';

/** An array or a text, with an estimate of its size. Where it is undefined, its size is 0. */
type Allocation = [held: unknown, bytes: number];

const BYTES_A_NAME = 40;
const BYTES_A_REMOVED_POINT = 80;

/** The large things that a draft keeps in memory. */
export function allocationsOf(draft: Draft): Allocation[] {
  const { network, keys, beerKeys, ids, removed, input, goodInput, template, givenAnswer } = draft;
  const texts = [input?.text, goodInput?.text, template?.input.text, givenAnswer];
  return [
    // The lookup that is cached for the keys takes up to four times their size again.
    [keys, 5 * keys.byteLength],
    [beerKeys, beerKeys.byteLength],
    [ids, ids?.byteLength ?? 0],
    [removed, BYTES_A_REMOVED_POINT * (removed?.size ?? 0)],
    ...texts.map((text): Allocation => [text, text?.length ?? 0]),
    ...[network, template?.network].flatMap((held) => (held ? allocationsOfNetwork(held) : [])),
  ];
}

function allocationsOfNetwork(network: Network): Allocation[] {
  const { downstream, orders, prices, pins, coordinates, pointNames, beerNames } = network;
  const points = pointCount(network);
  return [
    // The traversal and the lists of children that are cached for `downstream` take three times its size again.
    [downstream, 16 * points],
    [orders, 12 * points],
    [prices, 12 * beerCount(network)],
    [pins, pins?.byteLength ?? 0],
    [coordinates, coordinates ? 16 * points : 0],
    ...[pointNames, beerNames].map((names): Allocation => [names, BYTES_A_NAME * (names?.length ?? 0)]),
  ];
}
