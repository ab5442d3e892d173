import type { causes as english } from '../en/causes';
import { money } from './words';

const NUMBERINGS = { fromZero: 'od 0', byRank: 'podle pořadí cen', byRankFromZero: 'podle pořadí cen od 0' };

export const causes: typeof english = {
  numbering: ({ ways }) =>
    `Plán odpovídá své ceně, jsou-li piva číslována ${ways.map((way) => NUMBERINGS[way]).join(' nebo ')}. Vyhodnocovač je čísluje od 1 v pořadí ze vstupu.`,
  debugText: ({ line }) =>
    `Výstup obsahuje od řádku ${line} i jiný text než odpověď. Ladicí výpisy patří na chybový výstup.`,
  listSyntax: () => 'Plán je vypsán jako seznam. Vynechte závorky a čárky.',
  exponent: () => 'Celková cena je vypsána jako číslo s plovoucí čárkou. Držte ji v 64bitovém celém čísle.',
  infinity: ({ total }) =>
    `Uvedená cena ${money(total)} bývá hodnotou nekonečna a nejnižší cena je větší. Ceny dosahují 10^15.`,
  overflow: () =>
    'Celková cena se liší o násobek 2^32, jako po přetečení 32 bitů. Součiny a součty potřebují 64 bitů.',
  floatingPoint: () =>
    'Celková cena je 32bitový float blízký ceně plánu, jako po zaokrouhlení. Součty potřebují 64bitová celá čísla.',
  planAlone: () =>
    'Celková cena je správně, ale plán ne. Chyba může být v tom, jak se piva ukládají, zpětně vybírají nebo vypisují.',
  cheapestOnly: ({ beers }) =>
    `Celková cena je optimum jen pro nejlevnější piva (v počtu ${beers}), ale tato síť jich potřebuje víc. N bodů může potřebovat 1 + log₂ N piv.`,
  alternating: () => 'Plán střídá dvě nejlevnější piva, a to v dražším pořadí.',
  greedy: () => 'Plán je stejný, jaký dává heuristika „od největší objednávky“.',
};
