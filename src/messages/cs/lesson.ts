import type { lesson as english } from '../en/lesson';

export const lesson: typeof english = {
  previous: 'Předchozí strana',
  next: 'Další strana',
  close: 'Ukončit výklad',
  pages: {
    rule: {
      title: 'Pravidlo',
      text: 'Každý bod objednává několik litrů jednoho piva a sousedé musí mít různá piva. Dejte pivo každému bodu tak, aby byl součet co nejmenší.',
    },
    twoBeers: {
      title: 'Dvě piva střídavě',
      text: 'Dvě piva stačí na každou řeku, tak proč nestřídat dvě nejlevnější? Tady to stojí 12. Třetí pivo v bodě 5 dovolí dát všem šesti krajním bodům to nejlevnější, celkem za 11.',
    },
    largestFirst: {
      title: 'Od největší objednávky',
      text: 'Nebo dejme největší objednávce nejlevnější pivo a pokračujme stejně. Udělejte krok vpřed: první volba to pivo vezme dvěma sousedům, kteří dohromady objednávají víc. Heuristika skončí na 19, a přitom jde dosáhnout 17.',
    },
    bestTwo: {
      title: 'Nejlepší a druhé nejlepší',
      text: 'Výpočet začíná u pramenů a pro každou větev zjistí cenu s nejlepším a s druhým nejlepším pivem. Dvě stačí, protože bod po proudu může vzít jen jedno. Krokujte až k ústí.',
    },
    wayBack: {
      title: 'Cesta zpět od ústí',
      text: 'Nejlepší cena v ústí, 26, je nejnižší celková cena, a ústí si proto bere své nejlepší pivo. Každý další bod také, ledaže ho má bod po proudu: pak si vezme druhé nejlepší. Krokujte až k pramenům.',
    },
    manyBeers: {
      title: 'Kolik piv může být potřeba?',
      text: 'Bod si vezme čtvrté nejlevnější pivo, jen když jeho sousedé mají ostatní tři, každý z podobného důvodu. Nejmenší taková řeka se proto s každým pivem zdvojnásobí: na čtyři je třeba těchto 8 bodů. N bodů může potřebovat 1 + log₂ N piv, nikdy víc.',
    },
  },
};
