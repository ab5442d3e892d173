import { MAX_BYTES } from '../network/limits';
import { DOS_PAGES } from './dosPages';
import { type Notice, placeAt, refuse } from './problems';

export interface Decoded {
  readonly text: string;
  readonly notices: Notice[];
}

/** The code pages that the page offers. The command takes any that `encodingNamed` knows. */
export const LEGACY_ENCODINGS = [
  'windows-1252',
  'windows-1250',
  'iso-8859-2',
  'windows-1251',
  'macintosh',
  'cp437',
  'cp850',
  'cp852',
  'ibm866',
];

/** The usual name for a WHATWG label, or for a DOS page such as "852" or "IBM852". Undefined if there is none. */
export function encodingNamed(label: string): string | undefined {
  const dosName = label.replace(/^(cp|ibm|dos|oem)?[-_ ]?/i, 'cp');
  try {
    return DOS_PAGES[dosName] ? dosName : new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Zero-width and directional marks and the soft hyphen: they come along from web pages and PDFs. */
export const INVISIBLE = /\p{Cf}/gu;

export function normaliseLineEnds(text: string): string {
  return /[\r\v\x85\u2028\u2029]/.test(text) ? text.replace(/\r+\n|[\r\v\x85\u2028\u2029]/g, '\n') : text;
}

/**
 * Decodes bytes to text with `\n` line ends. A byte-order mark overrides `encoding`. `declared` is the code page that
 * the file names; it yields to UTF-8, since many writers always name the same one. A code page comes with a notice.
 */
export function decodeText(bytes: Uint8Array, encoding?: string, declared?: string): Decoded {
  if (bytes.length > MAX_BYTES) refuse({ kind: 'tooBig' });
  const startsWith = (...prefix: number[]): boolean => prefix.every((byte, index) => bytes[index] === byte);

  const notices: Notice[] = [];
  const known =
    BYTE_ORDER_MARKS.find(([, mark]) => startsWith(...mark))?.[0] ?? encoding ?? unmarkedUtf16(bytes);
  const text = known
    ? (decodeAs(bytes, known) ?? refuse({ kind: 'wrongEncoding', encoding: known }))
    : (decodeAs(bytes, 'utf-8') ??
      decodeMostlyUtf8(bytes, notices) ??
      decodeLegacy(bytes, declared, notices));

  // DOS ends a file with Ctrl-Z, and some writers pad it with NULs.
  let end = text.length;
  while (text[end - 1] === '\x1a' || text[end - 1] === '\0') end--;
  const content = text.slice(0, end);
  if (content.includes('\0')) refuse({ kind: 'notText', looksLike: 'other' });
  return { text: normaliseLineEnds(content), notices };
}

/** UTF-8's letters as windows-1252 shows them: a leading byte, and then one to three that lie between ASCII and À. */
const UTF8_AS_WESTERN = /(?:[Â-ß][^\0-\x7fÀ-ÿ]|[à-ï][^\0-\x7fÀ-ÿ]{2}|[ð-ô][^\0-\x7fÀ-ÿ]{3}){1,99}/g;

/** UTF-8 with some bytes from a Western code page in it, as after an edit in another program. Else undefined. */
function decodeMostlyUtf8(bytes: Uint8Array, notices: Notice[]): string | undefined {
  const lossy = new TextDecoder().decode(bytes);
  const countOf = (pattern: RegExp): number => lossy.length - lossy.replace(pattern, '').length;
  const strays = countOf(/\ufffd+/g);
  // Two letters of a code page may be valid UTF-8 by chance, but hardly ever a Latin letter.
  if (countOf(/[\x80-\ufffc]+/g) <= strays && countOf(/[À-ž]+/g) < strays) return undefined;
  notices.push({ kind: 'strayBytes', line: placeAt(lossy, lossy.indexOf('\ufffd'), 1).line });
  // This code page has one character for each byte, so offsets in the text are offsets in the bytes.
  return decodeAs(bytes, 'windows-1252')?.replace(
    UTF8_AS_WESTERN,
    (run, at: number) => decodeAs(bytes.subarray(at, at + run.length), 'utf-8') ?? run,
  );
}

function decodeLegacy(bytes: Uint8Array, declared: string | undefined, notices: Notice[]): string {
  const text = declared && decodeAs(bytes, declared);
  const encoding = text ? declared : guessCodePage(bytes);
  notices.push({ kind: 'legacyEncoding', encoding });
  return text || (decodeAs(bytes, encoding) ?? '');
}

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  const upperHalf = DOS_PAGES[encoding];
  if (upperHalf) {
    const codes = new Uint16Array(bytes).map((byte) =>
      byte < 128 ? byte : upperHalf.charCodeAt(byte - 128),
    );
    return new TextDecoder('utf-16le').decode(codes);
  }
  try {
    if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (encoding === 'utf-8') return decoder.decode(bytes);
    // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses š, ž and €.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 4; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text;
}

/** In UTF-16, mostly Latin text has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return undefined;
}

/** Each code page with the bytes of letters that are common in it and rare in the others. */
const TYPICAL_BYTES: [encoding: string, bytes: number[]][] = [
  ['windows-1252', [0xe4, 0xf6, 0xfc, 0xdf, 0xe0, 0xe5, 0xe6, 0xe7, 0xea, 0xf1]],
  ['windows-1250', [0xf8, 0xd8, 0xec, 0xf9, 0xe8, 0xc8, 0xf2, 0x9d, 0xfd]],
  ['macintosh', [0x9f, 0x86, 0x88, 0x8f]],
];

function guessCodePage(bytes: Uint8Array): string {
  const counts = new Uint32Array(256);
  for (const byte of bytes.subarray(0, 2 ** 20)) counts[byte]++;
  const scores = TYPICAL_BYTES.map(([, typical]) => typical.reduce((sum, byte) => sum + counts[byte], 0));
  return TYPICAL_BYTES[scores.indexOf(Math.max(...scores))][0];
}
