import type { FormatName } from '../../formats/problems';
import { count, number } from './words';

const KEPT = 'The original is kept under More, Recent networks, and Undo goes back to it.';

export const input = {
  examples: {
    bavaria: 'The Bavarian Danube',
    first: 'Official example 1',
    second: 'Official example 2',
    greedyTrap: 'Where largest order first fails',
    fourBeers: 'A tree that needs four beers',
    large: 'A river of 100,000 points',
  },

  input: {
    examples: 'Examples',
    openFile: 'Open file',
    blank: 'New',
    editAs: 'Edit as',
    text: 'Text',
    beers: 'Beers',
    editor: 'River network',
    placeholder: 'Paste a network, a table or a tree',
    formatHint:
      'N and K, then K prices, N orders and N − 1 segments. Or paste or drop a table, JSON, Newick or DOT.',
    notices: 'Notices',
    dropHere: 'Drop the file to open it',
    onlyFirstFile: (name: string): string => `One file opens at a time: this is “${name}”.`,
    madeUp: 'The towns and their order along the rivers are real. The orders and prices are made up.',
    pinsNotInText: 'The text does not hold your pins. Links and saved files keep them.',
    checkAnswer: 'Check this answer',
    severalBasins: (basins: number): string =>
      `The judge’s text is one tree, so it cannot hold these ${count(basins, 'basin')}.`,
    keepLargestBasin: 'Keep the largest basin',
    keepSelectedBasin: 'Keep the selected basin',
    tooLongToShow: 'The text is hidden, because showing so much takes a few seconds.',
    showAnyway: 'Show the text',
  },
  reading: {
    title: 'How the text is read',
    format: 'Read as',
    formats: {
      judge: 'The judge’s text',
      contest: 'A contest’s text',
      table: 'A table',
      pairs: 'Pairs of names',
      brackets: 'Pairs in brackets',
      json: 'JSON or GeoJSON',
      newick: 'Newick',
      dot: 'Graphviz DOT',
      link: 'A link',
    } satisfies Record<FormatName, string>,
    recognised: (format: string): string => `${format} (auto)`,
    sheet: 'Sheet',
    hiddenSheet: (name: string): string => `${name} (hidden)`,
    case: 'Case',
    caseRange: (cases: number): string => `Give a number from 1 to ${number(cases)}.`,
    otherColumns: 'Other columns',
    rowsAre: 'Each row is',
    rowKinds: { points: 'a point', segments: 'a segment' },
    ends: { id: 'From', downstream: 'To' },
    preview: 'The first rows of the table',
    roles: {
      id: 'Id',
      downstream: 'Downstream',
      litres: 'Litres',
      name: 'Name',
      east: 'Longitude',
      north: 'Latitude',
    },
    column: (column: number): string => `Column ${column}`,
    none: 'none',
    prices: 'Prices',
    pricesHint: 'Press Enter or Done to apply the prices.',
    decimalMark: 'Decimal mark',
    automatic: 'automatic',
    encoding: 'Code page',
    showAsJudgeText: 'Show as the judge’s text',
  },
  beers: {
    name: 'Name',
    price: 'Price a litre',
    nameOf: (beer: number): string => `Name of beer ${beer}`,
    priceOf: (beer: number): string => `Price of beer ${beer}`,
    remove: (beer: number): string => `Remove beer ${beer}`,
    add: 'Add beer',
    twoRemain: 'Two beers always remain.',
  },

  alert: {
    nothingOpened: 'Nothing was opened, and your network is as it was.',
    showExample: 'Open an example',
    showInText: 'Show in the text',
    acceptCorrection: (meant: string): string => `Read it as “${meant}”`,
    backToGood: 'Back to the last good network',
    pinsIgnored: 'The plan shown ignores all pins.',
  },
  text: {
    parts: { points: 'N and K', price: 'prices', order: 'orders', segment: 'segments' },
    points: 'N, the number of points',
    beers: 'K, the number of beers',
    point: (point: number, name?: string): string => `point ${number(point)}${name ? ` (${name})` : ''}`,
    price: (beer: number, name?: string): string =>
      `price of beer ${number(beer)}${name ? ` (${name})` : ''}`,
    order: (point: string): string => `order of ${point}`,
    row: (point: string): string => `row of ${point}`,
    segment: (one: string, other: string): string => `segment between ${one} and ${other}`,
    goThere: 'Go there on the river',
    place: (which: number, all: number, hasMore: boolean): string =>
      `Selected point: place ${number(which)} of ${number(all)}${hasMore ? '+' : ''}`,
    previousPlace: 'Previous place in the text',
    nextPlace: 'Next place in the text',
  },

  converted: {
    onRequest: `Converted to the judge’s text. ${KEPT}`,
    byEdit: `The text could not hold this edit, so it was converted to the judge’s text. ${KEPT}`,
    toTable: `Converted to a new table, since the judge’s text cannot hold several basins. ${KEPT}`,
  },
  reopened:
    'The file was opened afresh, without any edits by hand. Your version is kept under More, Recent networks, and Undo goes back to it.',
  editLeftOut: 'Your last edit had not reached the text yet, so it was left out. Undo brings it back.',
};
