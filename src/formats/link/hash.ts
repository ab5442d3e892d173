import type { Stored } from '../../network/layoutKind';
import { MAX_BYTES } from '../../network/limits';
import { refuse } from '../problems';
import { pack, unpack } from './packing';

const VERSION = 1;
const TEXT_PREFIX = '#input=';
const CHECKSUM_LENGTH = 8;

/** The longest links that still work in each place, in characters. */
export const LINK_LIMITS = { discord: 2000, slack: 4000, firefox: 1_048_576 };

/** `#v1.LENGTH.BODY.CHECKSUM`. The length tells a cut link from a damaged one, and the end is never `-` or `_`. */
export function writeHash(stored: Stored): string {
  const body = pack(stored);
  return `#v${VERSION}.${body.length.toString(36)}.${body}.${checksum(body)}`;
}

/** A link that keeps the judge's text to the letter. */
export function writeTextHash(text: string): string {
  return TEXT_PREFIX + encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
}

/** A stored network, or text that has yet to be read. */
export function readHash(hash: string): Stored | { text: string } {
  if (hash.length > MAX_BYTES) refuse({ kind: 'linkOversized' });
  if (hash.startsWith(TEXT_PREFIX)) return { text: decodePercents(hash.slice(TEXT_PREFIX.length)) };

  const [, version] =
    /^#v(\d{1,9})\./.exec(hash) ?? refuse({ kind: /^#v\d*$/.test(hash) ? 'linkCut' : 'linkUnknown' });
  if (Number(version) > VERSION) refuse({ kind: 'linkNewer', version: Number(version) });
  const [, length, body, sum, ...more] = hash.split('.', 6);
  const isShort = body === undefined || (sum === undefined && body.length <= parseInt(length, 36));
  const isWhole = body?.length.toString(36) === length;
  if (isShort || (isWhole && more.length === 0 && sum?.length < CHECKSUM_LENGTH)) refuse({ kind: 'linkCut' });

  // Punctuation from the sentence around a link is harmless once the checksum holds.
  const isIntact = isWhole && sum.replace(/[),;:!?\]]+$/, '') === checksum(body) && !more.some(Boolean);
  return isIntact && version === String(VERSION) ? unpack(body) : refuse({ kind: 'linkDamaged' });
}

function decodePercents(encoded: string): string {
  try {
    // Form encoders write a space as a plus.
    return decodeURIComponent(encoded.replaceAll('+', ' '));
  } catch {
    return refuse({ kind: /%.?$/.test(encoded) ? 'linkCut' : 'linkDamaged' });
  }
}

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** CRC-32, as in zlib. */
export function checksum(body: string): string {
  let crc = -1;
  for (let at = 0; at < body.length; at++) crc = CRC_TABLE[(crc ^ body.charCodeAt(at)) & 255] ^ (crc >>> 8);
  return (~crc >>> 0).toString(16).padStart(CHECKSUM_LENGTH, '0');
}
