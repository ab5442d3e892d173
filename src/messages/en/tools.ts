import type { Money } from '../../network/amounts';
import { count, money, number } from './words';

export const tools = {
  toolBar: 'Tools',
  tools: {
    try: { name: 'Try it yourself', short: 'Try' },
    check: { name: 'Check my answer', short: 'Check' },
    player: { name: 'Watch it solve', short: 'Watch' },
    heuristics: { name: 'Compare with shortcuts', short: 'Compare' },
    table: { name: 'The plan as a table', short: 'Table' },
  },
  problem:
    'Each point orders the litres shown and gets one beer. Neighbours must get different beers. The total of litres × price must be as small as possible.',
  trying: {
    yourTotal: 'Your total',
    progress: (left: number, clashes: number): string =>
      `${left > 0 ? `${count(left, 'point')} left` : 'Every point has a beer'}${clashes > 0 ? ` · ${number(clashes)} ${clashes === 1 ? 'clash' : 'clashes'}` : ''}`,
    beers: 'Beers to give',
    give: (beer: string): string => `Give ${beer}`,
    noBeer: 'No beer',
    pickFirst:
      'Make the total as small as you can, with neighbours never alike. Pick a beer, then click or tap points.',
    tapNow: 'Click or tap the points that get this beer.',
    tapToClear: 'Click or tap a point to take its beer away.',
    chooseFor: (point: string): string => `Choose a beer for ${point}.`,
    standings: {
      clashing: 'The marked neighbours share a beer, which is not allowed.',
      dearer: 'Valid but dearer than it has to be.',
      optimal: 'Optimal: no plan is cheaper. Prost!',
    },
    hint: 'Hint',
    hinted: 'You can make it cheaper by changing only the ringed points.',
    startOver: 'Start over',
    showSolution: 'Show the solution',
    heldBack: 'To leave this tool, show the solution first.',
    isSolution: 'This is a cheapest plan.',
    isPinnedSolution: 'This is the cheapest plan that keeps your pins.',
    pinsIgnored: 'Pins do not count here.',
    unfinished: 'Your plan is unfinished: some points have no beer yet.',
    replacedAnswer: 'Your plan takes the place of the answer in the checker. Undo brings that back.',
    copyPlan: 'Copy my plan’s link',
    planCopied: 'Link copied, with your beers.',
    backToPlan: 'Back to my plan',
    copyExercise: 'Copy exercise link',
    exerciseCopied: 'Link copied. It opens with no beers, and with the solution hidden.',
    savedAsExercise: 'The page opens as an exercise, without your beers.',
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
    differs: (points: number): string =>
      points === 0 ? 'This plan is optimal too' : `Differs from the optimum at ${count(points, 'point')}`,
    stuck: 'Stuck',
    stuckAt: (point: string): string => `The neighbours of ${point} hold every beer`,
    itsBeer: (beer: string): string => `shortcut: ${beer}`,
    stepThrough: 'Step through it',
    steps: {
      start: 'The points are served from the largest order down, and no choice is taken back.',
      choice: (point: string, litres: string, beer: string): string =>
        `${point} has the largest order left, ${litres}, and takes its cheapest free beer, ${beer}.`,
      harmless: 'The least total is still within reach.',
      noRegret: 'On this river the shortcut has nothing to regret.',
      dearerFromHere: (total: Money): string =>
        `This is the choice to regret: no plan with it and the earlier ones costs less than ${money(total)}.`,
      noPlanLeft: 'This is the choice to regret: after it, some point is bound to have no free beer.',
      better: (beer: string, least: Money): string => `With ${beer} here, ${money(least)} was possible.`,
    },
    ignorePins: 'The shortcuts ignore pins, and the differences are from the least total without pins.',
  },
  player: {
    back: 'Step back',
    forward: 'Step forward',
    play: 'Play',
    pause: 'Pause',
    scrubber: 'Step',
    approach: 'The solver works from the sources down to the mouth, and then back up.',
    speed: 'Speed',
    phases: {
      weigh: 'From the sources: colours are first choices, not yet the plan',
      choose: 'From the mouth: each point chooses',
      done: 'The cheapest plan: no neighbours share a beer',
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
    },
    best: 'best',
    second: 'second',
    unlisted: (beers: number): string => `${count(beers, 'other beer')} also tried.`,
    costWith: (cost: Money, beer: string): string => `${money(cost)} with ${beer}`,
    recurrence: 'The recurrence',
    terms: {
      cost: { formula: '= cost(v, k)', words: 'v and all upstream, with beer k at v' },
      own: { formula: 'order(v) · price(k)', words: 'what v itself pays' },
      upstream: { formula: '+ Σ best(u)', words: 'each tributary u at its cheapest' },
      penalty: {
        formula: '+ Σ (second(u) − best(u))',
        words: 'only those u whose best beer is k',
      },
    },
    choices: {
      best: {
        formula: 'beer(v) = best',
        words: 'if the point downstream has another beer, or there is none',
      },
      second: { formula: 'beer(v) = second', words: 'if the point downstream has taken v’s best beer' },
    },
    present: 'Present',
    leave: 'Leave the presentation',
    position: (step: number, steps: number): string => `Step ${number(step)} of ${number(steps)}`,
    oneSwitches: (beer: string, tributary: string, best: Money, penalty: Money): string =>
      `${tributary} wants ${beer} too, and would have to switch: ${money(best + penalty)} − ${money(best)} = ${money(penalty)}.`,
    manySwitch: (beer: string, tributaries: number, penalty: Money): string =>
      `${number(tributaries)} tributaries want ${beer} too, and would have to switch, for ${money(penalty)} in all.`,
    fewTried: 'Only the cheapest beers can come first or second: two more than there are tributaries.',
  },
  check: {
    output: 'Your program’s output',
    placeholder: 'The total, then the N beers',
    longOutput: (characters: number): string =>
      `An output of ${count(characters, 'character')}. Paste or type to replace it.`,
    openFile: 'Load output',
    intro: 'Paste what your program printed for this network. Any optimal plan passes.',
    noPlan: 'No plan from your program: the river shows the optimum',
    waiting: 'No verdict yet.',
    show: 'Show on the river',
    answer: 'Your answer',
    optimum: 'The optimum',
    names: { answer: 'Your answer', optimum: 'Nearest optimum' },
    isInvalid: (clashes: number): string =>
      `Not allowed: ${count(clashes, 'pair')} of neighbours with one beer`,
    statesTotal: (total: Money): string => `Your answer states ${money(total)}, which is not its plan’s cost`,
  },
  generator: {
    title: 'Generate a test case',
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
};
