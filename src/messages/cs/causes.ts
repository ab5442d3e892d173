import type { causes as english } from '../en/causes';
import { money } from './words';

export const causes: typeof english = {
  numbering: ({ isFromZero, isByRank }) =>
    `Plán odpovídá své ceně, jsou-li piva číslována ${isByRank ? `podle pořadí cen${isFromZero ? ' od 0' : ''}` : 'od 0'}. Vypisujte číslo piva ze vstupu, počítáno od 1.`,
  debugText: ({ line }) =>
    `Výstup obsahuje od řádku ${line} i jiný text než odpověď. Ladicí výpisy patří na chybový výstup.`,
  listSyntax: () => 'Plán je vypsán jako seznam. Vynechte závorky a čárky.',
  exponent: () => 'Celková cena je vypsána jako číslo s plovoucí čárkou. Držte ji v 64bitovém celém čísle.',
  infinity: ({ total }) =>
    `Uvedená cena ${money(total)} bývá hodnotou nekonečna a nejnižší cena je větší. Ceny dosahují 10^15.`,
  overflow: () => 'Celková cena přetekla 32 bitů. Pro součiny a součty použijte 64bitová čísla.',
  floatingPoint: () => 'Celková cena je zaokrouhlena jako 32bitový float. Použijte 64bitová celá čísla.',
  planAlone: () =>
    'Celková cena je správně, ale plán ne. Podívejte se, jak piva zpětně vybíráte a vypisujete: v pořadí bodů, každému jeho nejlepší pivo, které nemá jeho soused po proudu.',
  cheapestOnly: ({ beers }) =>
    `Odpověď je optimum jen pro nejlevnější piva (v počtu ${beers})${beers === 2 ? ', tedy střídání dvou piv' : ''}, ale tato síť jich potřebuje víc. N bodů může potřebovat 1 + log₂ N piv.`,
  alternating: () => 'Odpověď je heuristika, která střídá dvě nejlevnější piva, a to v dražším pořadí.',
  greedy: () => 'Odpověď je heuristika „od největší objednávky“: každý si bere nejlevnější volné pivo.',
};
