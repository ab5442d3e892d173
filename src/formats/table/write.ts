import Papa from 'papaparse';
import { amountText, moneyText } from '../../network/amounts';
import { type Network, type Plan, NONE, beerCount, costAt, pinCount } from '../../network/network';
import type { DecimalMark } from '../decimals';
import { guardText } from './formulas';

type OutputColumn = [title: string, cell: (row: number) => string | number];

/**
 * The network and its plan, one row a point, with the whole beer list in the last columns so that the table reads back as
 * the same network. Excel needs the byte-order mark, and semicolons where the decimal mark is a comma.
 */
export function writePlanTable(
  network: Network,
  plan: Plan | undefined,
  mark: DecimalMark,
  ids?: readonly string[],
): string {
  const { downstream, orders, prices, pins, pointNames, beerNames, coordinates } = network;
  const decimal = (text: string): string => text.replace('.', mark);
  const numbered = (index: number): number | '' => (index === NONE ? '' : index + 1);
  const idOf = (point: number): string | number =>
    ids && point !== NONE ? guardText(ids[point]) : numbered(point);
  const hasOwnNames = pointNames?.some((name, point) => name !== ids?.[point]);
  const axis = (title: string, values: Float64Array): OutputColumn => [
    title,
    (point) => (Number.isNaN(values[point]) ? '' : decimal(String(values[point]))),
  ];
  const present = (columns: (OutputColumn | undefined)[]): OutputColumn[] =>
    columns.filter((column) => column !== undefined);

  const pointColumns = present([
    ['id', idOf],
    pointNames && hasOwnNames ? ['name', (point) => guardText(pointNames[point])] : undefined,
    ['downstream', (point) => idOf(downstream[point])],
    ['litres', (point) => decimal(amountText(orders, point))],
    plan && ['beer', (point) => numbered(plan[point])],
    plan && beerNames && ['beer_name', (point) => guardText(beerNames[plan[point]])],
    plan && ['price', (point) => decimal(amountText(prices, plan[point]))],
    plan && ['cost', (point) => decimal(moneyText(costAt(network, point, plan[point])))],
    pins && pinCount(network) > 0 ? ['pinned', (point) => numbered(pins[point])] : undefined,
    coordinates && axis(coordinates.planar ? 'x' : 'lon', coordinates.east),
    coordinates && axis(coordinates.planar ? 'y' : 'lat', coordinates.north),
  ]);
  const beerColumns = present([
    ['menu_beer', numbered],
    beerNames && ['menu_name', (beer) => guardText(beerNames[beer])],
    ['menu_price', (beer) => decimal(amountText(prices, beer))],
  ]);

  const [points, beers] = [downstream.length, beerCount(network)];
  const data = Array.from({ length: Math.max(points, beers) }, (_, row) => [
    ...pointColumns.map(([, cell]) => (row < points ? cell(row) : '')),
    ...beerColumns.map(([, cell]) => (row < beers ? cell(row) : '')),
  ]);
  const fields = [...pointColumns, ...beerColumns].map(([title]) => title);
  // Some spreadsheets split on all three delimiters at once.
  const quotes = (cell: string | number, column: number): boolean =>
    /name$|^id$|^downstream$/.test(fields[column]) && /[,;\t]/.test(String(cell));
  return `\ufeff${Papa.unparse({ fields, data }, { delimiter: mark === ',' ? ';' : ',', quotes })}\r\n`;
}
