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
import {
  FORMAT_PHRASES,
  POINTS,
  count,
  list,
  quoted,
  BEERS,
  NUMBERS,
  SEGMENTS,
  AMOUNTS,
  number,
} from './words';

const numberFaults: Record<NumberFault, string> = {
  notNumber: 'není číslo.',
  negative: 'je pod nulou. Nejmenší povolená hodnota je 0.',
  tooLarge: 'překračuje limit 10^12.',
  ambiguous:
    'může znamenat desetinné číslo i tisíce. Smažte oddělovač, připište nulu nebo zvolte desetinný oddělovač.',
};

export const problems: Sentences<Problems> = {
  empty: () => 'Vstup je prázdný. Má začínat počtem bodů a počtem piv.',
  noNumbers: () =>
    'Takovému zápisu Bierfluss nerozumí. Zadejte čísla jako v zadání, tabulku se záhlavím jako „id, downstream“ nebo dvojice jako „Ulm -> Passau“.',
  tooBig: () => `Vstup překračuje limit ${MAX_MEGABYTES} MB.`,
  notText: ({ looksLike }) =>
    ({
      oldWorkbook:
        'Toto je starý soubor Office (.xls) nebo sešit s heslem. Uložte list jako .xlsx nebo CSV, nebo zkopírujte a vložte jeho buňky.',
      archive:
        'Toto je archiv nebo jiný sešit než .xlsx. Rozbalte ho a otevřete soubor uvnitř (u shapefilu .dbf), nebo list uložte jako .xlsx či CSV.',
      pdf: 'Toto je PDF. Zkopírujte z něj text a vložte ho.',
      geoPackage:
        'Toto je GeoPackage nebo jiná databáze SQLite. Vrstvu s řekou exportujte jako GeoJSON nebo CSV, třeba v QGIS nebo ogr2ogr.',
      shapes:
        'Toto je geometrie shapefilu (.shp nebo .shx). Otevřete soubor .dbf vedle něj, nebo vrstvu exportujte jako GeoJSON i se souřadnicemi.',
      dataCube:
        'Toto je soubor NetCDF, HDF5 nebo Parquet. Sloupce s id a bodem po proudu exportujte jako CSV.',
      xml: 'Toto je XML, například GraphML, KML nebo phyloXML. Exportujte ho jako DOT, GeoJSON, Newick nebo CSV.',
      yaml: 'Toto je YAML. Převeďte ho na JSON, v němž lze načíst vnořené objekty i seznamy řádků.',
      nexus: 'Toto je soubor NEXUS. Vložte jen jeho strom, od první závorky po středník.',
      other: 'Toto není textový soubor, sešit (.xlsx) ani tabulka dBASE (.dbf).',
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
    `Jako samotné úseky musí text spojovat body 1 až ${points}, ale uvádí ${text}. Jde-li o id, přidejte záhlaví „from, to“ pro úseky nebo „id, downstream“ pro body.`,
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
  emptyCell: ({ column }) =>
    `Buňka ve sloupci „${column}“ je prázdná. Je-li řádek bod, vyplňte ji. Je-li to poznámka, smažte ho, nebo ho začněte „# “.`,
  repeatedId: ({ id, firstLine }) => `Id „${id}“ už je na řádku ${firstLine}. Každý bod potřebuje vlastní.`,
  circle: ({ ids }) =>
    `Řeka teče dokola přes ${quoted(ids)}. U ústí nechte buňku s bodem po proudu prázdnou.`,
  badCoordinate: ({ text, column }) =>
    `„${text}“ ve sloupci „${column}“ není souřadnice. Použijte stupně jako desetinné číslo, nebo sloupce x a y pro jiné jednotky.`,
  badPin: ({ text }) => `Připnuté pivo „${text}“ není v seznamu piv této tabulky.`,
  badPrices: ({ text, fault }) => `Cena „${text}“ v seznamu cen ${numberFaults[fault]}`,

  notJson: () =>
    'Text začíná jako JSON, ale není platný. Může být useknutý, nebo v něm chybí čárka či závorka.',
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
  notHandedOver: () =>
    'Tato adresa funguje, jen dokud běží příkaz „bierfluss open“, který ji vypsal. Spusťte ho znovu.',
  linkCut: () => 'Odkaz je useknutý. Chaty to s dlouhými odkazy dělají: požádejte raději o uložený soubor.',
  linkDamaged: () => 'Odkaz je poškozený: některé jeho znaky se změnily. Požádejte o něj znovu.',
  linkOversized: () =>
    `Odkaz je příliš velký: po rozbalení překračuje limit ${number(MAX_POINTS)} bodů či piv, nebo ${MAX_MEGABYTES} MB.`,
  linkNewer: ({ version }) =>
    `Odkaz je ve formátu verze ${version} z novějšího Bierflussu. Otevřete ho po aktualizaci.`,
  columnLimit: () => `Tento řádek překračuje limit ${number(MAX_COLUMNS)} sloupců.`,
  nothingLinks: ({ example }) =>
    `Žádný řádek neteče do jiného: hodnoty po proudu, například „${example}“, nejsou id žádného řádku. Vyberte jiné sloupce.`,
  flowsTwoWays: ({ id, firstLine }) =>
    `„${id}“ teče na řádku ${firstLine} jinam. Pokud se tam řeka dělí, ponechte řádek hlavního koryta; jde-li o dva body, dejte každému vlastní id.`,
  repeatedBeer: ({ text }) =>
    `Pivo ${text} je ve sloupci „menu_beer“ dvakrát. V jednom z řádků buňky menu smažte.`,
  notThisFormat: ({ format }) => `Vstup nemá tento formát: ${FORMAT_PHRASES[format]}.`,
  noSuchCase: ({ wanted, cases }) =>
    `Případ ${wanted} neexistuje: počet případů ve vstupu je ${number(cases)}.`,
  notATree: ({ ids, isDirected }) =>
    `${isDirected ? 'Řeka se dělí a zase spojuje' : 'Tento úsek uzavírá cyklus'} přes ${quoted(ids)}, a tak to není strom. Smažte jeden úsek této smyčky, třeba vedlejší rameno.`,
  notAPair: () =>
    'Tento řádek není dvojice bodů jako ostatní. Název s mezerou nebo pomlčkou dejte do uvozovek.',
  pointCount: ({ expected, found }) =>
    `Tento řádek ohlašuje ${count(expected, POINTS)}, ale úseky jich spojují ${number(found)}.`,
  caseCount: ({ expected, found }) =>
    `Podle tohoto řádku je počet případů ${number(expected)}, ale text jich obsahuje ${number(found)}.`,
  pastLastCase: ({ cases }) =>
    `Text zde pokračuje, ačkoli počet případů podle prvního řádku je ${number(cases)}.`,
  caseForm: ({ number: which }) =>
    `Zde má začínat případ ${which}, ale jeho řádky neodpovídají jeho N tak jako u případu 1.`,
  numberLimit: ({ most }) => `Případy dohromady překračují limit ${number(most)} čísel. Rozdělte soubor.`,
  litresOfSegments: () =>
    'Úseky míří oběma směry, a tak není jasné, kterému konci litry patří. Zadejte jeden řádek na bod se sloupci „id, downstream, litres“.',
  columnsInDoubt: ({ first, second }) =>
    `Tabulce odpovídají dvě různé řeky: „${first[0]}“ může téct do „${first[1]}“, nebo „${second[0]}“ do „${second[1]}“. Vyberte sloupce.`,
  nestingLimit: () => `Závorky jsou zde vnořeny hlouběji, než dovoluje limit ${number(MAX_NESTING)}.`,
  valueLimit: () =>
    `Vstup překračuje limit ${number(MAX_VALUES)} hodnot či buněk. Vynechte, co řeka nepotřebuje.`,
  unknownJson: () =>
    'V tomto JSONu není strom, který by Bierfluss znal. Čte seznam řádků nebo dvojic, objekty vnořené pod jedním klíčem, třeba "children", "nodes" s "links" a GeoJSON.',
  badChildren: ({ key }) => `"${key}" zde musí být seznam objektů.`,
  unexpected: ({ format, text }) =>
    text
      ? `„${text}“ zde nemůže stát (formát: ${FORMAT_PHRASES[format]}).`
      : `Text končí předčasně (formát: ${FORMAT_PHRASES[format]}). Může být useknutý nebo v něm chybí závorka.`,
  damagedFile: ({ extension }) =>
    `Tento soubor ${extension} je poškozený nebo useknutý. Uložte ho znovu, případně jako CSV.`,
  unpacksTooBig: () =>
    `Sešit po rozbalení překračuje limit ${MAX_MEGABYTES} MB. List s řekou uložte jako CSV.`,
  noSuchSheet: ({ wanted, sheets }) => `List „${wanted}“ neexistuje. Sešit má listy ${quoted(sheets)}.`,
  readerNotLoaded: () =>
    'Čtečku sešitů se nepodařilo načíst. Zkontrolujte připojení a zda server stále běží, a otevřete soubor znovu.',
  onlyHiddenSheets: ({ hidden }) =>
    `Viditelné listy jsou prázdné. Skryté se načtou, jen když je zvolíte nebo zobrazíte: ${quoted(hidden)}.`,
  uncomputed: () =>
    'Vzorec zde ještě nemá vypočtenou hodnotu. Otevřete sešit v tabulkovém procesoru, přepočítejte ho a uložte.',
  trailingComma: () => 'JSON nedovoluje čárku před uzavírací závorkou. Odstraňte ji.',
  twoReadings: ({ fault, lastLine }) =>
    `${(problems[fault.kind] as (values: Problem) => string)(fault)} Text ale může být i v pořádku: soutěžní strom, který končí na řádku ${lastLine}, s dalšími počty nebo dotazy. Pak zvolte, že se má číst jako soutěžní zápis.`,
  noNodes: () => 'Graf nemá žádné uzly, nebo má jen neviditelné. Řeka potřebuje aspoň jeden bod.',
  flatList: () =>
    'Jediný seznam čísel může znamenat různé stromy. Jde-li o rodiče, napište nad ně řádek s N a závorky smažte; jinak zadejte dvojice, třeba [[1,2],[1,3]].',

  answerEmpty: () => 'Výstup je prázdný.',
  answerTotal: ({ text }) => `Výstup má začínat celkovou cenou zapsanou číslicemi, ne „${text}“.`,
  answerCount: ({ expected, found }) =>
    `Za celkovou cenou má výstup obsahovat ${count(expected, BEERS)}, ale obsahuje ${number(found)}.`,
  answerBeer: ({ text, point, beers }) =>
    `Bod ${point} dostal „${text}“, ale piva mají čísla od 1 do ${beers}.`,
};
