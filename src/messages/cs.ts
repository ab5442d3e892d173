import type { AmountRole, Notices, NumberFault, Problems, Sample } from '../formats/problems';
import { MAX_BEERS, MAX_DECIMALS, MAX_MEGABYTES, MAX_POINTS, MIN_BEERS } from '../network/limits';
import type { Messages } from './messages';
import { listed, numberWords } from './numbers';
import type { Sentences } from './sentences';

const words = numberWords('cs');
const { number, money } = words;
const plurals = new Intl.PluralRules('cs');

/** The forms for one, for two to four, and for any other count. */
type Forms = [one: string, few: string, other: string];
const form = (n: number, [one, few, other]: Forms): string =>
  ({ one, few })[plurals.select(n) as string] ?? other;
const count = (n: number, forms: Forms): string => `${number(n)} ${form(n, forms)}`;
const list = <Item>(sample: Sample<Item>): string =>
  listed(sample, (rest) => `a ${count(rest, ['další', 'další', 'dalších'])}`);
const quoted = ({ first, count }: Sample<string>): string =>
  list({ first: first.map((text) => `„${text}“`), count });

const POINTS: Forms = ['bod', 'body', 'bodů'];
const BEERS: Forms = ['pivo', 'piva', 'piv'];
const NUMBERS: Forms = ['číslo', 'čísla', 'čísel'];
const SEGMENTS: Forms = ['úsek', 'úseky', 'úseků'];
const DEARER_BEERS: Forms = ['dražší pivo', 'dražší piva', 'dražších piv'];
const AMOUNTS: Record<AmountRole, { one: string; all: string; objects: Forms; announcer: string }> = {
  price: { one: 'Cena', all: 'Ceny', objects: ['cenu', 'ceny', 'cen'], announcer: 'K' },
  order: {
    one: 'Objednávka',
    all: 'Objednávky',
    objects: ['objednávku', 'objednávky', 'objednávek'],
    announcer: 'N',
  },
};

const numberFaults: Record<NumberFault, string> = {
  notNumber: 'není číslo.',
  negative: 'je pod nulou. Nejmenší povolená hodnota je 0.',
  tooLarge: 'překračuje limit 10^12.',
  tooPrecise: `má víc než ${MAX_DECIMALS} desetinných míst, což je limit. Zaokrouhlete ji.`,
  ambiguous:
    'může znamenat desetinné číslo i tisíce. Smažte oddělovač, připište nulu nebo zvolte desetinný oddělovač.',
};

