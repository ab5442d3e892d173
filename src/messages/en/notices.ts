import { type ContestForm, type Notices, excerpt } from '../../formats/problems';
import { MAX_DECIMALS } from '../../network/limits';
import type { Sentences } from '../sentences';
import { FORMAT_PHRASES, count, list, quoted, number } from './words';

const CONTEST_FORMS: Record<ContestForm, string> = {
  judge: 'N and K, prices, orders and segments',
  segments: 'a list of segments',
  counted: 'the counts of points and segments, then the segments',
  orders: 'N, orders and segments',
  ordersLast: 'N, segments and orders',
  parents: 'N and each point’s parent',
};

export const notices: Sentences<Notices> = {
  legacyEncoding: ({ encoding }) =>
    `The file is not UTF-8, so it was read as ${encoding}. Check the accented letters.`,
  skippedText: ({ lines }) =>
    `Skipped headings, comments or other text on line${lines.count > 1 ? 's' : ''} ${list(lines)}.`,
  decimalComma: () => 'Read commas in numbers as decimal marks.',
  groupedDigits: ({ text }) => `Read the separator in numbers such as “${text}” as grouping thousands.`,
  spacedPrices: ({ text }) =>
    `Read “${text}” as two prices. If it is one, put semicolons between the prices.`,
  commaSeparated: () => 'Read commas as separating the numbers.',
  wrappedList: ({ role, firstLine, lastLine }) => `Read the ${role}s from lines ${firstLine} to ${lastLine}.`,
  numberedFromZero: () => 'The points are numbered from 0 in the text. Here they count from 1.',
  answerBelow: ({ line }) => `An answer starts on line ${line}. It is not part of the network.`,
  segmentsAlone: ({ points }) =>
    `Read as segments alone, joining ${count(points, 'point')}. Every order is 1.`,
  defaultPrices: ({ beers }) => `The input has no prices, so they are 1, 2, … for ${count(beers, 'beer')}.`,
  pinsLeftBehind: () => 'The pasted text holds no pins, so yours were left behind. Undo brings them back.',
  beerGone: () => 'A beer has left the list, and its name or pins went with it. Undo brings them back.',
  pricesIgnored: () => 'The input has its own prices, so the ones given beside it were ignored.',
  columns: ({ id, downstream, litres, hasHeader, rowsAre, isByValues }) =>
    `Read as a table${rowsAre === 'segments' ? ' of segments' : ''}${hasHeader ? '' : ' with no header'}: ` +
    (rowsAre === 'segments'
      ? `both “${id}” and “${downstream}” hold points`
      : `${isByValues ? 'by their values, ' : ''}column “${id}” flows into “${downstream}”`) +
    `${litres ? `, with litres in “${litres}”` : ''}.`,
  noLitres: ({ offered, streamOrder }) =>
    'There is no litres column, so every order is 1.' +
    (offered.count > 0 ? ` You can choose one from ${quoted(offered)}.` : '') +
    (streamOrder ? ' The column “order” was taken to be the stream order.' : ''),
  unknownDownstream: ({ ids }) =>
    `Taken as flowing out, since no row has the id (check for typos): ${quoted(ids)}.`,
  looseIds: ({ ids }) => `Matched to a row regardless of letter case: ${quoted(ids)}.`,
  lonePoints: ({ ids }) => `Joined to no other point: ${quoted(ids)}.`,
  basins: ({ count: basins }) => `The table holds ${count(basins, 'basin')}. All are solved.`,
  rounded: ({ count: amounts }) => `Rounded ${count(amounts, 'amount')} to ${MAX_DECIMALS} decimal places.`,
  likelyTypo: ({ written, meant, line }) =>
    `On line ${line}, “${excerpt(written)}” is no row’s id. That cuts the river in two and can change the total. ` +
    (meant ? `Is it a typo for “${excerpt(meant)}”?` : 'Is it a typo?'),
  corrected: ({ written, meant }) => `Read “${written}” as “${meant}”.`,
  outlet: ({ ids }) => `The river leaves the table into ${quoted(ids)}.`,
  unitDropped: ({ unit }) => `Took the numbers as they are, without their unit “${unit}”.`,
  missingBeers: ({ beers }) =>
    `The list of beers has gaps, as if rows were deleted. The ${count(beers, 'beer')} that remain are numbered anew, and the total may differ.`,
  noOrders: () => 'The input has no orders, so each is 1.',
  pieces: ({ count: pieces, id }) =>
    `The segments form ${number(pieces)} separate rivers, and all are solved. If you meant one, check the spelling around “${id}”.`,
  spareSegments: ({ count: spare }) =>
    `Skipped ${count(spare, 'segment')} that repeat another or join a point to itself.`,
  extrasIgnored: () => 'Lengths, weights or other attributes of the segments were ignored.',
  readAs: ({ format }) => `Read as ${FORMAT_PHRASES[format]}.`,
  contestForm: ({ form, cases }) =>
    `Read as ${cases > 1 ? `${count(cases, 'case')}, each with ` : ''}${CONTEST_FORMS[form]}.`,
  nested: ({ litres }) =>
    `Read as nested JSON: each object flows into the one that holds it${litres ? `, with litres in “${litres}”, or 0 where that is missing` : ''}.`,
  zeroIsPoint: () => 'Took “0” for a point. If it only marks the mouth, say that each row is a point.',
  litresUpstream: ({ mouth }) =>
    `Each row’s litres go to its upstream end, so the mouth “${mouth}” orders nothing.`,
  sheet: ({ name, others }) => `Read the sheet “${name}”. The workbook also has ${quoted(others)}.`,
  hiddenRows: ({ rows }) =>
    `The sheet hides or filters out row${rows.count > 1 ? 's' : ''} ${list(rows)}. Such rows are read too.`,
  strayBytes: ({ line }) =>
    `The file is UTF-8 but for some bytes, first on line ${line}. They were read as windows-1252, so check the letters there.`,
  supportDropped: ({ text }) =>
    `Numbers after a closing bracket, such as “${text}”, were taken for support values and not for names.`,
  queriesSkipped: ({ line }) =>
    `The tree is complete before line ${line}. The lines from there on were taken for queries and skipped.`,
  namesOverruled: () =>
    'The values join the rows by other columns than the names suggest. Check that those are the ones you mean.',
  headerInDoubt: ({ line }) =>
    `Line ${line} was read as a point, but it may be a header. If so, call its columns “id” and “downstream”.`,
  totalsSkipped: ({ lines }) => `Skipped totals on line${lines.count > 1 ? 's' : ''} ${list(lines)}.`,
  otherIds: ({ column }) =>
    `The features’ own ids join the rows, but “${column}” fits too, and gives another river. If that holds the ids, choose it.`,
  formulasInDoubt: ({ line }) =>
    `A formula on line ${line} may lack its computed value, which can change the river. Recalculate and save the workbook in a spreadsheet program.`,
  hiddenColumns: () =>
    'The sheet has hidden columns. They are read like the others, so check which columns are in use.',
  mergedNumbers: ({ lines }) =>
    `A number in a merged cell counts in each of its rows, so again on line${lines.count > 1 ? 's' : ''} ${list(lines)}.`,
  unknownFields: ({ fields }) => `Skipped unknown fields: ${quoted(fields)}.`,
};
