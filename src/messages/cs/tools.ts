import type { tools as english } from '../en/tools';
import { BEERS, POINTS, count, money, number } from './words';

export const tools: typeof english = {
  toolBar: 'Nástroje',
  tools: {
    try: { name: 'Zkusit si to', short: 'Zkusit' },
    check: { name: 'Zkontrolovat mou odpověď', short: 'Zkontrolovat' },
    player: { name: 'Sledovat výpočet', short: 'Sledovat' },
    heuristics: { name: 'Porovnat s heuristikami', short: 'Porovnat' },
    table: { name: 'Plán jako tabulka', short: 'Tabulka' },
  },
  problem:
    'Každý bod objednává uvedené litry a dostane jedno pivo. Sousedé musí mít různá piva. Součet litry × cena má být co nejmenší.',
  trying: {
    yourTotal: 'Váš součet',
    progress: (left, clashes) =>
      `${left > 0 ? `Bez piva: ${count(left, POINTS)}` : 'Každý bod má pivo'}${clashes > 0 ? ` · ${count(clashes, ['střet', 'střety', 'střetů'])}` : ''}`,
    beers: 'Piva k rozdání',
    give: (beer) => `Dát ${beer}`,
    noBeer: 'Bez piva',
    pickFirst: 'Vyberte pivo a klepněte na body, které ho dostanou. Sousedé se musí lišit.',
    tapNow: 'Klepněte na body, které dostanou toto pivo.',
    tapToClear: 'Klepnutím na bod mu pivo odeberete.',
    chooseFor: (point) => `${point}: vyberte pivo.`,
    standings: {
      clashing: 'Označení sousedé mají stejné pivo, a to se nesmí.',
      dearer: 'Platný plán, ale jde to levněji.',
      optimal: 'Optimální: levnější plán neexistuje. Na zdraví!',
    },
    hint: 'Nápověda',
    hinted: 'K levnějšímu plánu stačí změnit piva ve zvýrazněných bodech.',
    startOver: 'Začít znovu',
    showSolution: 'Ukázat řešení',
    heldBack: 'Chcete-li nástroj opustit, nechte si nejprve ukázat řešení.',
    isSolution: 'Toto je nejlevnější plán.',
    backToPlan: 'Zpět k mému plánu',
    copyExercise: 'Kopírovat odkaz na cvičení',
    exerciseCopied: 'Odkaz zkopírován. Otevře se bez piv a se skrytým řešením.',
    savedAsExercise: 'Stránka se otevře jako cvičení, bez vašich piv.',
  },
  table: {
    columns: {
      point: 'Bod',
      name: 'Název',
      downstream: 'Teče do',
      order: 'Litry',
      beer: 'Pivo',
      price: 'Cena',
      cost: 'Celkem',
    },
    download: 'Stáhnout CSV',
  },
  heuristics: {
    optimum: 'Optimum',
    alternating: 'Dvě piva střídavě',
    greedy: 'Od největší objednávky',
    withPins: 'Nejlepší s vaším připnutím',
    how: {
      optimum: 'Výsledek dynamického programování.',
      alternating: 'Dvě nejlevnější piva se střídají.',
      greedy: 'Každý si vezme nejlevnější volné pivo.',
    },
    least: 'Nejnižší možná cena',
    dearerBy: (extra) => `O ${money(extra)} dražší`,
    differs: (points) =>
      points === 0 ? 'I tento plán je optimální' : `Od optima se liší: ${count(points, POINTS)}`,
    stuck: 'Uvázne',
    stuckAt: (point) => `${point}: sousedé už mají všechna piva`,
    itsBeer: (beer) => `heuristika: ${beer}`,
    stepThrough: 'Projít po krocích',
    steps: {
      start: 'Body se obsluhují od největší objednávky a žádná volba se nebere zpět.',
      choice: (point, litres, beer) =>
        `${point} má největší zbývající objednávku, ${litres}, a bere si nejlevnější volné pivo, ${beer}.`,
      harmless: 'Nejnižší cena je stále dosažitelná.',
      noRegret: 'Na této řece nemá heuristika čeho litovat.',
      dearerFromHere: (total) =>
        `Této volby bude litovat: žádný plán s ní a s předchozími nestojí méně než ${money(total)}.`,
      noPlanLeft: 'Této volby bude litovat: na některý bod už nezbude žádné volné pivo.',
      better: (beer, least) => `Kdyby zde bylo ${beer}, šlo dosáhnout ${money(least)}.`,
    },
    ignorePins: 'Heuristiky připnutí nedodržují a rozdíly se počítají od nejnižší ceny bez připnutí.',
  },
  player: {
    back: 'Krok zpět',
    forward: 'Krok vpřed',
    play: 'Přehrát',
    pause: 'Pozastavit',
    scrubber: 'Krok',
    approach: 'Výpočet postupuje od pramenů k ústí a potom zpátky.',
    speed: 'Rychlost',
    phases: {
      weigh: 'Od pramenů: barvy jsou první volby, ještě ne plán',
      choose: 'Od ústí: každý bod si vybírá',
      done: 'Nejlevnější plán: žádní sousedé nemají stejné pivo',
    },
    source: (point, best, cost, second, secondCost) =>
      `${point} je pramen, záleží tedy jen na jeho objednávce: nejlepší je ${best} za ${money(cost)}, potom ${second} za ${money(secondCost)}.`,
    junction: (point, best, cost, second, secondCost) =>
      `${point} a vše proti proudu stojí ${money(cost)}, je-li zde ${best}, nebo ${money(secondCost)}, je-li zde ${second}.`,
    onlyBeer: (point, beer, cost) =>
      `${point} smí kvůli připnutí mít jen ${beer} a větev pak stojí ${money(cost)}.`,
    mouthTakes: (point, beer, cost) =>
      `${point} je ústí a bere si své nejlepší pivo, ${beer}, takže povodí stojí ${money(cost)}.`,
    takesBest: (point, beer, below, belowBeer) =>
      `${below} má ${belowBeer}, takže ${point} si může vzít své nejlepší pivo, ${beer}.`,
    takesSecond: (point, beer, below, best) =>
      `${below} už má ${best}, takže ${point} si bere své druhé nejlepší pivo, ${beer}.`,
    arithmetic: 'Výpočet v tomto kroku',
    columns: {
      beer: 'Pivo',
      own: 'Objednávka × cena',
      upstream: 'Optimum přítoků',
      penalty: 'Příplatek za změnu',
      cost: 'Cena větve',
    },
    best: 'nejlepší',
    second: 'druhé',
    unlisted: (beers) => `Výpočet zkusil ještě ${count(beers, BEERS)}.`,
    costWith: (cost, beer) => `${beer}: ${money(cost)}`,
    recurrence: 'Rekurence',
    terms: {
      cost: { formula: '= větev(v, k)', words: 'bod v a vše proti proudu, má-li v pivo k' },
      own: { formula: 'litry(v) · cena(k)', words: 'co platí sám bod v' },
      upstream: { formula: '+ Σ první(u)', words: 'každý přítok u co nejlevněji' },
      penalty: {
        formula: '+ Σ (druhé(u) − první(u))',
        words: 'jen ta u, jejichž první pivo je k',
      },
    },
    choices: {
      best: { formula: 'pivo(v) = první', words: 'má-li bod po proudu jiné pivo, nebo žádný takový není' },
      second: { formula: 'pivo(v) = druhé', words: 'vzal-li si bod po proudu nejlepší pivo bodu v' },
    },
    present: 'Prezentovat',
    leave: 'Ukončit prezentaci',
    position: (step, steps) => `Krok ${number(step)} z ${number(steps)}`,
    oneSwitches: (beer, tributary, best, penalty) =>
      `${tributary} chce také ${beer}, změna by stála ${money(best + penalty)} − ${money(best)} = ${money(penalty)}.`,
    manySwitch: (beer, tributaries, penalty) =>
      `Přítoky, které chtějí také ${beer} (${number(tributaries)}), by změna stála celkem ${money(penalty)}.`,
    fewTried: 'První nebo druhé může být jen některé z nejlevnějších piv: je jich o dvě víc než přítoků.',
  },
  check: {
    output: 'Výstup vašeho programu',
    placeholder: 'Celková cena, potom N piv',
    longOutput: (characters) =>
      `Výstup má ${count(characters, ['znak', 'znaky', 'znaků'])}. Vložením nebo psaním ho nahradíte.`,
    openFile: 'Načíst výstup',
    intro: 'Vložte, co váš program pro tuto síť vypsal. Projde každý optimální plán.',
    show: 'Zobrazit na řece',
    answer: 'Vaše odpověď',
    optimum: 'Optimum',
    noPlan: 'Program nedal plán: řeka ukazuje optimum',
    waiting: 'Zatím bez verdiktu.',
    names: { answer: 'Vaše odpověď', optimum: 'Nejbližší optimum' },
    isInvalid: (clashes) =>
      `Nedovolený plán: ${count(clashes, ['dvojice', 'dvojice', 'dvojic'])} sousedů se stejným pivem`,
    statesTotal: (total) => `Odpověď uvádí ${money(total)}, ale její plán tolik nestojí`,
  },
  generator: {
    title: 'Vygenerovat test',
    judgeSize: 'Velikosti testů ze zadání',
    presets: { small: 'Malý', medium: 'Střední', large: 'Velký' },
    shape: 'Tvar',
    shapes: {
      river: 'Řeka',
      random: 'Náhodný',
      path: 'Cesta',
      star: 'Hvězda',
      binary: 'Binární',
      caterpillar: 'Housenka',
      broom: 'Koště',
      binomial: 'Binomiální',
      'many-beers': 'Potřebuje mnoho piv',
    },
    points: 'Počet bodů',
    beers: 'Počet piv',
    maxAmount: 'Hodnoty do',
    seed: 'Semínko',
    generate: 'Vygenerovat',
    sameAsCommand: 'Totéž z terminálu:',
    stressHint: 'Vstup, na kterém váš program selže, najde a zmenší:',
  },
};
