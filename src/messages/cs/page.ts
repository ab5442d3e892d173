import type { page as english } from '../en/page';

export const page: typeof english = {
  pageTitle: 'Bierfluss: nejlevnější pivní plán pro řeku',
  tagline:
    'Každá restaurace na řece dostane jedno pivo, sousedé nikdy stejné, a to za nejnižší celkovou cenu.',
  howItWorks: 'Jak to funguje',
  close: 'Zavřít',
  cancel: 'Zrušit',
  dismiss: 'Skrýt',
  sheets: { label: 'Panely', input: 'Síť', plan: 'Plán' },
  header: {
    undo: 'Zpět',
    redo: 'Znovu',
    copyLink: 'Kopírovat odkaz',
    lightTheme: 'Světlý vzhled',
    darkTheme: 'Tmavý vzhled',
    more: 'Další',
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
    newVersion:
      'Je připravena nová verze Bierflussu. Až se vám to bude hodit, načtěte stránku znovu; o práci nepřijdete.',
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
      tools: 'Lišta nástrojů',
      tool: 'Nástroj',
      lesson: 'Výklad',
      menu: 'Nabídka',
      dialog: 'Dialog',
    },
    notLoaded: (part) =>
      `Část „${part}“ se nepodařilo načíst. Zkontrolujte připojení a zda server stále běží.`,
    broken: (part) => `Část „${part}“ přestala fungovat. Zbytek stránky i vaše práce jsou v pořádku.`,
    notWorkedOut: 'Toto se nepodařilo spočítat.',
    waitsForText: 'Neaktuální: nejprve opravte text.',
    languageNotLoaded: 'Jazyk se nepodařilo načíst. Zkontrolujte připojení a zvolte jej znovu.',
  },

  help: {
    title: 'Klávesové zkratky',
    intro:
      'Fungují, když je aktivní řeka. Myší přesunete větev přetažením bodu na jiný a dvojklikem změníte objednávku.',
    walk: 'Jít podél řeky',
    toMouth: 'Přejít k ústí',
    giveBeer: 'V nástroji Zkusit si to: dát nebo vybrat to pivo; 0 je bez piva',
    changeOrder: 'Změnit objednávku',
    changeName: 'Změnit název',
    moveBranch: 'Přesunout větev: dojděte k cíli a stiskněte Enter',
    pan: 'Posunout pohled',
    escape: 'Zrušit značky, výběr, akci nebo prezentaci',
    fold: 'Sbalit nebo rozbalit větev',
    leaveFocus: 'Zobrazit znovu celou řeku',
    commands: 'Vypsat příkazy',
    sides: { input: 'Skrýt nebo zobrazit panel vstupu', plan: 'Skrýt nebo zobrazit panel plánu' },
    forward: 'V přehrávači nebo prezentaci: dál',
    back: 'V přehrávači nebo prezentaci: zpět',
  },
  sides: {
    input: { hide: 'Skrýt panel vstupu', show: 'Zobrazit panel vstupu', resize: 'Šířka panelu vstupu' },
    plan: { hide: 'Skrýt panel plánu', show: 'Zobrazit panel plánu', resize: 'Šířka panelu plánu' },
  },
};
