import { type ContestForm, type Notices, excerpt } from '../../formats/problems';
import { MAX_DECIMALS } from '../../network/limits';
import type { Sentences } from '../sentences';
import { FORMAT_PHRASES, NUMBERS, count, list, quoted, POINTS, BEERS, AMOUNTS, number } from './words';

const CONTEST_FORMS: Record<ContestForm, string> = {
  judge: 'N a K, ceny, objednávky a úseky',
  segments: 'seznam úseků',
  counted: 'počty bodů a úseků a pak úseky',
  orders: 'N, objednávky a úseky',
  ordersLast: 'N, úseky a objednávky',
  parents: 'N a rodič každého bodu',
};

export const notices: Sentences<Notices> = {
  legacyEncoding: ({ encoding }) =>
    `Soubor není v UTF-8, a tak byl načten jako ${encoding}. Zkontrolujte diakritiku.`,
  skippedText: ({ lines }) =>
    `Přeskočeny nadpisy, komentáře či jiný text na ${lines.count > 1 ? 'řádcích' : 'řádku'} ${list(lines)}.`,
  decimalComma: () => 'Čárky v číslech byly čteny jako desetinné.',
  groupedDigits: ({ text }) => `Oddělovač v číslech jako „${text}“ byl čten jako oddělovač tisíců.`,
  spacedPrices: ({ text }) => `„${text}“ se čte jako dvě ceny. Pokud je to jedna, oddělte ceny středníky.`,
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
  beerGone: () => 'Ze seznamu ubylo pivo a s ním i jeho název či připnutí. Vrátí je tlačítko Zpět.',
  pricesIgnored: () => 'Vstup má vlastní ceny, a tak se zvlášť zadané ceny nepoužily.',
  columns: ({ id, downstream, litres, hasHeader, rowsAre, isByValues }) =>
    `Načteno jako tabulka${rowsAre === 'segments' ? ' úseků' : ''}${hasHeader ? '' : ' bez záhlaví'}: ` +
    (rowsAre === 'segments'
      ? `body jsou ve sloupcích „${id}“ i „${downstream}“`
      : `${isByValues ? 'podle hodnot ' : ''}sloupec „${id}“ teče do „${downstream}“`) +
    `${litres ? `, litry jsou v „${litres}“` : ''}.`,
  noLitres: ({ offered, streamOrder }) =>
    'Chybí sloupec s litry, a tak je každá objednávka 1.' +
    (offered.count > 0 ? ` Můžete vybrat z ${quoted(offered)}.` : '') +
    (streamOrder ? ' Sloupec „order“ se považuje za řád toku.' : ''),
  unknownDownstream: ({ ids }) =>
    `Považováno za odtok ze sítě, protože toto id nemá žádný řádek (pozor na překlepy): ${quoted(ids)}.`,
  looseIds: ({ ids }) => `Přiřazeno k řádku bez ohledu na velikost písmen: ${quoted(ids)}.`,
  lonePoints: ({ ids }) => `Bez spojení s jiným bodem: ${quoted(ids)}.`,
  basins: ({ count: basins }) => `Tabulka obsahuje ${number(basins)} povodí. Řeší se všechna.`,
  rounded: ({ count: amounts }) =>
    `Na ${MAX_DECIMALS} desetinných míst zaokrouhleno: ${count(amounts, NUMBERS)}.`,
  likelyTypo: ({ written, meant, line }) =>
    `Na řádku ${line} není „${excerpt(written)}“ id žádného řádku. Řeka se tím dělí na dvě a celková cena se může změnit. ` +
    (meant ? `Nemá to být „${excerpt(meant)}“?` : 'Není to překlep?'),
  corrected: ({ written, meant }) => `„${written}“ se čte jako „${meant}“.`,
  outlet: ({ ids }) => `Řeka z tabulky odtéká do ${quoted(ids)}.`,
  unitDropped: ({ unit }) => `Čísla byla načtena tak, jak jsou, bez jednotky „${unit}“.`,
  missingBeers: ({ beers }) =>
    `V seznamu piv jsou mezery, jako by byly smazány řádky. Zbylá piva (${number(beers)}) jsou očíslována znovu a celková cena se může lišit.`,
  noOrders: () => 'Vstup nemá objednávky, a tak je každá 1.',
  pieces: ({ count: pieces, id }) =>
    `Úseky tvoří několik oddělených řek (${number(pieces)}) a řeší se všechny. Pokud má být jen jedna, zkontrolujte názvy kolem „${id}“.`,
  spareSegments: ({ count: spare }) =>
    `Přeskočené úseky, které se opakují nebo spojují bod se sebou samým: ${number(spare)}.`,
  extrasIgnored: () => 'Délky, váhy či jiné vlastnosti úseků se nepoužily.',
  readAs: ({ format }) => `Načteno jako ${FORMAT_PHRASES[format]}.`,
  contestForm: ({ form, cases }) =>
    `Načteno jako ${CONTEST_FORMS[form]}${cases > 1 ? ` (počet případů: ${number(cases)})` : ''}.`,
  nested: ({ litres }) =>
    `Načteno jako vnořený JSON: každý objekt teče do toho, který ho obsahuje${litres ? `, litry jsou v „${litres}“, a kde chybí, je 0` : ''}.`,
  zeroIsPoint: () => '„0“ se bere jako bod. Pokud jen označuje ústí, zvolte, že každý řádek je bod.',
  litresUpstream: ({ mouth }) =>
    `Litry každého řádku patří jeho hornímu konci, a tak ústí „${mouth}“ nic neobjednává.`,
  sheet: ({ name, others }) => `Načten list „${name}“. Sešit má také ${quoted(others)}.`,
  hiddenRows: ({ rows }) =>
    `List skrývá nebo odfiltroval ${rows.count > 1 ? 'řádky' : 'řádek'} ${list(rows)}. I takové řádky se čtou.`,
  strayBytes: ({ line }) =>
    `Soubor je v UTF-8 až na několik bajtů, poprvé na řádku ${line}. Byly načteny jako windows-1252, a tak tam zkontrolujte písmena.`,
  supportDropped: ({ text }) =>
    `Čísla za pravou závorkou, například „${text}“, se berou jako podpora větví, ne jako názvy.`,
  queriesSkipped: ({ line }) =>
    `Strom končí před řádkem ${line}. Řádky od něj dál se berou jako dotazy a byly přeskočeny.`,
  namesOverruled: () =>
    'Hodnoty spojují řádky jinými sloupci, než napovídají názvy. Ověřte, že jsou to ty pravé.',
  headerInDoubt: ({ line }) =>
    `Řádek ${line} byl načten jako bod, ale může to být záhlaví. Pak jeho sloupce nazvěte „id“ a „downstream“.`,
  totalsSkipped: ({ lines }) =>
    `Přeskočeny součty na ${lines.count > 1 ? 'řádcích' : 'řádku'} ${list(lines)}.`,
  otherIds: ({ column }) =>
    `Řádky spojují vlastní id prvků, ale hodí se i „${column}“, a dává jinou řeku. Jsou-li id tam, vyberte tento sloupec.`,
  formulasInDoubt: ({ line }) =>
    `Vzorci na řádku ${line} možná chybí vypočtená hodnota, což může změnit řeku. Přepočítejte sešit v tabulkovém procesoru a uložte ho.`,
  hiddenColumns: () =>
    'List má skryté sloupce. Čtou se jako ostatní, a tak ověřte, které sloupce se používají.',
  mergedNumbers: ({ lines }) =>
    `Číslo ve sloučené buňce platí v každém jejím řádku, tedy znovu na ${lines.count > 1 ? 'řádcích' : 'řádku'} ${list(lines)}.`,
  unknownFields: ({ fields }) => `Přeskočena neznámá pole: ${quoted(fields)}.`,
};
