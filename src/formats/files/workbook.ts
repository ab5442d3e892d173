import { type Unzipped, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { MAX_BYTES, MAX_VALUES } from '../../network/limits';
import { type Attempt, type Notice, Refusal, refuse } from '../problems';
import { attributeOf, fillMergedCells, noteHidden, spanOf, tagsOf, withFaultsAsText } from './sheetXml';
import { numberCell, tabbedLine } from './tabbedText';

// The library that reads workbooks has no limits, so a small file could fill the memory. The archive's sizes are
// checked before the library sees it. This file and the library are loaded on demand.

export interface Sheet {
  readonly name: string;
  readonly text: string;
  readonly isHidden: boolean;
  readonly notices: Notice[];
}

type Tab = Pick<Sheet, 'isHidden' | 'notices'> & { readonly xml: string };

const PART = /^xl\/.*\.(xml|rels)$/;
/** A tab's name may hold a `>`. */
const TAB = /<(?:\w+:)?sheet\s(?:[^<>"']|"[^<"]*"|'[^<']*')*>(?:<\/(?:\w+:)?sheet>)?/g;

/** Every sheet as tab-separated text. Never throws, since in WebKit this chunk has a `Refusal` class of its own. */
export async function readSheets(bytes: Uint8Array): Promise<Attempt<Sheet[]>> {
  try {
    const parts = checkedParts(bytes);
    const tabs = prepareTabs(parts);
    // The library would unpack without a limit, and in workers that a strict content policy forbids.
    const sheets = await readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
    const value = sheets.map(({ sheet: name, data }, index) => {
      const { xml, isHidden, notices } = tabs[index];
      const rows = data.map((row) => row.map(cellOf));
      fillMergedCells(rows, xml, notices);
      noteHidden(rows, xml, notices);
      return { name, text: rows.map((cells) => `${tabbedLine(cells)}\n`).join(''), isHidden, notices };
    });
    return { value };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem };
    return { problem: { kind: 'damagedFile', extension: '.xlsx' } };
  }
}

function cellOf(value: unknown): string {
  // A spreadsheet shows 15 digits; those after them are noise.
  if (typeof value === 'number')
    return numberCell(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return value instanceof Date ? value.toISOString().replace('T00:00:00.000Z', '') : String(value ?? '');
}

function checkedParts(bytes: Uint8Array): Unzipped {
  const names: string[] = [];
  let size = 0;
  // fflate unpacks no part to more than the size that the archive lists, so checking those sizes is enough.
  unzipSync(bytes, {
    filter: ({ name, size: packedSize, originalSize }) => {
      names.push(name);
      size += PART.test(name) ? Math.max(packedSize, originalSize) : 0;
      return false;
    },
  });
  if (!names.includes('xl/workbook.xml')) refuse({ kind: 'notText', looksLike: 'archive' });
  if (size > MAX_BYTES) refuse({ kind: 'unpacksTooBig' });
  return unzipSync(bytes, { filter: ({ name }) => PART.test(name) });
}

/** Rewrites the parts for the library, without the tabs that hold a chart and no cells. Gives the others, in order. */
function prepareTabs(parts: Unzipped): Tab[] {
  const book = strFromU8(parts['xl/workbook.xml']).replace(/<!--[^]*?(-->|$)/g, '');
  const awaitsRecalculation = /fullCalcOnLoad="(1|true)"/.test(book);
  const links = tagsOf(strFromU8(parts['xl/_rels/workbook.xml.rels']), 'Relationship', '/worksheet["\']');
  const targets = new Map(links.map((link) => [attributeOf(link, 'Id'), attributeOf(link, 'Target')]));
  const tabs: Tab[] = [];
  let cells = 0;
  const kept = book.replace(TAB, (tag) => {
    const path = targets.get(attributeOf(tag, 'id'))?.replace(/^(\/xl\/)?/, 'xl/');
    if (!path) return '';
    const notices: Notice[] = [];
    const xml = withFaultsAsText(strFromU8(parts[path]), awaitsRecalculation, notices);
    if ((cells += spanOf(xml)) > MAX_VALUES) refuse({ kind: 'valueLimit' });
    parts[path] = strToU8(xml);
    tabs.push({ xml, notices, isHidden: /hidden/i.test(attributeOf(tag, 'state')) });
    return tag;
  });
  parts['xl/workbook.xml'] = strToU8(kept);
  return tabs;
}