const problems: Sentences<Problems> = {
  empty: () => 'Vstup je prázdný. Má začínat počtem bodů a počtem piv.',
  noNumbers: () => 'Ve vstupu nejsou žádná čísla ani záhlaví tabulky jako „id, downstream“.',
  tooBig: () => `Vstup překračuje limit ${MAX_MEGABYTES} MB.`,
  notText: ({ looksLike }) =>
    ({
      spreadsheet:
        'Toto je sešit nebo archiv, ne text. Uložte list jako CSV, nebo zkopírujte a vložte jeho buňky.',
      pdf: 'Toto je PDF. Zkopírujte z něj text a vložte ho.',
      other: 'Toto není textový soubor.',
    })[looksLike],
  wrongEncoding: ({ encoding }) => `Soubor není platné ${encoding}. Může být useknutý nebo v jiném kódování.`,
  unreadableFile: ({ name }) => `Soubor „${name}“ se nepodařilo přečíst.`,
  badAmount: ({ role, text, fault }) => `${AMOUNTS[role].one} „${text}“ ${numberFaults[fault]}`,
  notWhole: ({ role, text }) =>
    `„${text}“ není celé nezáporné číslo. Má zde být ${{ points: 'N, počet bodů', beers: 'K, počet piv', point: 'číslo bodu' }[role]}.`,
  pointLimit: ({ text }) => `Počet bodů je ${text}, ale musí být od 1 do ${number(MAX_POINTS)}.`,
  beerLimit: ({ text }) => `Počet piv je ${text}, ale musí být od ${MIN_BEERS} do ${number(MAX_BEERS)}.`,

  headerCount: ({ found }) =>
    `Řádek má obsahovat 2 čísla, počet bodů N a počet piv K, ale obsahuje ${count(found, NUMBERS)}.`,
  oneLineCount: ({ expected, found }) =>
    `Řádek obsahuje ${count(found, NUMBERS)}, ale je-li vše na jednom řádku, N a K vyžadují ${number(expected)}. Jinak dejte N a K na samostatný řádek.`,
  listCount: ({ role, expected, found, lastLine }) =>
    `Seznam má mít ${count(expected, AMOUNTS[role].objects)}, ale má ${number(found)}${lastLine ? ` (po řádek ${lastLine})` : ''}. ` +
    `${found < expected ? 'Přidejte' : 'Odeberte'} ${number(Math.abs(expected - found))}, nebo změňte ${AMOUNTS[role].announcer}.`,
  listMissing: ({ role, expected }) =>
    `Text zde končí. Další řádek má obsahovat ${count(expected, AMOUNTS[role].objects)}.`,
  segmentWidth: ({ found }) => `Úsek tvoří 2 body, ale tento řádek má ${count(found, NUMBERS)}.`,
  pointRange: ({ text, first, last }) => `Bod ${text} neexistuje. Body mají čísla od ${first} do ${last}.`,
  segmentsAloneRange: ({ text, points }) =>
    `Jako samotné úseky musí text spojovat body 1 až ${points}, ale uvádí ${text}. Jde-li o tabulku, přidejte záhlaví „id, downstream“.`,
  loop: ({ point }) => `Tento úsek je smyčka: spojuje bod ${point} se sebou samým.`,
  repeatedSegment: ({ from, to, firstLine }) =>
    `Úsek ${from}–${to} už je na řádku ${firstLine}. Jeden z nich nahraďte.`,
  cycle: ({ points }) =>
    `Tento úsek uzavírá cyklus přes body ${list(points)}. Nahraďte některý z jeho úseků.`,
  tooFewSegments: ({ expected, found, apart }) =>
    `Síť má mít ${count(expected, SEGMENTS)}, ale má ${number(found)}. Bod ${apart[1]} není spojen s bodem ${apart[0]}.`,
  tooManySegments: ({ expected }) =>
    `Úseků je příliš mnoho: strom má jen ${count(expected, SEGMENTS)}. Smažte zbytek, nebo změňte N.`,
  leftover: ({ count: left }) =>
    `Síť je úplná, ale text obsahuje ještě ${count(left, NUMBERS)}. Odpověď by tvořila celková cena a N piv.`,

  columnsUnknown: ({ columns }) =>
    `Vypadá to jako tabulka, ale ve kterých sloupcích je id a bod po proudu? Vyberte je ze sloupců ${quoted(columns)}.`,
  noSuchColumn: ({ wanted, columns }) =>
    `Sloupec „${wanted}“ neexistuje. Tabulka má sloupce ${quoted(columns)}.`,
  repeatedColumn: ({ name }) =>
    `Dva sloupce se jmenují „${name}“. Jeden přejmenujte, nebo vyberte, který platí.`,
  sameColumn: () => 'Id a bod po proudu musí být v různých sloupcích.',
  noRows: () => 'Tabulka nemá žádné řádky s body.',
  brokenQuotes: () => 'Buňka v uvozovkách není správně ukončena. Uvozovky uvnitř buňky pište dvakrát.',
  rowWidth: ({ found, expected }) =>
    `Tento řádek má ${count(found, ['buňku', 'buňky', 'buněk'])}, ale záhlaví ${number(expected)}. Buňku s oddělovačem dejte do uvozovek.`,
  emptyCell: ({ column }) => `Buňka ve sloupci „${column}“ je prázdná. Vyplňte ji, nebo řádek smažte.`,
  repeatedId: ({ id, firstLine }) => `Id „${id}“ už je na řádku ${firstLine}. Každý bod potřebuje vlastní.`,
  circle: ({ ids }) =>
    `Řeka teče dokola přes ${quoted(ids)}. U ústí nechte buňku s bodem po proudu prázdnou.`,
  badCoordinate: ({ text, column }) =>
    `„${text}“ ve sloupci „${column}“ není souřadnice. Použijte stupně jako desetinné číslo, nebo sloupce x a y pro jiné jednotky.`,
  badPin: ({ text, beers }) => `Připnuté pivo „${text}“ není číslo od 1 do ${beers}.`,
  badPrices: ({ text, fault }) => `Cena „${text}“ v seznamu cen ${numberFaults[fault]}`,

  notJson: () => 'Text začíná jako uložená síť, ale není to platný JSON. Může být useknutý.',
  notOurFile: () => 'Tento JSON není uložená síť: chybí v něm "format": "bierfluss".',
  newerFile: ({ version }) =>
    `Soubor je ve formátu verze ${version} z novějšího Bierflussu. Otevřete ho po aktualizaci.`,
  badField: ({ list: within, entry, field }) =>
    `Pole "${field}"${within ? ` v ${entry ? `${entry}. položce ` : ''}"${within}"` : ''} chybí nebo je mimo rozsah.` +
    (field === 'order' || field === 'price'
      ? ` Zapište ho v uvozovkách, od "0" do "1000000000000", nejvýš na ${MAX_DECIMALS} desetinných míst.`
      : ''),
  savedCircle: ({ points }) => `Řeka teče dokola přes body ${list(points)}.`,

  linkUnknown: () => 'Odkaz je poškozený nebo nepatří Bierflussu: za znakem # není síť.',
  linkCut: () => 'Odkaz je useknutý. Chaty to s dlouhými odkazy dělají: požádejte raději o uložený soubor.',
  linkDamaged: () => 'Odkaz je poškozený: některé jeho znaky se změnily. Požádejte o něj znovu.',
  linkOversized: () =>
    `Odkaz je příliš velký: po rozbalení překračuje limit ${number(MAX_POINTS)} bodů či piv, nebo ${MAX_MEGABYTES} MB.`,
  linkNewer: ({ version }) =>
    `Odkaz je ve formátu verze ${version} z novějšího Bierflussu. Otevřete ho po aktualizaci.`,

  answerEmpty: () => 'Výstup je prázdný.',
  answerTotal: ({ text }) => `Výstup má začínat celkovou cenou zapsanou číslicemi, ne „${text}“.`,
  answerCount: ({ expected, found }) =>
    `Za celkovou cenou má výstup obsahovat ${count(expected, BEERS)}, ale obsahuje ${number(found)}.`,
  answerBeer: ({ text, point, beers }) =>
    `Bod ${point} dostal „${text}“, ale piva mají čísla od 1 do ${beers}.`,
};

