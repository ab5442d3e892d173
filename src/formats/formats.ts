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
import { type TableShape, checkTableSize, findHeadedTable, findTable, opensAsTable } from './table/shape';

/** What a format reads a text into. `read.ts` does the rest. */
export type Source =
  { trees: Tree[] } | { table: TableShape } | { segments: NamedSegments } | { text: string };

export interface Format {
  /** Judged quickly, from the text's top. The first format that is certain is the only one tried. */
  confidence(text: string, options: ReadOptions): 'certain' | 'possible' | 'no';
  /** Refuses a long text that has this form and is past a limit, before any format has spent time on it. */
  checkSize?(text: string): void;
  /** Undefined if the text turns out not to have this form. Refuses if it has, but with a fault. */
  read(text: string, options: ReadOptions, report: Report): Source | undefined;
}

/** From this many characters on, a reading that comes to nothing costs time that shows. */
export const LONG_TEXT = 2 ** 21;

const JSON_START = /^\s*(```\w*\s*)?(\/\/.*\n\s*){0,50}(\{|\[\s*[{\]])/;
const LINK = /^\s*(?:[a-z]+:\/\/[^\s#]*)?(#(?:v\d+\.[\w-]+\.|input=)\S*)\s*$/;

/** The formats, in the order in which they are tried. */
export const FORMATS: Record<FormatName, Format> = {
  json: {
    confidence: (text) =>
      JSON_START.test(text) && !opensWithPair(withoutTopComments(text)) ? 'certain' : 'no',
    read(text, _, report) {
      const json = parseJson(withoutTopComments(withoutFences(text)));
      if (!isSavedFile(json.value)) return { table: tableOfJson(json) };
      const { network, layout } = readSavedFile(json.value, report.notices);
      Object.assign(report, { layout, isStored: true });
      return { trees: [network] };
    },
  },
  link: {
    confidence: (text) => (LINK.test(text) ? 'certain' : 'no'),
    read(text, _, report) {
      const linked = readHash(LINK.exec(text)?.[1] ?? refuse({ kind: 'linkUnknown' }));
      if ('text' in linked) return { text: normaliseLineEnds(linked.text) };
      Object.assign(report, { layout: linked.layout, view: linked.view });
      return { trees: [linked.network] };
    },
  },
  dot: {
    confidence: (text) => (opensAsDot(text) ? 'certain' : 'no'),
    read: (text) => ({ segments: readDot(text) }),
  },
  judge: {
    confidence: () => 'possible',
    read(text, options, report) {
      const tree = readJudgeText(text, options, report);
      return tree && { trees: [tree] };
    },
  },
  contest: {
    confidence: (text) => (text.length > LONG_TEXT && opensAsTable(text) ? 'no' : 'possible'),
    read: (text, options, report) => fromTrees(readContestText(text, options, report)),
  },
  brackets: {
    confidence: (text) => (opensWithPair(text) ? 'possible' : 'no'),
    checkSize: checkBracketCount,
    read: (text, _, { notices }) => fromSegments(readBracketPairs(text, notices)),
  },
  newick: {
    confidence: newickConfidence,
    read: (text, _, { notices }) => ({ trees: readNewick(text, notices) }),
  },
  pairs: {
    confidence: () => 'possible',
    checkSize: checkPairCount,
    read: (text, { format }, { notices }) => fromSegments(readPairLines(text, format === 'pairs', notices)),
  },
  table: {
    confidence: (text, options) =>
      namesColumns(options) || findHeadedTable(text, options) ? 'certain' : 'possible',
    checkSize: checkTableSize,
    read(text, options) {
      const table = findTable(text, options, namesColumns(options) || options.format === 'table');
      return table && { table };
    },
  },
};

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

function fromTrees(trees: Tree[] | undefined): Source | undefined {
  return trees && { trees };
}

function fromSegments(segments: NamedSegments | undefined): Source | undefined {
  return segments && { segments };
}

function namesColumns({ columns, rowsAre }: ReadOptions): boolean {
  return Boolean(columns?.id || columns?.downstream || rowsAre);
}
