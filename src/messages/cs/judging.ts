import type { judging as english } from '../en/judging';
import { POINTS, SEGMENTS, count, inTurn, list, money, number } from './words';

export const judging: typeof english = {
  pinConflict: (points) => `Tato připnutí nemohou platit zároveň: ${list(points)}.`,
  pinsLeftOut:
    'Tento plán dodržuje připnutá piva, která textové zadání neumí zapsat: vyhodnocovač může najít levnější.',

  verdicts: {
    clue: 'Vodítko',
    optimal: (total, differing) =>
      `Optimální: plán je platný a má nejnižší možnou cenu ${money(total)}.` +
      (differing > 0 ? ` Od našeho se liší o ${count(differing, POINTS)}, což nevadí.` : ''),
    malformed: (problem) => `Chybný formát. ${problem}`,
    clash: (first, second, beer, clashes) =>
      `Sousedé mají stejné pivo: body ${first} a ${second} dostaly pivo ${beer}.` +
      (clashes > 1 ? ` Chyba postihuje celkem ${count(clashes, SEGMENTS)}.` : ''),
    wrongTotal: (stated, cost) =>
      `Chybná celková cena: odpověď uvádí ${money(stated)}, ale její plán stojí ${money(cost)}.`,
    overflow: 'Liší se o násobek 2^32, jako po přetečení 32 bitů.',
    planIsOptimal: 'Samotný plán je optimální.',
    planIsDearer: (least) => `Plán je navíc dražší než nejnižší cena ${money(least)}.`,
    dearer: (total, least) =>
      `Platný, ale o ${money(total - least)} dražší: plán stojí ${money(total)} a nejnižší cena je ${money(least)}.`,
    pinsIgnored: 'Odpověď byla posouzena bez připnutých piv, která textové zadání neumí zapsat.',
  },

  faults: {
    point: (point, name) => `bod ${point}${name ? ` (${name})` : ''}`,
    beer: (beer, name) => `pivo ${beer}${name ? ` (${name})` : ''}`,
    clash: (one, other, beer) => `Sousední ${one} a ${other} mají oba ${beer}.`,
    region: (changes, more, saving) =>
      `Ať dostane ${inTurn([...changes.map((change) => change.join(' ')), ...(more > 0 ? [`${count(more, ['další bod', 'další body', 'dalších bodů'])} nejlepší pivo`] : [])])}, a ušetříte ${money(saving)}.`,
    position: (which, all) => `Chyba ${number(which)} z ${number(all)}`,
    next: 'Další chyba',
    previous: 'Předchozí chyba',
    statedTotal: (total) => `váš součet: ${money(total)}`,
    planCosts: (total) => `váš plán stojí: ${money(total)}`,
    yours: (beer) => `vaše: ${beer}`,
    best: (beer) => `nejlepší: ${beer}`,
  },
};