const notices: Sentences<Notices> = {
  legacyEncoding: ({ encoding }) =>
    `Soubor není v UTF-8, a tak byl načten jako ${encoding}. Zkontrolujte diakritiku.`,
  skippedText: ({ lines }) =>
    `Přeskočeny nadpisy, komentáře či jiný text na ${lines.count > 1 ? 'řádcích' : 'řádku'} ${list(lines)}.`,
  decimalComma: () => 'Čárky v číslech byly čteny jako desetinné.',
  groupedDigits: ({ text }) => `Oddělovač v číslech jako „${text}“ byl čten jako oddělovač tisíců.`,
  commaSeparated: () => 'Čárky byly čteny jako oddělovače čísel.',
  wrappedList: ({ role, firstLine, lastLine }) =>
    `${AMOUNTS[role].all} byly načteny z řádků ${firstLine} až ${lastLine}.`,
  numberedFromZero: () => 'V textu jsou body číslovány od 0. Zde se počítají od 1.',
  answerBelow: ({ line }) => `Na řádku ${line} začíná odpověď. Není součástí sítě.`,
  segmentsAlone: ({ points }) =>
    `Načteno jako samotné úseky, které spojují ${count(points, POINTS)}. Každá objednávka je 1.`,
  defaultPrices: ({ beers }) => `Vstup nemá ceny, a tak jsou 1, 2, … pro ${count(beers, BEERS)}.`,
  pinsLeftBehind: () =>
    'Vložený text žádná připnutí neobsahuje, a tak se ta vaše nepřenesla. Vrátí je tlačítko Zpět.',
  pricesIgnored: () => 'Vstup má vlastní ceny, a tak se zvlášť zadané ceny nepoužily.',
  columns: ({ id, downstream, litres, hasHeader }) =>
    `Načteno jako tabulka${hasHeader ? '' : ' bez záhlaví'}: sloupec „${id}“ teče do „${downstream}“${litres ? `, litry jsou v „${litres}“` : ''}.`,
  noLitres: ({ streamOrder }) =>
    `Chybí sloupec s litry, a tak je každá objednávka 1.${streamOrder ? ' Sloupec „order“ se považuje za řád toku.' : ''}`,
  unknownDownstream: ({ ids }) =>
    `Považováno za odtok ze sítě, protože toto id nemá žádný řádek (pozor na překlepy): ${quoted(ids)}.`,
  looseIds: ({ ids }) => `Přiřazeno k řádku bez ohledu na velikost písmen: ${quoted(ids)}.`,
  lonePoints: ({ ids }) => `Bez spojení s jiným bodem: ${quoted(ids)}.`,
  basins: ({ count: basins }) => `Tabulka obsahuje ${number(basins)} povodí. Řeší se všechna.`,
  unknownFields: ({ fields }) => `Přeskočena neznámá pole: ${quoted(fields)}.`,
};

