import type { Stored } from '../../network/layoutKind';
import { MAX_BYTES } from '../../network/limits';
import { pointCount } from '../../network/network';
import { refuse } from '../problems';
import { pack, unpack } from './packing';
import { type LinkedView, packView, unpackView, versionFor } from './view';

// A network is stored in the part of a link after `#`, and chat programs cut long links or append punctuation. So a
// hash states its length and ends in a checksum, and a reader can tell a cut link from a damaged one.

/** Later versions are version 1 with a view before it. A link without a view is still written as version 1. */
const VERSION = 3;
const TEXT_PREFIX = '#input=';
const CHECKSUM_LENGTH = 8;

/** The longest links that still work in each place, in characters. */
export const LINK_LIMITS = { discord: 2000, slack: 4000, firefox: 1_048_576 };

/** `#v1.LENGTH.BODY.CHECKSUM`. It never ends in `-` or `_`, which programs may take for punctuation. */
export function writeHash(stored: Stored): string {
  const body = pack(stored);
  return `#v1.${body.length.toString(36)}.${body}.${checksum(body)}`;
}

/** `#v2.VIEW.CHECKSUM.` or the same with `v3`, which replaces the `#v1.` of a hash. */
export function writeViewPrefix(view: LinkedView): string {
  const body = packView(view);
  return `#v${versionFor(view)}.${body}.${checksum(body)}.`;
}

export function withViewPrefix(hash: string, prefix: string): string {
  return hash.replace(/^#v1\./, prefix);
}

export const carriesView = (hash: string): boolean => /^#v[23]\./.test(hash);

interface Linked extends Stored {
  readonly view?: LinkedView;
}

/** A hash that holds a text exactly as it is written. */
export function writeTextHash(text: string): string {
  return TEXT_PREFIX + encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
}

/** A stored network, or text that has yet to be read. */
export function readHash(hash: string): Linked | { text: string } {
  if (hash.length > MAX_BYTES) refuse({ kind: 'linkOversized' });
  if (hash.startsWith(TEXT_PREFIX)) return { text: decodePercents(hash.slice(TEXT_PREFIX.length)) };

  const [, version] =
    /^#v(\d{1,9})\./.exec(hash) ?? refuse({ kind: /^#v\d*$/.test(hash) ? 'linkCut' : 'linkUnknown' });
  if (Number(version) > VERSION) refuse({ kind: 'linkNewer', version: Number(version) });
  if (!carriesView(hash)) return readNetworkPart(hash, version);

  const [prefix, body, sum] = /^#v\d\.([^.]*)\.([^.]*)\./.exec(hash) ?? refuse({ kind: 'linkCut' });
  const stored = readNetworkPart(`#v1.${hash.slice(prefix.length)}`, '1');
  if (sum !== checksum(body)) refuse({ kind: 'linkDamaged' });
  return { ...stored, view: unpackView(body, pointCount(stored.network)) };
}

function readNetworkPart(hash: string, version: string): Stored {
  const [, length, body, sum, ...more] = hash.split('.', 6);
  if (body === undefined) refuse({ kind: 'linkCut' });
  if (sum === undefined) refuse({ kind: body.length <= parseInt(length, 36) ? 'linkCut' : 'linkDamaged' });
  if (body.length.toString(36) !== length) refuse({ kind: 'linkDamaged' });
  if (sum.length < CHECKSUM_LENGTH && more.length === 0) refuse({ kind: 'linkCut' });

  // Punctuation from the sentence around a link is harmless once the checksum holds.
  const isIntact = sum.replace(/[),;:!?\]]+$/, '') === checksum(body) && !more.some(Boolean);
  return isIntact && version === '1' ? unpack(body) : refuse({ kind: 'linkDamaged' });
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
