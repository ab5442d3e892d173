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

  // The code page is guessed from all the text at once, so the cells are first gathered as tab-separated bytes.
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

  const { text, notices } = decodeText(gathered.subarray(0, end), encoding);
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
