import type { AmountRole, FormatName, Sample } from '../../formats/problems';
import { listed, numberWords } from '../numbers';

export const words = numberWords('en');
export const { number, money } = words;
export const count = (n: number, noun: string): string => `${number(n)} ${noun}${n === 1 ? '' : 's'}`;
export const list = <Item>(sample: Sample<Item>): string =>
  listed(sample, (rest) => `and ${number(rest)} more`);
export const quoted = ({ first, count }: Sample<string>): string =>
  list({ first: first.map((text) => `“${text}”`), count });
export const ANNOUNCER: Record<AmountRole, string> = { price: 'K', order: 'N' };

export const FORMAT_PHRASES: Record<FormatName, string> = {
  judge: 'the judge’s text',
  table: 'a table',
  brackets: 'pairs in brackets',
  pairs: 'pairs of names',
  contest: 'a contest’s text',
  newick: 'a Newick tree',
  dot: 'a Graphviz graph',
  json: 'JSON',
  link: 'a link',
};

/** “a, b and c”. */
export const inTurn = (parts: string[]): string => new Intl.ListFormat('en-GB').format(parts);
