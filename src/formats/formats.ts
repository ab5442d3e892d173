import { normaliseLineEnds } from './decode';
import { parseJson } from './json/parse';
import { tableOfJson } from './json/read';
import { readJudgeText } from './judge/read';
import { checkBracketCount, opensWithPair, readBracketPairs } from './pairs/brackets';
import { checkPairCount, readPairLines } from './pairs/lines';
import { readContestText } from './contest/read';
import { withoutFences, withoutTopComments } from './lines';
import { newickConfidence, readNewick } from './trees/newick';
import { opensAsDot, readDot } from './trees/dot';
import { readHash } from './link/hash';
import { type FormatName, refuse } from './problems';
import type { ReadOptions, Report, Tree } from './reading';
import { isSavedFile, readSavedFile } from './savedFile';
import type { NamedSegments } from './segments/named';
import { treeOfSegments } from './segments/tree';
import { readTable } from './table/read';
import { checkTableSize, findHeadedTable, findTable, hasWordedRows, opensAsTable } from './table/shape';

interface Format {
  /** Judged from the start of the text. The first format that is certain is the only one tried. */
  confidence(text: string, options: ReadOptions): 'certain' | 'possible' | 'no';
  /** Refuses a long text that has this format and is past a limit, before any reader spends time on it. */
  checkSize?(text: string): void;
  /** Undefined if the text turns out not to have this format. Refuses if it has the format but is faulty. */
  read(text: string, options: ReadOptions, report: Report): Tree[] | { linkedText: string } | undefined;
}

/** From this many characters on, trying a format that does not fit takes noticeable time. */
export const LONG_TEXT = 2 ** 21;

const JSON_START = /^\s*(```\w*\s*)?(\/\/.*\n\s*){0,50}(\{|\[\s*[{\]])/;
const LINK = /^\s*(?:[a-z]+:\/\/[^\s#]*)?(#(?:v\d+\.[\w-]+\.|input=)\S*)\s*$/;

/** The formats, in the order in which they are tried. */
export const FORMATS: Record<FormatName, Format> = {
  json: {
    confidence: (text) =>
      JSON_START.test(text) && !opensWithPair(withoutTopComments(text)) ? 'certain' : 'no',
    read(text, options, report) {
      const json = parseJson(withoutTopComments(withoutFences(text)));
      if (!isSavedFile(json.value)) return [readTable(tableOfJson(json, report.notices), options, report)];
      const { network, layout } = readSavedFile(json.value, report.notices);
      Object.assign(report, { layout, isStored: true });
      return [network];
    },
  },
  link: {
    confidence: (text) => (LINK.test(text) ? 'certain' : 'no'),
    read(text, _, report) {
      const linked = readHash(LINK.exec(text)?.[1] ?? refuse({ kind: 'linkUnknown' }));
      if ('text' in linked) return { linkedText: normaliseLineEnds(linked.text) };
      Object.assign(report, { layout: linked.layout, view: linked.view });
      return [linked.network];
    },
  },
  dot: {
    confidence: (text) => (opensAsDot(text) ? 'certain' : 'no'),
    read: (text, _, report) => treesOf(readDot(text), report),
  },
  judge: {
    confidence: () => 'possible',
    read: readJudgeText,
  },
  contest: {
    confidence: (text) => (text.length > LONG_TEXT && opensAsTable(text) ? 'no' : 'possible'),
    read: readContestText,
  },
  brackets: {
    confidence: (text) => (opensWithPair(text) ? 'possible' : 'no'),
    checkSize: checkBracketCount,
    read: (text, _, report) => treesOf(readBracketPairs(text, report.notices), report),
  },
  newick: {
    confidence: newickConfidence,
    read: (text, _, { notices }) => readNewick(text, notices),
  },
  pairs: {
    confidence: () => 'possible',
    checkSize: checkPairCount,
    read: (text, options, report) => treesOf(readPairLines(text, options, report.notices), report),
  },
  table: {
    confidence: (text, options) =>
      namesColumns(options) || findHeadedTable(text, options) || hasWordedRows(text) ? 'certain' : 'possible',
    checkSize: checkTableSize,
    read(text, options, report) {
      const table = findTable(text, options, namesColumns(options) || options.format === 'table');
      return table && [readTable(table, options, report)];
    },
  },
};

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

/** The last step for the formats that hold nothing but segments between named points. */
function treesOf(segments: NamedSegments | undefined, report: Report): Tree[] | undefined {
  if (!segments) return undefined;
  report.notices.unshift({ kind: 'readAs', format: report.format }, { kind: 'noOrders' });
  const { tree, hasKnownMouths } = treeOfSegments(segments, report.notices);
  if (!hasKnownMouths) report.lacksMouth = true;
  return [tree];
}

function namesColumns({ columns, rowsAre }: ReadOptions): boolean {
  return Boolean(columns?.id || columns?.downstream || rowsAre);
}
