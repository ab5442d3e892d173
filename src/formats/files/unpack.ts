import { MAX_BYTES } from '../../network/limits';
import { type Decoded, decodeText } from '../decode';
import { importAgainIfNeeded } from '../onDemand';
import { type Attempt, type UnreadKind, Refusal, excerpt, excerptsOf, refuse } from '../problems';
import { readInput } from '../read';
import { isDbase, unpackDbase } from './dbase';
import type { Sheet } from './workbook';

// Workbooks and dBASE files are binary, but the editor shows text and an autosave keeps text. So every file is first
// turned into text, which is then read like a paste.

export interface Unpacking {
  readonly encoding?: string;
  /** By name, or by number from 1. */
  readonly sheet?: string;
}

export interface Unpacked extends Decoded {
  /** Present for a workbook with more than one sheet. */
  readonly sheets?: { names: string[]; chosen: string; hidden: string[] };
}

const UNSUPPORTED_FILES: [opening: string, UnreadKind][] = [
  ['\xd0\xcf\x11\xe0', 'oldWorkbook'],
  ['%PDF-', 'pdf'],
  ['SQLite format 3\0', 'geoPackage'],
  ['\0\0\x27\x0a', 'shapes'],
  ['\x1f\x8b', 'archive'],
  ['7z\xbc\xaf', 'archive'],
  ['CDF\x01', 'dataCube'],
  ['CDF\x02', 'dataCube'],
  ['\x89HDF', 'dataCube'],
  ['PAR1\x15', 'dataCube'],
];

export async function unpackFile(
  bytes: Uint8Array,
  { encoding, sheet }: Unpacking = {},
): Promise<Attempt<Unpacked>> {
  const opensWith = (opening: string): boolean =>
    [...opening].every((mark, at) => bytes[at] === mark.charCodeAt(0));
  try {
    if (bytes.length > MAX_BYTES) refuse({ kind: 'tooBig' });
    for (const [opening, looksLike] of UNSUPPORTED_FILES)
      if (opensWith(opening)) refuse({ kind: 'notText', looksLike });
    if (opensWith('PK\x03\x04')) return { value: await unpackWorkbook(bytes, sheet) };
    return { value: isDbase(bytes) ? unpackDbase(bytes, encoding) : decodeText(bytes, encoding) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem };
    throw error;
  }
}

async function unpackWorkbook(bytes: Uint8Array, wanted: string | undefined): Promise<Unpacked> {
  const { readSheets } = await importAgainIfNeeded(() => import('./workbook')).catch(() =>
    refuse({ kind: 'readerNotLoaded' }),
  );
  const { value: sheets, problem } = await readSheets(bytes);
  if (problem) refuse(problem);
  const names = sheets.map(({ name }) => name);
  const hidden = sheets.filter(({ isHidden }) => isHidden).map(({ name }) => name);
  const { name, text, notices } =
    wanted === undefined ? likeliest(sheets, hidden) : sheets[indexOfSheet(names, wanted)];
  if (sheets.length === 1) return { text, notices };
  const others = excerptsOf(names.filter((other) => other !== name));
  notices.unshift({ kind: 'sheet', name: excerpt(name), others });
  return { text, notices, sheets: { names, chosen: name, hidden } };
}

function indexOfSheet(names: string[], wanted: string): number {
  if (names.includes(wanted)) return names.indexOf(wanted);
  const key = wanted.toLowerCase();
  const index = names.findIndex((name, at) => name.toLowerCase() === key || String(at + 1) === key);
  if (index < 0) refuse({ kind: 'noSuchSheet', wanted: excerpt(wanted), sheets: excerptsOf(names) });
  return index;
}

/** Of the visible sheets, the first that holds a river, even a faulty one, so not a cover sheet. Else the longest. */
function likeliest(sheets: Sheet[], hidden: string[]): Sheet {
  const filled = sheets.filter(({ text, isHidden }) => !isHidden && /\S/.test(text));
  if (filled.length === 0)
    refuse(hidden.length > 0 ? { kind: 'onlyHiddenSheets', hidden: excerptsOf(hidden) } : { kind: 'empty' });
  if (filled.length === 1) return filled[0];
  const holdsRiver = ({ text }: Sheet): boolean => {
    const { network, table, problem } = readInput(text);
    if (problem?.kind === 'uncomputed' && table) return true;
    return network ? network.downstream.length > 1 : table?.columns.downstream !== undefined;
  };
  const longest = filled.reduce((best, sheet) => (sheet.text.length > best.text.length ? sheet : best));
  return filled.find(holdsRiver) ?? longest;
}
