import type { Sample } from '../formats/problems';
import type { Money } from '../network/amounts';
import { notices } from './en/notices';
import { problems } from './en/problems';
import { count, list, number, money, words } from './en/words';

export const en = {
  ...words,
  problems,
  notices,
  atLine: (line: number, sentence: string): string => `On line ${line}: ${sentence}`,
  pointNumber: (point: number): string => `Point ${point}`,
  beerNumber: (beer: number): string => `Beer ${beer}`,
  pinConflict: (points: Sample<string>): string => `These pins cannot all hold: ${list(points)}.`,
  pinsLeftOut:
    'This plan keeps your pins, which the judge’s text cannot hold: a judge may find a cheaper one.',

  verdicts: {
    optimal: (total: Money, differing: number): string =>
      `Optimal: the plan is valid and costs the least possible, ${money(total)}.` +
      (differing > 0 ? ` It differs from ours at ${count(differing, 'point')}, which is fine.` : ''),
    malformed: (problem: string): string => `Malformed. ${problem}`,
    clash: (first: number, second: number, beer: number, clashes: number): string =>
      `Neighbours share a beer: points ${first} and ${second} both get beer ${beer}.` +
      (clashes > 1 ? ` In all, ${count(clashes, 'segment')} have this fault.` : ''),
    wrongTotal: (stated: Money, cost: Money): string =>
      `Wrong total: the answer states ${money(stated)}, but its plan costs ${money(cost)}.`,
    overflow:
      'They differ by a multiple of 2^32, so this is 32-bit overflow: use 64-bit integers for products and sums.',
    planIsOptimal: 'The plan itself is optimal.',
    planIsDearer: (least: Money): string => `The plan is also dearer than the least total, ${money(least)}.`,
    dearer: (total: Money, least: Money): string =>
      `Valid but dearer by ${money(total - least)}: the plan costs ${money(total)} and the least total is ${money(least)}.`,
    pinsIgnored: 'The answer was judged without the pins, which the judge’s text cannot hold.',
  },

  pageTitle: 'Bierfluss: the cheapest beer plan for a river',
  tagline:
    'Every restaurant on the river gets one beer, neighbours never the same, at the least total price.',
  close: 'Close',
  cancel: 'Cancel',
  dismiss: 'Dismiss',
  litres: (amount: string): string => `${amount} L`,
  size: (points: number, beers: number): string => `${count(points, 'point')}, ${count(beers, 'beer')}`,
  firstRowsOnly: (rows: number): string => `Only the first ${number(rows)} rows can be shown.`,
  sheets: { label: 'Panels', input: 'Network', plan: 'Plan', point: 'Point' },
  header: {
    undo: 'Undo',
    redo: 'Redo',
    copyLink: 'Copy link',
    lightTheme: 'Light theme',
    darkTheme: 'Dark theme',
    more: 'More',
  },
  examples: {
    bavaria: 'The Bavarian Danube',
    first: 'Official example 1',
    second: 'Official example 2',
    fourBeers: 'A tree that needs four beers',
    large: 'A river of 100,000 points',
  },

  input: {
    examples: 'Examples',
    generate: 'Generate…',
    openFile: 'Open file',
    blank: 'New',
    editAs: 'Edit as',
    text: 'Text',
    beers: 'Beers',
    editor: 'River network',
    placeholder: 'Paste a network or a table',
    formatHint: 'N and K, then K prices, N orders and N − 1 segments. Or paste or drop a river table.',
    notices: 'Notices',
    dropHere: 'Drop the file to open it',
    onlyFirstFile: (name: string): string => `One file opens at a time: this is “${name}”.`,
    madeUp: 'The towns and their order along the rivers are real. The orders and prices are made up.',
    pinsNotInText: 'The judge’s text cannot hold pins. Links and saved files keep them.',
    checkAnswer: 'Check this answer',
    severalBasins: (basins: number): string =>
      `The judge’s text is one tree, so it cannot hold these ${count(basins, 'basin')}.`,
    keepLargestBasin: 'Keep the largest basin',
    keepSelectedBasin: 'Keep the selected basin',
    tooLongToShow: 'The text is hidden, because showing so much takes a few seconds.',
    showAnyway: 'Show the text',
  },
  reading: {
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

  river: {
    label: 'River',
    canvas: 'River drawing. Arrow keys walk the river, and the question mark lists the shortcuts.',
    layout: 'Layout',
    layouts: { tidy: 'Tree', radial: 'Radial', map: 'Map' },
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    fit: 'Fit the whole river',
    find: 'Find a point',
    noMatch: 'No such name or number',
    stages: {
      opening: 'Opening…',
      reading: 'Reading…',
      solving: 'Solving…',
      layout: 'Laying out the river…',
    },
    halted: 'The work was stopped.',
    tryAgain: 'Try again',
    outOfDate: 'Out of date: this is the last network that could be read.',
    blankHint: 'This is the mouth. Add a tributary to start the river.',
    moveHint: 'Choose the point that the branch should flow into. Faded points cannot take it.',
  },
  alert: {
    nothingOpened: 'Nothing was opened, and your network is as it was.',
    showExample: 'Open an example',
    showInText: 'Show in the text',
    backToGood: 'Back to the last good network',
    pinsIgnored: 'The plan shown ignores all pins.',
  },
  warnings: {
    workerRestarted: 'A background worker crashed and was restarted. Your input is safe.',
    workerGaveUp:
      'The background worker crashed twice on this network, perhaps for lack of memory. Your input is safe.',
    workerUnavailable:
      'A background worker could not be loaded. Check the connection, or that the server is still running. Your input is safe.',
    storageFailed:
      'Autosave is not working: the browser’s storage is full, blocked or not answering. Copy the link or save a file to keep your work.',
    corruptAutosave: 'An autosaved network is damaged and could not be opened.',
    notRestored:
      'Your last network was not reopened, because the page crashed on it. It is still under More, Recent networks.',
    autosaveGone: 'That network is no longer among the autosaves.',
    pageCrashed: 'The page crashed. Your network is kept under More, Recent networks.',
    startAgain: 'Start again',
  },

  parts: {
    names: {
      header: 'The top bar',
      input: 'The input panel',
      editor: 'The text editor',
      beers: 'The list of beers',
      river: 'The river drawing',
      total: 'The total',
      plan: 'The plan',
      point: 'The point’s panel',
      why: 'The explanation',
      tool: 'This tool',
      dialog: 'This dialog',
    },
    notLoaded: (part: string): string =>
      `${part} could not be loaded. Check the connection, or that the server is still running.`,
    broken: (part: string): string =>
      `${part} stopped working. The rest of the page and your work are unharmed.`,
    notWorkedOut: 'This could not be worked out.',
    waitsForText: 'Out of date: mend the text first.',
    languageNotLoaded: 'That language could not be loaded. Check the connection and choose it again.',
  },

  plan: {
    total: 'Total cost',
    leastTotal: 'Least total',
    leastWithPins: 'Least total with your pins',
    outOfDate: 'Out of date',
    changedPoints: (points: number): string => `${count(points, 'point')} changed beer`,
    pinCost: (cost: Money): string =>
      cost === 0n ? 'The pins cost nothing extra.' : `The pins cost ${money(cost)} extra.`,
    clearPins: 'Remove all pins',
    legend: 'Beers in the plan',
    billLine: (price: string, points: number, litres: string): string =>
      `${count(points, 'restaurant')} · ${litres} L at ${price}`,
    moreBeers: (beers: number): string => `and ${count(beers, 'dearer beer')}`,
    output: 'The judge’s output',
    copyOutput: 'Copy output',
    download: 'Download',
    noOutput: 'There is no output for this network yet.',
    outputCopied: 'Output copied.',
  },
  point: {
    selected: 'Selected point',
    noneSelected: 'Select a point on the river to edit it and see why it gets its beer.',
    deselect: 'Deselect',
    isMouth: 'is the mouth',
    flowsInto: (below: string): string => `flows into ${below}`,
    name: 'Name',
    order: 'Order in litres',
    mendTextFirst: 'Mend the text first: an edit here would replace it.',
  },
  actions: {
    addTributary: 'Add tributary',
    insertPoint: 'Insert point',
    moveBranch: 'Move branch',
    makeMouth: 'Make mouth',
    deletePoint: 'Delete point',
    deleteBranch: 'Delete branch',
  },
  why: {
    title: 'Why this beer?',
    intro: 'Each row is the least total if this point had to take that beer.',
    onlyBest: 'No other beer here does as well.',
    pinned: 'It is pinned.',
    amidConflict: 'The plan ignores the pins, since they conflict. These rows keep those at other points.',
    ties: (beers: Sample<string>): string => `It ties with ${list(beers)}.`,
    total: (total: Money): string => `total ${money(total)}`,
    chosen: 'chosen',
    tie: 'ties',
    ruledOut: 'barred by pins',
    pin: (beer: string): string => `Pin ${beer}`,
    unpin: (beer: string): string => `Unpin ${beer}`,
    preview: (beer: string, points: number): string =>
      `With ${beer} here, ${count(points, 'point')} would change`,
  },

  tools: {
    title: 'Look closer',
    check: 'Check my answer',
    player: 'Watch it solve',
    heuristics: 'Compare with shortcuts',
    table: 'The plan as a table',
    generate: 'Generate a test case',
  },
  table: {
    columns: {
      point: 'Point',
      name: 'Name',
      downstream: 'Flows into',
      order: 'Litres',
      beer: 'Beer',
      price: 'Price',
      cost: 'Cost',
    },
    download: 'Download CSV',
  },
  heuristics: {
    optimum: 'The optimum',
    withPins: 'The best with your pins',
    alternating: 'Two beers in turn',
    greedy: 'Largest order first',
    how: {
      optimum: 'What the dynamic programme finds.',
      alternating: 'The two cheapest beers, alternating.',
      greedy: 'Each takes its cheapest free beer.',
    },
    least: 'The least possible',
    dearerBy: (extra: Money): string => `Dearer by ${money(extra)}`,
    stuck: 'Stuck',
    stuckAt: (point: string): string => `The neighbours of ${point} hold every beer`,
    ignorePins: 'The shortcuts ignore pins, and the differences are from the least total without pins.',
  },
  player: {
    back: 'Step back',
    forward: 'Step forward',
    play: 'Play',
    pause: 'Pause',
    scrubber: 'Step',
    speed: 'Speed',
    phases: {
      weigh: 'From the sources: each point shows its best beer so far',
      choose: 'From the mouth: each point chooses',
    },
    source: (point: string, best: string, cost: Money, second: string, secondCost: Money): string =>
      `${point} is a source, so only its own order counts: ${best} is best at ${money(cost)}, then ${second} at ${money(secondCost)}.`,
    junction: (point: string, best: string, cost: Money, second: string, secondCost: Money): string =>
      `${point} and everything upstream of it cost ${money(cost)} with ${best} here, or ${money(secondCost)} with ${second}.`,
    onlyBeer: (point: string, beer: string, cost: Money): string =>
      `Pins leave ${point} only ${beer}, with which its branch costs ${money(cost)}.`,
    mouthTakes: (point: string, beer: string, cost: Money): string =>
      `${point} is the mouth and takes its best beer, ${beer}, so the basin costs ${money(cost)}.`,
    takesBest: (point: string, beer: string, below: string, belowBeer: string): string =>
      `${below} has ${belowBeer}, so ${point} is free to take its best beer, ${beer}.`,
    takesSecond: (point: string, beer: string, below: string, best: string): string =>
      `${below} already has ${best}, so ${point} takes its second-best beer, ${beer}.`,
    arithmetic: 'The arithmetic of this step',
    columns: {
      beer: 'Beer',
      own: 'Order × price',
      upstream: 'Tributaries’ best',
      penalty: 'Their switch',
      cost: 'Branch costs',
      rank: 'Rank',
    },
    best: 'best',
    second: 'second',
    unlisted: (beers: number): string => `${count(beers, 'dearer beer')} also tried.`,
  },
  check: {
    output: 'Your program’s output',
    placeholder: 'The total, then the N beers',
    longOutput: (characters: number): string =>
      `An output of ${count(characters, 'character')}. Paste or type to replace it.`,
    openFile: 'Load output',
    intro: 'Paste what your program printed for this network. Any optimal plan passes.',
    waiting: 'No verdict yet.',
    show: 'Show on the river',
    answer: 'Your answer',
    optimum: 'The optimum',
    goToFirst: 'Go to the first mark',
  },
  generator: {
    judgeSize: 'The judge’s sizes',
    presets: { small: 'Small', medium: 'Medium', large: 'Large' },
    shape: 'Shape',
    shapes: {
      river: 'River',
      random: 'Random',
      path: 'Path',
      star: 'Star',
      binary: 'Binary',
      caterpillar: 'Caterpillar',
      broom: 'Broom',
      binomial: 'Binomial',
      'many-beers': 'Needs many beers',
    },
    points: 'Points',
    beers: 'Beers',
    maxAmount: 'Amounts up to',
    seed: 'Seed',
    generate: 'Generate',
    sameAsCommand: 'The same from a terminal:',
    stressHint: 'To find and shrink a case that your program fails:',
  },

  share: {
    linkCopied: 'Link copied. It holds the whole network.',
    tooLongForChat: (length: number, app: 'slack' | 'discord'): string =>
      `Link copied, but at ${number(length)} characters it is too long for ${app === 'discord' ? 'Discord' : 'chat apps'}. Send the file there instead.`,
    tooLongForBrowser: (length: number): string =>
      `At ${number(length)} characters the link is too long for a browser. Send the file instead.`,
    saveFile: 'Save as a file',
    nothingYet: 'There is no network yet.',
    notMade: 'That could not be made. Please try again.',
    copyByHand: 'Copy by hand',
    clipboardRefused: 'The browser did not allow access to the clipboard. Select this and copy it.',
  },
  picture: {
    title: 'Save a picture',
    scope: 'What to show',
    whole: 'The whole river',
    view: 'This view',
    intro: 'The picture includes the legend and the total.',
    scaledDown:
      'This river is too large to show every point, so it is scaled down and points that coincide are merged. For detail, zoom in and save the view.',
    notCurrent: 'The network is not drawn yet, or its text has a fault.',
    withPins: 'with pins',
    copy: 'Copy picture',
    copied: 'Picture copied.',
    copyRefused: 'The browser did not allow the picture onto the clipboard. Download it instead.',
    failed: 'The browser could not make this picture, probably for lack of memory. Try SVG.',
  },
  recent: {
    title: 'Recent networks',
    intro: (most: number): string =>
      `This browser keeps the last ${most} that you edited, and a few that you only looked at. Save a file to keep one for good.`,
    none: 'Nothing is saved yet. Networks that you open or edit appear here.',
    unfinished: 'unfinished text',
    edited: 'edited',
    total: (total: string): string => `total ${number(total)}`,
  },
  help: {
    title: 'Keyboard shortcuts',
    intro:
      'These work while the river has the focus. With a mouse, drag a point onto another to move its branch, and double-click it to change its order.',
    walk: 'Walk downstream or upstream',
    sideways: 'Walk sideways',
    toMouth: 'Go to the mouth',
    changeOrder: 'Change the order',
    changeName: 'Change the name',
    moveBranch: 'Move the branch: walk to its target, then Enter',
    pan: 'Pan',
    escape: 'Deselect or cancel',
  },
};