export const cs: Messages = {
  ...words,
  problems,
  notices,
  atLine: (line, sentence) => `Řádek ${line}: ${sentence}`,
  pointNumber: (point) => `Bod ${point}`,
  beerNumber: (beer) => `Pivo ${beer}`,
  pinConflict: (points) => `Tato připnutí nemohou platit zároveň: ${list(points)}.`,
  pinsLeftOut:
    'Tento plán dodržuje připnutá piva, která textové zadání neumí zapsat: vyhodnocovač může najít levnější.',

  verdicts: {
    optimal: (total, differing) =>
      `Optimální: plán je platný a má nejnižší možnou cenu ${money(total)}.` +
      (differing > 0 ? ` Od našeho se liší o ${count(differing, POINTS)}, což nevadí.` : ''),
    malformed: (problem) => `Chybný formát. ${problem}`,
    clash: (first, second, beer, clashes) =>
      `Sousedé mají stejné pivo: body ${first} a ${second} dostaly pivo ${beer}.` +
      (clashes > 1 ? ` Chyba postihuje celkem ${count(clashes, SEGMENTS)}.` : ''),
    wrongTotal: (stated, cost) =>
      `Chybná celková cena: odpověď uvádí ${money(stated)}, ale její plán stojí ${money(cost)}.`,
    overflow:
      'Liší se o násobek 2^32, jde tedy o přetečení 32 bitů: pro součiny a součty použijte 64bitová čísla.',
    planIsOptimal: 'Samotný plán je optimální.',
    planIsDearer: (least) => `Plán je navíc dražší než nejnižší cena ${money(least)}.`,
    dearer: (total, least) =>
      `Platný, ale o ${money(total - least)} dražší: plán stojí ${money(total)} a nejnižší cena je ${money(least)}.`,
    pinsIgnored: 'Odpověď byla posouzena bez připnutých piv, která textové zadání neumí zapsat.',
  },

  pageTitle: 'Bierfluss: nejlevnější pivní plán pro řeku',
  tagline:
    'Každá restaurace na řece dostane jedno pivo, sousedé nikdy stejné, a to za nejnižší celkovou cenu.',
  close: 'Zavřít',
  cancel: 'Zrušit',
  dismiss: 'Skrýt',
  litres: (amount) => `${amount} L`,
  size: (points, beers) => `${count(points, POINTS)}, ${count(beers, BEERS)}`,
  firstRowsOnly: (rows) => `Zobrazit lze jen prvních ${number(rows)} řádků.`,
  sheets: { label: 'Panely', input: 'Síť', plan: 'Plán', point: 'Bod' },
  header: {
    undo: 'Zpět',
    redo: 'Znovu',
    copyLink: 'Kopírovat odkaz',
    lightTheme: 'Světlý vzhled',
    darkTheme: 'Tmavý vzhled',
    more: 'Další',
  },
  examples: {
    bavaria: 'Bavorský Dunaj',
    first: 'Příklad 1 ze zadání',
    second: 'Příklad 2 ze zadání',
    fourBeers: 'Strom, který potřebuje čtyři piva',
    large: 'Řeka se 100 000 body',
  },

  input: {
    examples: 'Příklady',
    generate: 'Vygenerovat…',
    openFile: 'Otevřít',
    blank: 'Nová',
    editAs: 'Upravit jako',
    text: 'Text',
    beers: 'Piva',
    editor: 'Říční síť',
    placeholder: 'Vložte síť nebo tabulku',
    formatHint: 'N a K, potom K cen, N objednávek a N − 1 úseků. Nebo vložte či přetáhněte tabulku řeky.',
    notices: 'Upozornění',
    dropHere: 'Puštěním soubor otevřete',
    onlyFirstFile: (name) => `Najednou lze otevřít jen jeden soubor: toto je „${name}“.`,
    madeUp: 'Města a jejich pořadí na řekách jsou skutečná. Objednávky a ceny jsou smyšlené.',
    pinsNotInText: 'Textové zadání neumí zapsat připnutá piva. Odkazy a uložené soubory je zachovají.',
    checkAnswer: 'Zkontrolovat tuto odpověď',
    severalBasins: (basins) => `Textové zadání je jeden strom, a tak nepojme ${number(basins)} povodí.`,
    keepLargestBasin: 'Ponechat největší povodí',
    keepSelectedBasin: 'Ponechat vybrané povodí',
    tooLongToShow: 'Text je skrytý, protože zobrazit ho trvá několik sekund.',
    showAnyway: 'Zobrazit text',
  },
  reading: {
    preview: 'První řádky tabulky',
    roles: {
      id: 'Id',
      downstream: 'Po proudu',
      litres: 'Litry',
      name: 'Název',
      east: 'Zem. délka',
      north: 'Zem. šířka',
    },
    column: (column) => `Sloupec ${column}`,
    none: 'žádný',
    prices: 'Ceny',
    decimalMark: 'Desetinný oddělovač',
    automatic: 'automaticky',
    encoding: 'Kódování',
    showAsJudgeText: 'Zobrazit jako textové zadání',
  },
  beers: {
    name: 'Název',
    price: 'Cena za litr',
    nameOf: (beer) => `Název piva ${beer}`,
    priceOf: (beer) => `Cena piva ${beer}`,
    remove: (beer) => `Odebrat pivo ${beer}`,
    add: 'Přidat pivo',
    twoRemain: 'Dvě piva vždy zůstanou.',
  },

  river: {
    label: 'Řeka',
    canvas: 'Obrázek řeky. Šipkami procházíte řeku, otazník vypíše klávesové zkratky.',
    layout: 'Rozvržení',
    layouts: { tidy: 'Strom', radial: 'Kruh', map: 'Mapa' },
    zoomIn: 'Přiblížit',
    zoomOut: 'Oddálit',
    fit: 'Zobrazit celou řeku',
    find: 'Najít bod',
    noMatch: 'Takový název ani číslo tu není',
    stages: { opening: 'Otevírání…', reading: 'Čtení…', solving: 'Řešení…', layout: 'Rozvrhování řeky…' },
    halted: 'Výpočet byl zastaven.',
    tryAgain: 'Zkusit znovu',
    outOfDate: 'Neaktuální: toto je poslední síť, kterou šlo načíst.',
    blankHint: 'Toto je ústí. Řeku začnete přidáním přítoku.',
    moveHint: 'Vyberte bod, do kterého má větev téct. Do vybledlých bodů to nejde.',
  },
  alert: {
    nothingOpened: 'Nic se neotevřelo a vaše síť zůstala beze změny.',
    showExample: 'Otevřít příklad',
    showInText: 'Ukázat v textu',
    backToGood: 'Vrátit poslední platnou síť',
    pinsIgnored: 'Zobrazený plán žádná připnutí nedodržuje.',
  },
  warnings: {
    workerRestarted: 'Výpočet na pozadí spadl a byl spuštěn znovu. O vstup jste nepřišli.',
    workerGaveUp:
      'Výpočet na pozadí na této síti dvakrát spadl, možná pro nedostatek paměti. O vstup jste nepřišli.',
    workerUnavailable:
      'Výpočet na pozadí se nepodařilo načíst. Zkontrolujte připojení a zda server stále běží. O vstup jste nepřišli.',
    storageFailed:
      'Automatické ukládání nefunguje: úložiště prohlížeče je plné, zablokované nebo neodpovídá. Práci si uchováte odkazem nebo souborem.',
    corruptAutosave: 'Automaticky uložená síť je poškozená a nejde otevřít.',
    notRestored:
      'Vaše poslední síť se neotevřela, protože na ní stránka spadla. Najdete ji v nabídce Další, Nedávné sítě.',
    autosaveGone: 'Tato síť už mezi automaticky uloženými není.',
    pageCrashed: 'Stránka spadla. Svou síť najdete v nabídce Další, Nedávné sítě.',
    startAgain: 'Začít znovu',
  },

  parts: {
    names: {
      header: 'Horní lišta',
      input: 'Panel vstupu',
      editor: 'Textový editor',
      beers: 'Seznam piv',
      river: 'Obrázek řeky',
      total: 'Celková cena',
      plan: 'Plán',
      point: 'Panel bodu',
      why: 'Vysvětlení',
      tool: 'Nástroj',
      dialog: 'Dialog',
    },
    notLoaded: (part) =>
      `Část „${part}“ se nepodařilo načíst. Zkontrolujte připojení a zda server stále běží.`,
    broken: (part) => `Část „${part}“ přestala fungovat. Zbytek stránky i vaše práce jsou v pořádku.`,
    notWorkedOut: 'Toto se nepodařilo spočítat.',
    waitsForText: 'Neaktuální: nejprve opravte text.',
    languageNotLoaded: 'Jazyk se nepodařilo načíst. Zkontrolujte připojení a zvolte jej znovu.',
  },

  plan: {
    total: 'Celková cena',
    leastWithPins: 'Nejnižší cena s vaším připnutím',
    leastTotal: 'Nejnižší cena',
    outOfDate: 'Neaktuální',
    changedPoints: (points) => `${count(points, ['bod změnil', 'body změnily', 'bodů změnilo'])} pivo`,
    pinCost: (cost) => (cost === 0n ? 'Připnutí nestojí nic navíc.' : `Připnutí stojí ${money(cost)} navíc.`),
    clearPins: 'Odepnout vše',
    legend: 'Piva v plánu',
    billLine: (price, points, litres) =>
      `${count(points, ['restaurace', 'restaurace', 'restaurací'])} · ${litres} L po ${price}`,
    moreBeers: (beers) => `a ${count(beers, DEARER_BEERS)}`,
    output: 'Výstup pro vyhodnocovač',
    copyOutput: 'Kopírovat výstup',
    download: 'Stáhnout',
    noOutput: 'Pro tuto síť zatím žádný výstup není.',
    outputCopied: 'Výstup je zkopírován.',
  },
  point: {
    selected: 'Vybraný bod',
    noneSelected: 'Vyberte bod na řece: upravíte ho a zjistíte, proč má své pivo.',
    deselect: 'Zrušit výběr',
    isMouth: 'je ústí',
    flowsInto: (below) => `po proudu: ${below}`,
    name: 'Název',
    order: 'Objednávka v litrech',
    mendTextFirst: 'Nejdřív opravte text: úprava zde by ho nahradila.',
  },
  actions: {
    addTributary: 'Přidat přítok',
    insertPoint: 'Vložit bod',
    moveBranch: 'Přesunout větev',
    makeMouth: 'Udělat ústím',
    deletePoint: 'Smazat bod',
    deleteBranch: 'Smazat větev',
  },
  why: {
    title: 'Proč toto pivo?',
    intro: 'Každý řádek je nejnižší celková cena, kdyby tento bod musel mít dané pivo.',
    onlyBest: 'Žádné jiné pivo tu nevyjde stejně dobře.',
    pinned: 'Je připnuté.',
    amidConflict:
      'Plán připnutí ignoruje, protože si odporují. Tyto řádky dodržují připnutí v ostatních bodech.',
    ties: (beers) => `Stejně dobře vychází ${list(beers)}.`,
    total: (total) => `celkem ${money(total)}`,
    chosen: 'zvoleno',
    tie: 'stejně',
    ruledOut: 'brání připnutí',
    pin: (beer) => `Připnout ${beer}`,
    unpin: (beer) => `Odepnout ${beer}`,
    preview: (beer, points) =>
      `Kdyby zde bylo ${beer}, ${form(points, ['změnil', 'změnily', 'změnilo'])} by se ${count(points, POINTS)}`,
  },

  tools: {
    title: 'Podrobněji',
    check: 'Zkontrolovat mou odpověď',
    player: 'Sledovat výpočet',
    heuristics: 'Porovnat s heuristikami',
    table: 'Plán jako tabulka',
    generate: 'Vygenerovat test',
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
    stuck: 'Uvázne',
    stuckAt: (point) => `${point}: sousedé už mají všechna piva`,
    ignorePins: 'Heuristiky připnutí nedodržují a rozdíly se počítají od nejnižší ceny bez připnutí.',
  },
  player: {
    back: 'Krok zpět',
    forward: 'Krok vpřed',
    play: 'Přehrát',
    pause: 'Pozastavit',
    scrubber: 'Krok',
    speed: 'Rychlost',
    phases: {
      weigh: 'Od pramenů: každý bod ukazuje své zatím nejlepší pivo',
      choose: 'Od ústí: každý bod si vybírá',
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
      penalty: 'Jejich změna',
      cost: 'Cena větve',
      rank: 'Pořadí',
    },
    best: 'nejlepší',
    second: 'druhé',
    unlisted: (beers) => `Výpočet zkusil ještě ${count(beers, DEARER_BEERS)}.`,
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
    waiting: 'Zatím bez verdiktu.',
    goToFirst: 'Přejít na první značku',
  },
  generator: {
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
    points: 'Body',
    beers: 'Piva',
    maxAmount: 'Hodnoty do',
    seed: 'Semínko',
    generate: 'Vygenerovat',
    sameAsCommand: 'Totéž z terminálu:',
    stressHint: 'Vstup, na kterém váš program selže, najde a zmenší:',
  },

  share: {
    linkCopied: 'Odkaz je zkopírován. Obsahuje celou síť.',
    tooLongForChat: (length, app) =>
      `Odkaz je zkopírován, ale má ${number(length)} znaků, což je pro ${app === 'discord' ? 'Discord' : 'chaty'} moc. Tam pošlete raději soubor.`,
    tooLongForBrowser: (length) =>
      `Odkaz má ${number(length)} znaků, což je pro prohlížeč moc. Pošlete raději soubor.`,
    saveFile: 'Uložit do souboru',
    nothingYet: 'Zatím tu není žádná síť.',
    notMade: 'To se nepodařilo vytvořit. Zkuste to prosím znovu.',
    copyByHand: 'Zkopírovat ručně',
    clipboardRefused: 'Prohlížeč nepovolil přístup ke schránce. Označte tento text a zkopírujte ho.',
  },
  picture: {
    title: 'Uložit obrázek',
    scope: 'Co zobrazit',
    whole: 'Celá řeka',
    view: 'Tento výřez',
    intro: 'Obrázek obsahuje legendu i celkovou cenu.',
    scaledDown:
      'Řeka je tak velká, že nelze ukázat každý bod: je zmenšená a splývající body jsou sloučeny. Pro podrobnosti ji přibližte a uložte výřez.',
    notCurrent: 'Síť ještě není vykreslená, nebo je v jejím textu chyba.',
    withPins: 's připnutím',
    copy: 'Kopírovat obrázek',
    copied: 'Obrázek je zkopírován.',
    copyRefused: 'Prohlížeč nepovolil vložit obrázek do schránky. Stáhněte si ho.',
    failed: 'Prohlížeč obrázek nevytvořil, nejspíš pro nedostatek paměti. Zkuste SVG.',
  },
  recent: {
    title: 'Nedávné sítě',
    intro: (most) =>
      `Tento prohlížeč uchovává posledních ${most} upravených sítí a několik jen otevřených. Natrvalo si síť uložte do souboru.`,
    none: 'Zatím není nic uloženo. Objeví se zde sítě, které otevřete nebo upravíte.',
    unfinished: 'rozepsaný text',
    edited: 'upraveno',
    total: (total) => `celkem ${number(total)}`,
  },
  help: {
    title: 'Klávesové zkratky',
    intro:
      'Fungují, když je aktivní řeka. Myší přesunete větev přetažením bodu na jiný a dvojklikem změníte objednávku.',
    walk: 'Jít po proudu nebo proti proudu',
    sideways: 'Jít do strany',
    toMouth: 'Přejít k ústí',
    changeOrder: 'Změnit objednávku',
    changeName: 'Změnit název',
    moveBranch: 'Přesunout větev: dojděte k cíli a stiskněte Enter',
    pan: 'Posunout pohled',
    escape: 'Zrušit výběr nebo akci',
  },
};
