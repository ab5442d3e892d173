import { Inflate, deflateSync } from 'fflate';
import { MAX_BYTES } from '../../network/limits';
import type { Network } from '../../network/network';
import { Refusal, refuse } from '../problems';
import type { BitReader, BitWriter } from './bits';

type Labels = Pick<Network, 'pointNames' | 'beerNames' | 'coordinates'>;

const SIZE_WIDTH = 32;
/** Deflate expands at most about a thousandfold, so a chunk can overshoot the stated size by only 4 MB. */
const CHUNK_BYTES = 4096;

/** Names and coordinates: four flags, then deflated text with one JSON value a line. */
export function packLabels(bits: BitWriter, { pointNames, beerNames, coordinates }: Labels): void {
  const named = [pointNames, beerNames].map((names) => (names?.some(Boolean) ? names : undefined));
  for (const flag of [...named, coordinates, coordinates?.planar]) bits.write(flag ? 1 : 0, 1);
  const lists = [...named, coordinates?.east, coordinates?.north].filter((list) => list !== undefined);
  if (lists.length === 0) return;

  const lines = lists.map((list) =>
    Array.from<string | number, string>(list, (value) => JSON.stringify(value)).join('\n'),
  );
  const plain = new TextEncoder().encode(`${lines.join('\n')}\n`);
  const deflated = deflateSync(plain);
  bits.write(plain.length, SIZE_WIDTH);
  bits.write(deflated.length, SIZE_WIDTH);
  for (const byte of deflated) bits.write(byte, 8);
}

export function unpackLabels(bits: BitReader, points: number, beers: number): Labels {
  const [hasPointNames, hasBeerNames, hasCoordinates, planar] = [0, 1, 2, 3].map(() => bits.read(1) === 1);
  if (!hasPointNames && !hasBeerNames && !hasCoordinates) return {};
  const size = bits.read(SIZE_WIDTH);
  const deflatedSize = bits.read(SIZE_WIDTH);
  if (size > MAX_BYTES) refuse({ kind: 'linkOversized' });
  if (8 * deflatedSize > bits.bitsLeft) refuse({ kind: 'linkDamaged' });
  const deflated = new Uint8Array(deflatedSize).map(() => bits.read(8));

  try {
    const text = inflateExactly(deflated, size);
    let at = 0;
    const nextLine = (): string => {
      const start = at;
      at = text.indexOf('\n', start) + 1 || refuse({ kind: 'linkDamaged' });
      return text.slice(start, at - 1);
    };
    const names = (count: number): string[] => Array.from({ length: count }, () => nameOf(nextLine()));
    const axis = (): Float64Array => new Float64Array(points).map(() => coordinateOf(nextLine()));
    const labels = {
      pointNames: hasPointNames ? names(points) : undefined,
      beerNames: hasBeerNames ? names(beers) : undefined,
      coordinates: hasCoordinates ? { east: axis(), north: axis(), planar } : undefined,
    };
    return at === text.length ? labels : refuse({ kind: 'linkDamaged' });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse({ kind: 'linkDamaged' });
  }
}

/** Only strings reach `JSON.parse`, so a line cannot unfold into a huge structure. */
function nameOf(line: string): string {
  return line.startsWith('"') ? (JSON.parse(line) as string) : refuse({ kind: 'linkDamaged' });
}

function coordinateOf(line: string): number {
  if (line === 'null') return NaN;
  return line && Number.isFinite(Number(line)) ? Number(line) : refuse({ kind: 'linkDamaged' });
}

function inflateExactly(deflated: Uint8Array, size: number): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let inflated = 0;
  const stream = new Inflate((chunk, isLast) => {
    inflated += chunk.length;
    if (inflated > size) refuse({ kind: 'linkOversized' });
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < deflated.length; at += CHUNK_BYTES) {
    stream.push(deflated.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= deflated.length);
  }
  return inflated === size ? text : refuse({ kind: 'linkDamaged' });
}
