import { Inflate, deflateSync } from 'fflate';
import { MAX_BYTES } from '../../network/limits';
import { Refusal, refuse } from '../problems';
import type { BitReader, BitWriter } from './bits';

const SIZE_WIDTH = 32;
/** Deflate expands at most about a thousandfold, so a chunk can overshoot the stated size by only 4 MB. */
const CHUNK_BYTES = 4096;

/** Writes the text's size in bytes, its deflated size, and the deflated bytes. */
export function packText(bits: BitWriter, text: string): void {
  const plain = new TextEncoder().encode(text);
  const deflated = deflateSync(plain);
  bits.write(plain.length, SIZE_WIDTH);
  bits.write(deflated.length, SIZE_WIDTH);
  for (const byte of deflated) bits.write(byte, 8);
}

export function unpackText(bits: BitReader): string {
  const size = bits.read(SIZE_WIDTH);
  const deflatedSize = bits.read(SIZE_WIDTH);
  if (size > MAX_BYTES) refuse({ kind: 'linkOversized' });
  if (8 * deflatedSize > bits.bitsLeft) refuse({ kind: 'linkDamaged' });
  const deflated = new Uint8Array(deflatedSize).map(() => bits.read(8));
  return orDamaged(() => inflateExactly(deflated, size));
}

/** Turns any error that is not a refusal already into the refusal of a damaged link. */
export function orDamaged<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse({ kind: 'linkDamaged' });
  }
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
