import type { NumberFault, Problem, Problems } from '../../formats/problems';
import {
  MAX_BEERS,
  MAX_COLUMNS,
  MAX_DECIMALS,
  MAX_MEGABYTES,
  MAX_NESTING,
  MAX_POINTS,
  MAX_VALUES,
  MIN_BEERS,
} from '../../network/limits';
import type { Sentences } from '../sentences';
import { FORMAT_PHRASES, count, list, quoted, ANNOUNCER, number } from './words';

const numberFaults: Record<NumberFault, string> = {
  notNumber: 'is not a number.',
  negative: 'is negative. The least allowed is 0.',
  tooLarge: 'is over the limit of 10^12.',
  ambiguous:
    'could be a fraction or a number of thousands. Drop the separator, add a trailing 0, or choose the decimal mark.',
};

export const problems: Sentences<Problems> = {
  empty: () => 'The input is empty. It should start with the number of points and the number of beers.',
  noNumbers: () =>
    'This is not in a form that Bierfluss reads. Give numbers as the judge does, a table with a header such as “id, downstream”, or pairs such as “Ulm -> Passau”.',
  tooBig: () => `The input is larger than the limit of ${MAX_MEGABYTES} MB.`,
  notText: ({ looksLike }) =>
    ({
      oldWorkbook:
        'This is an old Office file (.xls), or a workbook with a password. Save the sheet as .xlsx or CSV, or copy its cells and paste them.',
      archive:
        'This is an archive, or a spreadsheet other than .xlsx. Unpack it and open the file inside (of a shapefile, the .dbf), or save the sheet as .xlsx or CSV.',
      pdf: 'This is a PDF. Copy the text out of it and paste that.',
      geoPackage:
        'This is a GeoPackage or another SQLite database. Export the river’s layer as GeoJSON or CSV, with QGIS or ogr2ogr.',
      shapes:
        'This is the geometry of a shapefile (.shp or .shx). Open the .dbf beside it, or export the layer as GeoJSON to keep its coordinates.',
      dataCube: 'This is a NetCDF, HDF5 or Parquet file. Export its id and downstream columns as CSV.',
      xml: 'This is XML, such as GraphML, KML or phyloXML. Export it as DOT, GeoJSON, Newick or CSV.',
      yaml: 'This is YAML. Convert it to JSON, in which nested objects and lists of rows are read.',
      nexus: 'This is a NEXUS file. Paste only its tree, from the first bracket to the semicolon.',
      other: 'This is not a text file, a workbook (.xlsx) or a dBASE table (.dbf).',
    })[looksLike],
  wrongEncoding: ({ encoding }) =>
    `The file is not valid ${encoding}. It may be cut short, or in another encoding.`,
  unreadableFile: ({ name }) => `The file “${name}” could not be read.`,
  badAmount: ({ role, text, fault }) => `The ${role} “${text}” ${numberFaults[fault]}`,
  notWhole: ({ role, text }) =>
    `“${text}” is not a whole number. Expected ${{ points: 'N, the number of points', beers: 'K, the number of beers', point: 'a point’s number' }[role]}.`,
  pointLimit: ({ text }) =>
    `The number of points is ${text}, but it must be from 1 to ${number(MAX_POINTS)}.`,
  beerLimit: ({ text }) =>
    `The number of beers is ${text}, but it must be from ${MIN_BEERS} to ${number(MAX_BEERS)}.`,

  headerCount: ({ found }) => `Expected 2 numbers, N points and K beers, but found ${number(found)}.`,
  oneLineCount: ({ expected, found }) =>
    `Found ${count(found, 'number')}, but N and K call for ${number(expected)} if everything is on one line. Otherwise put N and K on a line of their own.`,
  listCount: ({ role, expected, found, lastLine }) =>
    `Expected ${count(expected, role)} but found ${number(found)}${lastLine ? ` (up to line ${lastLine})` : ''}. ` +
    `${found < expected ? 'Add' : 'Remove'} ${number(Math.abs(expected - found))}, or change ${ANNOUNCER[role]}.`,
  listMissing: ({ role, expected }) =>
    `The text ends here. A line with ${count(expected, role)} should follow.`,
  segmentWidth: ({ found }) => `A segment is 2 points, but this line has ${count(found, 'number')}.`,
  pointRange: ({ text, first, last }) =>
    `There is no point ${text}. The points are numbered from ${first} to ${last}.`,
  segmentsAloneRange: ({ text, points }) =>
    `Read as segments alone, this text must join the points 1 to ${points}, but it names ${text}. If these are ids, add the header “from, to” for segments or “id, downstream” for points.`,
  loop: ({ point }) => `This segment is a loop: it joins point ${point} to itself.`,
  repeatedSegment: ({ from, to, firstLine }) =>
    `The segment ${from}–${to} is repeated from line ${firstLine}. Replace one of the two.`,
  cycle: ({ points }) =>
    `This segment closes a cycle through the points ${list(points)}. Replace one of its segments.`,
  tooFewSegments: ({ expected, found, apart }) =>
    `Expected ${count(expected, 'segment')} but found ${number(found)}. Nothing joins point ${apart[1]} to point ${apart[0]}.`,
  tooManySegments: ({ expected }) =>
    `There are too many segments: the tree is complete after ${number(expected)}. Remove the rest, or change N.`,
  leftover: ({ count: left }) =>
    `The network is complete, but ${count(left, 'more number')} follow${left === 1 ? 's' : ''}. An answer would be a total and then N beers.`,

  columnsUnknown: ({ columns }) =>
    `This looks like a table, but which columns hold the id and the point downstream? Choose them from ${quoted(columns)}.`,
  noSuchColumn: ({ wanted, columns }) =>
    `There is no column “${wanted}”. The columns are ${quoted(columns)}.`,
  repeatedColumn: ({ name }) => `Two columns are called “${name}”. Rename one, or choose it by number.`,
  sameColumn: () => 'The id and the point downstream must be different columns.',
  noRows: () => 'The table has no rows of points.',
  brokenQuotes: () => 'A quoted cell is not closed properly. Write a quotation mark inside a cell twice.',
  rowWidth: ({ found, expected }) =>
    `This row has ${count(found, 'cell')} but the header has ${number(expected)}. Put quotes around a cell that contains the separator.`,
  emptyCell: ({ column }) =>
    `The cell in column “${column}” is empty. Fill it in if the row is a point. If it is a note, remove it or start it with “# ”.`,
  repeatedId: ({ id, firstLine }) =>
    `The id “${id}” is already used on line ${firstLine}. Each point needs its own.`,
  circle: ({ ids }) =>
    `The river runs in a circle through ${quoted(ids)}. Leave the downstream cell empty at a mouth.`,
  badCoordinate: ({ text, column }) =>
    `“${text}” in column “${column}” is not a coordinate. Use decimal degrees, or columns x and y for other units.`,
  badPin: ({ text }) => `The pinned beer “${text}” is not in the table’s list of beers.`,
  badPrices: ({ text, fault }) => `In the list of prices, “${text}” ${numberFaults[fault]}`,

  notJson: () => 'This starts like JSON but is not valid. It may be cut short, or lack a comma or a bracket.',
  notOurFile: () => 'This JSON is not a saved network: it lacks "format": "bierfluss".',
  newerFile: ({ version }) =>
    `This file is in format version ${version}, from a newer Bierfluss. Update to open it.`,
  badField: ({ list: within, entry, field }) =>
    `The field "${field}"${within ? ` in ${entry ? `entry ${entry} of ` : ''}"${within}"` : ''} is missing or out of range.` +
    (field === 'order' || field === 'price'
      ? ` Write it in quotes, from "0" to "1000000000000", with up to ${MAX_DECIMALS} decimal places.`
      : ''),
  savedCircle: ({ points }) => `The river runs in a circle through the points ${list(points)}.`,

  linkUnknown: () => 'This link is damaged or not a Bierfluss link: what follows the # is not a network.',
  notHandedOver: () =>
    'This address works only while the “bierfluss open” that printed it is running. Run that command again.',
  linkCut: () => 'This link is cut short. Chat apps do that to long links: ask for the saved file instead.',
  linkDamaged: () => 'This link is damaged: some of its characters have changed. Ask for it again.',
  linkOversized: () =>
    `This link is oversized: it unpacks to more than the limit of ${number(MAX_POINTS)} points or beers, or ${MAX_MEGABYTES} MB.`,
  linkNewer: ({ version }) =>
    `This link is in format version ${version}, from a newer Bierfluss. Update to open it.`,
  columnLimit: () => `This row has more than the limit of ${number(MAX_COLUMNS)} columns.`,
  nothingLinks: ({ example }) =>
    `No row flows into another: the downstream values, such as “${example}”, are no row’s id. Choose other columns.`,
  flowsTwoWays: ({ id, firstLine }) =>
    `“${id}” flows another way on line ${firstLine}. If the river splits there, keep the row of its main channel; if these are two points, give each its own id.`,
  repeatedBeer: ({ text }) =>
    `Beer ${text} is in the column “menu_beer” twice. Clear the menu cells of one of the rows.`,
  notThisFormat: ({ format }) => `The input does not have the form of ${FORMAT_PHRASES[format]}.`,
  noSuchCase: ({ wanted, cases }) => `There is no case ${wanted}: the input holds ${count(cases, 'case')}.`,
  notATree: ({ ids, isDirected }) =>
    `${isDirected ? 'The river splits and joins again' : 'This segment closes a cycle'}, through ${quoted(ids)}, so it is not a tree. Remove one segment of that loop, such as a side channel.`,
  notAPair: () =>
    'This line is not a pair of points like the others. Put quotes around a name that holds a space or a dash.',
  pointCount: ({ expected, found }) =>
    `This line announces ${count(expected, 'point')}, but the segments join ${number(found)}.`,
  caseCount: ({ expected, found }) =>
    `This line announces ${count(expected, 'case')}, but the text ends after ${number(found)}.`,
  pastLastCase: ({ cases }) =>
    `The text goes on here, after the ${count(cases, 'case')} that its first line announces.`,
  caseForm: ({ number: which }) =>
    `Case ${which} should start here, but its lines do not fit its N as those of case 1 do.`,
  numberLimit: ({ most }) =>
    `The cases hold more than the limit of ${number(most)} numbers in all. Split the file.`,
  litresOfSegments: () =>
    'The segments point both ways, so it is unclear which end each row’s litres belong to. Give one row a point, with the columns “id, downstream, litres”.',
  columnsInDoubt: ({ first, second }) =>
    `Two different rivers fit this table: “${first[0]}” could flow into “${first[1]}”, or “${second[0]}” into “${second[1]}”. Choose the columns.`,
  nestingLimit: () => `Brackets are nested deeper here than the limit of ${number(MAX_NESTING)}.`,
  valueLimit: () =>
    `The input has more than the limit of ${number(MAX_VALUES)} values or cells. Leave out what the river does not need.`,
  unknownJson: () =>
    'This JSON holds no tree that Bierfluss knows. It reads a list of rows or of pairs, objects nested under one key such as "children", "nodes" with "links", and GeoJSON.',
  badChildren: ({ key }) => `"${key}" must be a list of objects here.`,
  unexpected: ({ format, text }) =>
    text
      ? `“${text}” cannot stand here in ${FORMAT_PHRASES[format]}.`
      : `The text ends in the middle of ${FORMAT_PHRASES[format]}. It may be cut short, or lack a closing bracket.`,
  damagedFile: ({ extension }) => `This ${extension} file is damaged or cut short. Save it again, or as CSV.`,
  unpacksTooBig: () =>
    `The workbook unpacks to more than the limit of ${MAX_MEGABYTES} MB. Save the river’s sheet as CSV.`,
  noSuchSheet: ({ wanted, sheets }) => `There is no sheet “${wanted}”. The sheets are ${quoted(sheets)}.`,
  readerNotLoaded: () =>
    'The reader for workbooks could not be loaded. Check the connection, or that the server is still running, and open the file again.',
  onlyHiddenSheets: ({ hidden }) =>
    `The visible sheets are empty. Hidden ones are read only when chosen or unhidden: ${quoted(hidden)}.`,
  uncomputed: () =>
    'A formula here has no computed value yet. Open the workbook in a spreadsheet program, recalculate it and save it.',
  trailingComma: () => 'JSON allows no trailing comma before a closing bracket. Remove it.',
  twoReadings: ({ fault, lastLine }) =>
    `${(problems[fault.kind] as (values: Problem) => string)(fault)} But the text may instead be sound: a contest’s tree that ends on line ${lastLine}, with other counts or queries. If so, choose to read it as a contest’s text.`,
  noNodes: () => 'The graph has no nodes, or only invisible ones. A river needs at least one point.',
  flatList: () =>
    'A single list of numbers could mean several trees. If these are parents, put N on a line above them and drop the brackets; otherwise give pairs, as in [[1,2],[1,3]].',

  answerEmpty: () => 'The output is empty.',
  answerTotal: ({ text }) => `The output should start with the total in plain digits, not “${text}”.`,
  answerCount: ({ expected, found }) =>
    `Expected ${count(expected, 'beer')} after the total but found ${number(found)}.`,
  answerBeer: ({ text, point, beers }) =>
    `Point ${point} gets “${text}”, but the beers are numbered from 1 to ${beers}.`,
};
