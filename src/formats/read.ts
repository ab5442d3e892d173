import type { Stored } from '../network/layoutKind';
import { MAX_BYTES } from '../network/limits';
import type { Network } from '../network/network';
import { normaliseLineEnds } from './decode';
import { readJudgeText } from './judge/read';
import { readHash } from './link/hash';
import { attempt, distinctNotices, refuse } from './problems';
import type { ReadOptions, Reading, Report } from './reading';
import { readSavedFile } from './savedFile';
import { readTable } from './table/read';
import { findHeadedTable, findOtherTable } from './table/shape';

const LINK = /^\s*(?:[a-z]+:\/\/[^\s#]*)?(#(?:v\d+\.\w+\.|input=)\S*)\s*$/;

/**
 * The one reader behind typing, pasting, files and the command. It recognises the format itself.
 * The text has `\n` line ends, as `decodeText` and `normaliseLineEnds` give.
 */
export function readInput(input: string, options: ReadOptions = {}): Reading {
  const report: Report = { format: 'judge', notices: [] };
  const { value: network, problem } = attempt(() => readAnyFormat(input, options, report));
  report.notices = distinctNotices(report.notices);
  if (problem) return { ...report, problem };
  if (options.prices && !report.lacksPrices) report.notices.push({ kind: 'pricesIgnored' });
  return { ...report, network };
}

function readAnyFormat(input: string, options: ReadOptions, report: Report): Network {
  if (input.length > MAX_BYTES) refuse({ kind: 'tooBig' });
  const text = input.replace(/^\ufeff+/, '');
  const unwrap = ({ network, layout }: Stored): Network => {
    report.layout = layout;
    return network;
  };

  if (/^\s*(```\w*\s*)?\{/.test(text)) {
    report.format = 'saved';
    return unwrap(readSavedFile(text.replace(/^```\w*/gm, ''), report.notices));
  }
  const [, hash] = LINK.exec(text) ?? [];
  if (hash) {
    report.format = 'link';
    const linked = readHash(hash);
    return 'text' in linked ? readJudgeText(normaliseLineEnds(linked.text), options, report) : unwrap(linked);
  }

  const headed = findHeadedTable(text, options);
  if (headed) return readTable(text, headed, options, report);
  if (options.columns?.id || options.columns?.downstream) {
    return readTable(text, findOtherTable(text, true) ?? refuse({ kind: 'noRows' }), options, report);
  }

  const { value, problem } = attempt(() => readJudgeText(text, options, report));
  if (!problem) return value;
  const other = findOtherTable(text, false) ?? refuse(problem);
  report.notices = [];
  return readTable(text, other, options, report);
}
