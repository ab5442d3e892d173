import { wholeAmounts } from '../network/amounts';
import { defaultPrices } from '../network/defaultPrices';
import { MAX_BYTES } from '../network/limits';
import { hashIds } from '../network/matching';
import type { Network } from '../network/network';
import { readPriceList } from './decimals';
import { UNCOMPUTED, UNCOMPUTED_CELL } from './files/tabbedText';
import { FORMATS, FORMAT_NAMES, LONG_TEXT } from './formats';
import {
  type Attempt,
  type FormatName,
  type Problem,
  attempt,
  distinctNotices,
  placeAt,
  refuse,
} from './problems';
import type { ReadOptions, Reading, Report, Tree } from './reading';
import type { ParsedTable } from './table/cells';
import type { TextMap } from './textMap';

// Every input is read here: typed, pasted, from a file or by the command. The text must have `\n` line ends.
//
// Many formats are just lines of numbers, so a damaged judge's text could pass for another. Therefore the judge's
// format is tried before those, and its problem is reported unless the whole text fits one of the others.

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
  // Points are matched by name where there are no ids (Newick), or only made-up ones (nested JSON).
  const isNested = report.notices.some(({ kind }) => kind === 'nested');
  const called = isNested || !ids ? network.pointNames : ids;
  return { ...report, network, ids: called && hashIds(called) };
}

/** Where the text gives each part of the network that `readInput` reads from it. Empty if that is not known. */
export function mapText(text: string, options: ReadOptions = {}): TextMap {
  const { report, value } = readCases(text, { ...options, case: options.case ?? 1, isMapped: true });
  const hasOtherOffsets = report.format === 'link' || text.startsWith('\ufeff');
  return hasOtherOffsets ? {} : (value?.[0].locate?.(text) ?? {});
}

/** The chosen case, or else all. */
export function readCases(text: string, options: ReadOptions): Outcome<ParsedCase[]> {
  const { report, value: trees, problem } = readTrees(text.replace(/^\ufeff+/, ''), options);
  const outcome = problem
    ? { problem: causeOf(problem, text, report) }
    : attempt(() => casesOf(trees, options, report));
  return { ...outcome, report: { ...report, notices: distinctNotices(report.notices) } };
}

/** If no river was found at all, then formulas without values are the likely cause. */
function causeOf(problem: Problem, text: string, { table }: Report): Problem {
  const hasRiver = table && problem.kind !== 'columnsUnknown' && problem.kind !== 'nothingLinks';
  const at = hasRiver ? -1 : text.search(UNCOMPUTED_CELL);
  return at < 0 ? problem : { kind: 'uncomputed', place: placeAt(text, at, UNCOMPUTED.length) };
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
    if (asJudgeText && !options.format && isYaml(text))
      return refused('judge', { kind: 'notText', looksLike: 'yaml' });
  }
  return asJudgeText ?? refused(formats[0], { kind: 'notThisFormat', format: formats[0] });
}

/** Whether the top has only keys and list items, some within others. The judge's text with labels can look the same. */
function isYaml(text: string): boolean {
  const top = text.slice(0, 2000).replace(/^ *(#|---|%YAML|```).*| #.*/gm, '');
  const lines = top
    .split('\n')
    .slice(0, text.length > 2000 ? -1 : undefined)
    .filter((line) => line.trim());
  const isNested = /: *\n+( +|- )\S|^ *- [\p{L}\w]+:/mu.test(top);
  return isNested && lines.every((line) => /^ *(-|[^\s:,;][^:,;\t]*:)( |$)/.test(line));
}

function readAs(format: FormatName, text: string, options: ReadOptions): Outcome<Tree[]> | undefined {
  const report: Report = { format, notices: [] };
  const { value, problem } = attempt(() => FORMATS[format].read(text, options, report));
  if (problem) return { report, problem };
  return value && ('linkedText' in value ? readLinked(value.linkedText, options) : { report, value });
}

/** Reads the text in a link. A second text link inside it is refused, since such nesting could go on and on. */
function readLinked(text: string, options: ReadOptions): Outcome<Tree[]> {
  if (/^\s*\S*#input=/.test(text)) return refused('link', { kind: 'linkDamaged' });
  const outcome = readTrees(text, { ...options, format: undefined });
  // The format stays `link`, since the editor shows the link: the inner text cannot be marked or rewritten there.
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
