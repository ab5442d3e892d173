import type { AmountRole, FormatName, Sample } from '../../formats/problems';
import { listed, numberWords } from '../numbers';

export const words = numberWords('cs');
export const { number, money } = words;
const plurals = new Intl.PluralRules('cs');

/** The forms for one, for two to four, and for any other count. */
export type Forms = [one: string, few: string, other: string];
export const form = (n: number, [one, few, other]: Forms): string =>
  ({ one, few })[plurals.select(n) as string] ?? other;
export const count = (n: number, forms: Forms): string => `${number(n)} ${form(n, forms)}`;
export const list = <Item>(sample: Sample<Item>): string =>
  listed(sample, (rest) => `a ${count(rest, ['další', 'další', 'dalších'])}`);
export const quoted = ({ first, count }: Sample<string>): string =>
  list({ first: first.map((text) => `„${text}“`), count });

export const POINTS: Forms = ['bod', 'body', 'bodů'];
export const BEERS: Forms = ['pivo', 'piva', 'piv'];
export const NUMBERS: Forms = ['číslo', 'čísla', 'čísel'];
export const SEGMENTS: Forms = ['úsek', 'úseky', 'úseků'];
export const AMOUNTS: Record<AmountRole, { one: string; all: string; objects: Forms; announcer: string }> = {
  price: { one: 'Cena', all: 'Ceny', objects: ['cenu', 'ceny', 'cen'], announcer: 'K' },
  order: {
    one: 'Objednávka',
    all: 'Objednávky',
    objects: ['objednávku', 'objednávky', 'objednávek'],
    announcer: 'N',
  },
};

export const FORMAT_PHRASES: Record<FormatName, string> = {
  judge: 'textové zadání',
  table: 'tabulka',
  brackets: 'dvojice v závorkách',
  pairs: 'dvojice názvů',
  contest: 'soutěžní zápis',
  newick: 'strom Newick',
  dot: 'graf Graphviz',
  json: 'JSON',
  link: 'odkaz',
};

export const inTurn = (parts: string[]): string => new Intl.ListFormat('cs').format(parts);
