import { wholeAmounts } from '../network/amounts';
import { defaultPrices } from '../network/defaultPrices';
import { MAX_BYTES } from '../network/limits';
import { hashIds } from '../network/matching';
import type { Network } from '../network/network';
import { readPriceList } from './decimals';
import { FORMATS, FORMAT_NAMES, LONG_TEXT } from './formats';
import { type Attempt, type FormatName, type Problem, attempt, distinctNotices, refuse } from './problems';
import type { ReadOptions, Reading, Report, Tree } from './reading';
import type { ParsedTable } from './table/cells';
import type { TextMap } from './textMap';

// The one way in, behind typing, pasting, files and the command. The text has `\n` line ends.
//
// The judge's text has the first say. If it finds a fault, another format takes over only when the whole text
// has that format's form; otherwise the fault stands, so damaged judge's text is blamed on its own line.

const UNSUPPORTED_TEXTS = [
  [/^\s*<(\?xml|graphml|kml|phyloxml|gexf)\b/i, 'xml'],
  [/^\s*#NEXUS\b/i, 'nexus'],
] as const;

/** Only a table's tree has `parsed`. */
type ParsedTree = Tree & { readonly parsed?: ParsedTable };

/** One network of an input. Contest texts and Newick may hold several. */
export interface ParsedCase extends Pick<ParsedTree, 'ids' | 'locate' | 'parsed'> {
  readonly network: Network;
}

type Outcome<Value> = Attempt<Value> & { report: Report };

function refused(format: FormatName, problem: Problem): Outcome<Tree[]> {
  return { report: { format, notices: [] }, problem };
}

/** One network: the chosen case, or else the first. */
export function readInput(text: string, options: ReadOptions = {}): Reading {
  const { report, value, problem } = readCases(text, { ...options, case: options.case ?? 1 });
  if (problem) return { ...report, problem };
  const [{ network, ids }] = value;
  // Newick has names alone, and the ids of nested JSON are only its reader's count.
  const isNested = report.notices.some(({ kind }) => kind === 'nested');
  const called = isNested || !ids ? network.pointNames : ids;
  return { ...report, network, ids: called && hashIds(called) };
}

/** Where the text gives each thing of the network that `readInput` makes of it. Empty where that is not known. */
export function mapText(text: string, options: ReadOptions = {}): TextMap {
  const { report, value } = readCases(text, { ...options, case: options.case ?? 1, isMapped: true });
  const hasOtherOffsets = report.format === 'link' || text.startsWith('\ufeff');
  return hasOtherOffsets ? {} : (value?.[0].locate?.(text) ?? {});
}

/** The chosen case, or else all. */
export function readCases(text: string, options: ReadOptions): Outcome<ParsedCase[]> {
  const { report, value: trees, problem } = readTrees(text.replace(/^\ufeff+/, ''), options);
  const outcome = problem ? { problem } : attempt(() => casesOf(trees, options, report));
  return { ...outcome, report: { ...report, notices: distinctNotices(report.notices) } };
}

function formatsToTry(text: string, options: ReadOptions): FormatName[] {
  if (options.format) return [options.format];
  const possible: FormatName[] = [];
  for (const name of FORMAT_NAMES) {
    const confidence = FORMATS[name].confidence(text, options);
    if (confidence === 'certain') return [name];
    if (confidence === 'possible') possible.push(name);
  }
  return possible;
}

function readTrees(text: string, options: ReadOptions): Outcome<Tree[]> {
  if (text.length > MAX_BYTES) return refused('judge', { kind: 'tooBig' });
  const looksLike = UNSUPPORTED_TEXTS.find(([opening]) => opening.test(text))?.[1];
  if (looksLike) return refused('judge', { kind: 'notText', looksLike });
  const { value: formats, problem } = attempt(() => formatsToTry(text, options));
  if (problem) return refused('table', problem);

  for (const format of text.length > LONG_TEXT ? formats : []) {
    const { problem: excess } = attempt(() => FORMATS[format].checkSize?.(text));
    if (excess) return refused(format, excess);
  }

  let asJudgeText: Outcome<Tree[]> | undefined;
  for (const format of formats) {
    const outcome = readAs(format, text, options);
    if (format === 'judge' && outcome?.problem) asJudgeText = outcome;
    else if (outcome) return outcome;
  }
  return asJudgeText ?? refused(formats[0], { kind: 'notThisFormat', format: formats[0] });
}

function readAs(format: FormatName, text: string, options: ReadOptions): Outcome<Tree[]> | undefined {
  const report: Report = { format, notices: [] };
  const { value, problem } = attempt(() => FORMATS[format].read(text, options, report));
  if (problem) return { report, problem };
  return value && ('linkedText' in value ? readLinked(value.linkedText, options) : { report, value });
}

/** A link's text may be in any format but a link of text again, which could go on for as long as the text is. */
function readLinked(text: string, options: ReadOptions): Outcome<Tree[]> {
  if (/^\s*\S*#input=/.test(text)) return refused('link', { kind: 'linkDamaged' });
  const outcome = readTrees(text, { ...options, format: undefined });
  // Its lines are not the editor's, and it is no judge's text to rewrite.
  return { ...outcome, report: { ...outcome.report, format: 'link' } };
}

function casesOf(trees: ParsedTree[], options: ReadOptions, report: Report): ParsedCase[] {
  const { notices } = report;
  if (trees.length > 1) report.cases = trees.length;
  const chosen = options.case === undefined ? trees : trees.slice(options.case - 1, options.case);
  if (chosen.length === 0) refuse({ kind: 'noSuchCase', wanted: options.case ?? 0, cases: trees.length });

  if (!trees[0].prices) report.lacksPrices = true;
  else if (options.prices) notices.push({ kind: 'pricesIgnored' });
  const priceList = report.lacksPrices && options.prices?.trim();
  const given = priceList ? readPriceList(priceList, options.decimalMark, notices) : undefined;
  const countsFromZero = notices.some(({ kind }) => kind === 'numberedFromZero');
  return chosen.map(({ ids, locate, parsed, orders, prices = given, ...parts }) => {
    const { downstream } = parts;
    const network = {
      ...parts,
      orders: orders ?? wholeAmounts(new Uint8Array(downstream.length).fill(1)),
      prices: prices ?? defaultPrices(downstream),
    };
    if (!prices) notices.push({ kind: 'defaultPrices', beers: network.prices.whole.length });
    return {
      ids: ids ?? (countsFromZero ? Array.from(downstream, (_, point) => String(point)) : undefined),
      network,
      ...(options.isMapped && { locate, parsed }),
    };
  });
}
