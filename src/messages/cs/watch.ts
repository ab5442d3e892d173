import type { watch as english } from '../en/watch';

export const watch: typeof english = {
  label: 'Program',
  starting: 'Spouštím…',
  compiling: (name) => `Překládám ${name}…`,
  running: (name) => `Běží ${name}…`,
  outOfDate: 'Poslední verdikt už neplatí.',
  notCompiled: (name) => `${name} nejde přeložit.`,
  notStarted: (name) => `${name} se nepodařilo spustit.`,
  notRun:
    'Nespuštěno: testovač zadává jen jedno povodí do 100 000 bodů a 1 000 piv, s celými čísly do 100 000.',
  crashed: (how) => `Pád: program skončil ${how}.`,
  signal: (name) => `signálem ${name}`,
  exitStatus: (status) => `s návratovým kódem ${status}`,
  timedOut: (seconds) => `Vypršel čas: program běžel déle než ${seconds} s.`,
  flooded: 'Chybný formát. Program vypsal mnohem víc než odpověď a byl zastaven.',
  rightTotal: 'Součet je správně. Plán se neposuzuje.',
  wrongTotal: 'Chybný součet: na prvním řádku výstupu není nejnižší cena.',
  ended: 'Příkaz skončil. Spusťte bierfluss watch znovu a otevřete adresu, kterou vypíše.',
  diagnosing: 'Hledám příčinu…',
  streams: {
    input: 'Dostal tuto síť přepsanou do tvaru ze zadání',
    output: 'Výstup',
    errors: 'Chybový výstup',
    build: 'Celé hlášení',
  },
  find: 'Najít chybný případ',
  search: {
    searching: (runs, points) => `Hledám: běh ${runs}, N = ${points}`,
    shrinking: (runs, points) => `Zmenšuji chybný případ: běh ${runs} zkouší N = ${points}`,
    passed: (runs, points) => `Žádný chybný případ. Počet běhů: ${runs}, N až ${points}.`,
  },
  offer: (points) => `Program chybuje na jiné síti, s N = ${points}.`,
  showOffer: 'Ukázat',
};
