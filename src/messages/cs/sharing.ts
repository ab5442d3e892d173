import type { sharing as english } from '../en/sharing';
import { number } from './words';

export const sharing: typeof english = {
  share: {
    linkCopied: 'Odkaz je zkopírován.',
    restLeftOut: 'Případné další sloupce či poznámky z textu se vynechávají. Uchová je „Uložit text“.',
    tooLongForChat: (length, app) =>
      `Odkaz je zkopírován, ale má ${number(length)} znaků, což je pro ${app === 'discord' ? 'Discord' : 'chaty'} moc. Tam pošlete raději soubor.`,
    tooLongForBrowser: (length) =>
      `Odkaz má ${number(length)} znaků, což je pro prohlížeč moc. Pošlete raději soubor.`,
    saveFile: 'Uložit do souboru',
    saveText: 'Uložit text',
    nothingYet: 'Zatím tu není žádná síť.',
    notMade: 'To se nepodařilo vytvořit. Zkuste to prosím znovu.',
    copyByHand: 'Zkopírovat ručně',
    clipboardRefused: 'Prohlížeč nepovolil přístup ke schránce. Označte tento text a zkopírujte ho.',
    localLink:
      'Odkaz je zkopírován, ale otevře se jen na počítači, kde na této adrese běží Bierfluss. Webová stránka se otevře kdekoli.',
    saveWebPage: 'Uložit jako webovou stránku',
    webPageNotLoaded: 'Webovou stránku se nepodařilo načíst. Zkontrolujte připojení a zda server stále běží.',
    webPageNotOurs:
      'Webová stránka vzniká ze souboru bierfluss.html, ale server místo něj poslal něco jiného. Dejte vědět správci webu a síť si zatím uložte do souboru.',
    notOffline:
      'Bierfluss se nepodařilo uchovat pro práci offline: server nevydal některý jeho soubor, nebo ho prohlížeč neuložil. Uložená webová stránka offline funguje.',
    copyIframe: 'Kopírovat kód pro iframe',
    iframeCopied: 'Kód pro iframe je zkopírován. Vložte ho do HTML své stránky.',
    localIframe:
      'Kód pro iframe je zkopírován, ale míří na tento počítač. Aby ho viděli i ostatní, umístěte stránku na server a zkopírujte ho tam.',
    openInFull: 'Otevřít v Bierflussu',
    fileLink:
      'Odkaz je zkopírován, ale vede na tento soubor v tomto počítači. Své změny předáte uložením webové stránky.',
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
    branch: 'Celá větev',
    partialWorksheet:
      'Na tomto listu některé body chybějí, takže součet nelze spočítat. Rozbalte všechny větve, zobrazte celou řeku a vytiskněte ho znovu.',
    onlyBranch: (root) => `zobrazena je jen větev ${root}; čísla platí pro celou řeku`,
    step: 'Uložit tento krok',
    stepIntro: 'Obrázek je snímek 16:9 s tímto krokem, jeho číslem a výpočtem.',
  },
  recent: {
    title: 'Nedávné sítě',
    intro: (most) =>
      `Tento prohlížeč uchovává posledních ${most} upravených sítí a několik jen otevřených. Natrvalo si síť uložte do souboru.`,
    none: 'Zatím není nic uloženo. Objeví se zde sítě, které otevřete nebo upravíte.',
    unfinished: 'rozepsaný text',
    edited: 'upraveno',
    exercise: 'cvičení',
    total: (total) => `celkem ${number(total)}`,
  },
};
