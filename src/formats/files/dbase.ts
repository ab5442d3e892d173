import { MAX_POINTS } from '../../network/limits';
import { type Decoded, decodeText } from '../decode';
import { refuse } from '../problems';
import { numberCell, tabbedLine } from './tabbedText';

// A dBASE table, as beside a shapefile: a header of 32 bytes, 32 more for each field, then records of fixed
// width. The common parser for it returns deleted records as if they were there, so it is read here.

const VERSIONS = [0x03, 0x04, 0x05, 0x30, 0x31, 0x32, 0x83, 0x8b, 0xf5];
const BLOCK = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const [TAB, LINE_FEED, SPACE] = [9, 10, 32];

/** Each code page with the values of byte 29 that name it. 0x57 means the writer's own, so it tells nothing. */
const CODE_PAGES = Object.entries({
  cp437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  cp737: [0x6a, 0x86],
  cp850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  cp852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  cp857: [0x6b, 0x88],
  cp860: [0x24],
  cp861: [0x67],
  cp863: [0x1c, 0x6c],
  cp865: [0x08, 0x17, 0x66],
  ibm866: [0x26, 0x65],
  'windows-874': [0x50, 0x7c],
  'windows-1250': [0xc8],
  'windows-1251': [0xc9],
  'windows-1252': [0x03, 0x58, 0x59],
  'windows-1253': [0xcb],
  'windows-1254': [0xca],
  'windows-1255': [0x7d],
  'windows-1256': [0x7e],
  'windows-1257': [0xcc],
  macintosh: [0x04],
  shift_jis: [0x13, 0x7b],
  gbk: [0x4d, 0x7a],
  'euc-kr': [0x4e, 0x79],
  big5: [0x4f, 0x78],
});

export function isDbase(bytes: Uint8Array): boolean {
  const [version, , month, day] = bytes;
  const fieldType = String.fromCharCode(bytes[BLOCK + 11] ?? 0);
  const hasHeader = VERSIONS.includes(version) && month <= 12 && day <= 31 && bytes[7] === 0;
  return hasHeader && /[CNFDLIMB]/.test(fieldType);
}

interface Field {
  readonly name: Uint8Array;
  readonly type: string;
  readonly offset: number;
  readonly length: number;
}

function fieldsOf(bytes: Uint8Array, headerLength: number): Field[] {
  const fields: Field[] = [];
  for (let at = BLOCK, offset = 1; at + BLOCK <= headerLength && bytes[at] !== END_OF_FIELDS; at += BLOCK) {
    const name = bytes.subarray(at, at + 11);
    const [type, length] = [String.fromCharCode(bytes[at + 11]), bytes[at + 16]];
    fields.push({ name: name.includes(0) ? name.subarray(0, name.indexOf(0)) : name, type, offset, length });
    offset += length;
  }
  return fields;
}

export function unpackDbase(bytes: Uint8Array, encoding?: string): Decoded {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const records = view.getUint32(4, true);
  const headerLength = view.getUint16(8, true);
  const width = view.getUint16(10, true);
  if (records > MAX_POINTS) refuse({ kind: 'pointLimit', text: String(records) });
  const fields = fieldsOf(bytes, Math.min(headerLength, bytes.length));
  const fits =
    fields.length > 0 && fields.every(({ offset, length }) => length > 0 && offset + length <= width);
  if (!fits || headerLength + records * width > bytes.length)
    refuse({ kind: 'damagedFile', extension: '.dbf' });

  // The code page may have to be guessed from all the text at once, so the cells are first gathered as bytes.
  const gathered = new Uint8Array(headerLength + records * (width + 25 * fields.length));
  let end = 0;
  const gather = (cell: Uint8Array, column: number): void => {
    for (const byte of cell)
      if (byte > SPACE || gathered[end - 1] > SPACE) gathered[end++] = Math.max(byte, SPACE);
    gathered[end++] = column + 1 < fields.length ? TAB : LINE_FEED;
  };
  const encoder = new TextEncoder();
  fields.forEach(({ name }, column) => gather(name, column));
  for (let record = 0, at = headerLength; record < records; record++, at += width) {
    if (bytes[at] === DELETED) continue;
    fields.forEach(({ type, offset, length }, column) => {
      const binary = binaryNumber(view, at + offset, type, length);
      if (binary === undefined) gather(bytes.subarray(at + offset, at + offset + length), column);
      else gather(encoder.encode(String(binary)), column);
    });
  }

  const declared = CODE_PAGES.find(([, marks]) => marks.includes(bytes[29]))?.[0];
  const { text, notices } = decodeText(gathered.subarray(0, end), encoding, declared);
  const tidy = (cell: string, column: number): string => {
    if (!/[NFB]/.test(fields[column]?.type)) return cell;
    // Asterisks stand for no value. Text is kept where a double would lose digits.
    if (cell.startsWith('*')) return '';
    return /^-?\d*\.\d/.test(cell) && Math.abs(Number(cell)) < 1e9 ? numberCell(Number(cell)) : cell;
  };
  const lines = text.split('\n').map((line) => tabbedLine(line.split('\t').map(tidy)));
  return { text: lines.join('\n'), notices };
}

/** Visual FoxPro stores these two types as bytes, not as digits. */
function binaryNumber(view: DataView, at: number, type: string, length: number): number | undefined {
  if (type === 'I' && length === 4) return view.getInt32(at, true);
  return type === 'B' && length === 8 ? view.getFloat64(at, true) : undefined;
}
