import {
  type Amounts,
  MILLION,
  amountAt,
  decimalsUsed,
  isWithinLimit,
  zeroAmounts,
} from '../../network/amounts';
import { type Stored, LAYOUTS, LAYOUT_KINDS, layoutFor } from '../../network/layoutKind';
import { MAX_BEERS, MAX_DECIMALS, MAX_POINTS, MIN_BEERS } from '../../network/limits';
import { type Network, beerCount, pinCount, pointCount } from '../../network/network';
import { findCircle } from '../../network/topology';
import { refuse } from '../problems';
import { BitReader, BitWriter, bitsFor } from './bits';
import { packLabels, unpackLabels } from './labels';

// Deflated text makes links about twice as long as they need to be. So a network is packed as a stream of bits, in
// which the entries of each list are only as wide as its largest value can be.

/** Field widths of version 1, in bits. docs/formats.md lists the fields in order. */
const WIDTH = { count: 20, layout: 3, wholeWidth: 6, decimals: 3 };

export function pack({ network, layout }: Stored): string {
  const bits = new BitWriter();
  const [points, beers] = [pointCount(network), beerCount(network)];
  bits.write(points, WIDTH.count);
  bits.write(beers, WIDTH.count);
  bits.write(LAYOUTS[layout].code, WIDTH.layout);
  packAmounts(bits, network.prices);
  packAmounts(bits, network.orders);
  packIndices(bits, network.downstream, points);
  const pins = pinCount(network) > 0 ? network.pins : undefined;
  bits.write(pins ? 1 : 0, 1);
  if (pins) packIndices(bits, pins, beers);
  packLabels(bits, network);
  return bits.finish();
}

/** Checks every field: anyone can write a link with a matching checksum. */
export function unpack(body: string): Stored {
  const bits = new BitReader(body);
  const points = bits.read(WIDTH.count);
  const beers = bits.read(WIDTH.count);
  if (points > MAX_POINTS || beers > MAX_BEERS) refuse({ kind: 'linkOversized' });
  const code = bits.read(WIDTH.layout);
  const layout = LAYOUT_KINDS.find((kind) => LAYOUTS[kind].code === code);
  if (points < 1 || beers < MIN_BEERS || !layout) refuse({ kind: 'linkDamaged' });
  const network: Network = {
    prices: unpackAmounts(bits, beers),
    orders: unpackAmounts(bits, points),
    downstream: unpackIndices(bits, points, points),
    pins: bits.read(1) ? unpackIndices(bits, points, beers) : undefined,
    ...unpackLabels(bits, points, beers),
  };
  if (bits.bitsLeft >= 6 || findCircle(network.downstream)) refuse({ kind: 'linkDamaged' });
  return { network, layout: layoutFor(network, layout) };
}

function packAmounts(bits: BitWriter, amounts: Amounts): void {
  const wholeWidth = bitsFor(amounts.whole.reduce((most, whole) => Math.max(most, whole)));
  const decimals = decimalsUsed(amounts);
  const [fractionWidth, step] = [bitsFor(10 ** decimals - 1), MILLION / 10 ** decimals];
  bits.write(wholeWidth, WIDTH.wholeWidth);
  bits.write(decimals, WIDTH.decimals);
  amounts.whole.forEach((whole, index) => {
    bits.write(whole, wholeWidth);
    bits.write(amounts.millionths[index] / step, fractionWidth);
  });
}

function unpackAmounts(bits: BitReader, count: number): Amounts {
  const wholeWidth = bits.read(WIDTH.wholeWidth);
  const decimals = bits.read(WIDTH.decimals);
  if (decimals > MAX_DECIMALS) refuse({ kind: 'linkDamaged' });
  const [fractionWidth, step] = [bitsFor(10 ** decimals - 1), MILLION / 10 ** decimals];
  const amounts = zeroAmounts(count);
  for (let index = 0; index < count; index++) {
    amounts.whole[index] = bits.read(wholeWidth);
    amounts.millionths[index] = bits.read(fractionWidth) * step;
    if (amounts.millionths[index] >= MILLION || !isWithinLimit(amountAt(amounts, index))) {
      refuse({ kind: 'linkDamaged' });
    }
  }
  return amounts;
}

/** Indices are stored plus one, so that NONE becomes 0. */
function packIndices(bits: BitWriter, indices: Int32Array, bound: number): void {
  const width = bitsFor(bound);
  for (const index of indices) bits.write(index + 1, width);
}

function unpackIndices(bits: BitReader, count: number, bound: number): Int32Array {
  const width = bitsFor(bound);
  return new Int32Array(count).map(() => {
    const number = bits.read(width);
    return number <= bound ? number - 1 : refuse({ kind: 'linkDamaged' });
  });
}
