import { type Parsed, amountText, amountsOf, parseAmount } from '../network/amounts';
import { type Stored, LAYOUT_KINDS, layoutFor } from '../network/layoutKind';
import { MAX_BEERS, MAX_POINTS, MIN_BEERS } from '../network/limits';
import { type Coordinates, type Network, NONE } from '../network/network';
import { findCircle } from '../network/topology';
import { type JsonObject, isJsonObject } from './json/parse';
import { type Notice, excerptsOf, refuse, sampleOf } from './problems';

const FORMAT = 'bierfluss';
const VERSION = 1;
/** Above this a JSON number may already have lost decimals, so an amount must be a string. */
const EXACT_AS_NUMBER = 1e9;

const FIELDS = {
  file: ['format', 'version', 'layout', 'beers', 'points'],
  beers: ['price', 'name'],
  points: ['order', 'downstream', 'name', 'pin', 'lon', 'lat', 'x', 'y'],
};

/** JSON with one beer or point a line. docs/formats.md describes it. */
export function writeSavedFile({ network, layout }: Stored): string {
  const { downstream, orders, prices, pins, pointNames, beerNames, coordinates } = network;
  const [eastField, northField] = coordinates?.planar ? ['x', 'y'] : ['lon', 'lat'];
  const numbered = (index = NONE): number | undefined => (index === NONE ? undefined : index + 1);
  const known = (value = NaN): number | undefined => (Number.isNaN(value) ? undefined : value);
  const beers = Array.from(prices.whole, (_, beer) =>
    JSON.stringify({ name: beerNames?.[beer] || undefined, price: amountText(prices, beer) }),
  );
  const points = Array.from(downstream, (below, point) =>
    JSON.stringify({
      name: pointNames?.[point] || undefined,
      order: amountText(orders, point),
      downstream: numbered(below) ?? null,
      pin: numbered(pins?.[point]),
      [eastField]: known(coordinates?.east[point]),
      [northField]: known(coordinates?.north[point]),
    }),
  );
  const list = (lines: string[]): string => `[\n    ${lines.join(',\n    ')}\n  ]`;
  const head = `"format": "${FORMAT}",\n  "version": ${VERSION},\n  "layout": "${layout}"`;
  return `{\n  ${head},\n  "beers": ${list(beers)},\n  "points": ${list(points)}\n}\n`;
}

/** Gives undefined for a value that is not allowed. */
type FieldReader<Value> = (value: unknown) => Value | undefined;

/** One list of the file, read a field at a time. */
class Entries {
  readonly entries: JsonObject[];

  constructor(
    file: JsonObject,
    private readonly list: 'points' | 'beers',
  ) {
    const entries = file[list];
    if (!Array.isArray(entries) || !entries.every(isJsonObject)) refuse({ kind: 'badField', field: list });
    this.entries = entries;
  }

  all<Value>(field: string, read: FieldReader<Value>): Value[] {
    const { list } = this;
    return this.entries.map(
      (entry, index) => read(entry[field]) ?? refuse({ kind: 'badField', list, entry: index + 1, field }),
    );
  }

  optional<Value>(field: string, absent: Value, read: FieldReader<Value>): Value[] | undefined {
    if (this.entries.every((entry) => entry[field] == null)) return undefined;
    return this.all(field, (value) => (value == null ? absent : read(value)));
  }

  names(): string[] | undefined {
    return this.optional('name', '', (name) => (typeof name === 'string' ? name : undefined));
  }
}

/** Whether parsed JSON was meant as a saved file, valid or not. */
export function isSavedFile(file: unknown): boolean {
  return isJsonObject(file) && (file.format === FORMAT || ('beers' in file && 'points' in file));
}

export function readSavedFile(file: unknown, notices: Notice[]): Stored {
  if (!isJsonObject(file) || file.format !== FORMAT) refuse({ kind: 'notOurFile' });
  if (typeof file.version === 'number' && file.version > VERSION)
    refuse({ kind: 'newerFile', version: file.version });
  if (file.version !== VERSION) refuse({ kind: 'badField', field: 'version' });
  const layout = LAYOUT_KINDS.find((kind) => kind === file.layout);
  if (file.layout != null && !layout) refuse({ kind: 'badField', field: 'layout' });

  const beers = new Entries(file, 'beers');
  const points = new Entries(file, 'points');
  const [beerTotal, pointTotal] = [beers.entries.length, points.entries.length];
  if (beerTotal < MIN_BEERS || beerTotal > MAX_BEERS) refuse({ kind: 'beerLimit', text: String(beerTotal) });
  if (pointTotal < 1 || pointTotal > MAX_POINTS) refuse({ kind: 'pointLimit', text: String(pointTotal) });

  const pins = points.optional('pin', NONE, (pin) => indexOf(pin, beerTotal));
  const [orders, prices] = [points.all('order', amountOf), beers.all('price', amountOf)];
  const rounded = orders.concat(prices).filter(({ isRounded }) => isRounded).length;
  if (rounded > 0) notices.push({ kind: 'rounded', count: rounded });
  const network: Network = {
    downstream: Int32Array.from(
      points.all('downstream', (below) => (below === null ? NONE : indexOf(below, pointTotal))),
    ),
    orders: amountsOf(orders),
    prices: amountsOf(prices),
    pointNames: points.names(),
    beerNames: beers.names(),
    pins: pins && Int32Array.from(pins),
    coordinates: readCoordinates(points),
  };
  const circle = findCircle(network.downstream);
  if (circle) refuse({ kind: 'savedCircle', points: sampleOf(circle.map((point) => point + 1)) });

  const unknown = new Set([
    ...unknownFields([file], FIELDS.file),
    ...unknownFields(beers.entries, FIELDS.beers),
    ...unknownFields(points.entries, FIELDS.points),
  ]);
  if (unknown.size > 0) notices.push({ kind: 'unknownFields', fields: excerptsOf([...unknown]) });
  return { network, layout: layoutFor(network, layout) };
}

function indexOf(value: unknown, count: number): number | undefined {
  const isWhole = typeof value === 'number' && Number.isInteger(value);
  return isWhole && value >= 1 && value <= count ? value - 1 : undefined;
}

function amountOf(value: unknown): Parsed | undefined {
  const isExact = typeof value === 'string' || (typeof value === 'number' && value < EXACT_AS_NUMBER);
  const amount = isExact ? parseAmount(String(value)) : 'notNumber';
  return typeof amount === 'string' ? undefined : amount;
}

function readCoordinates(points: Entries): Coordinates | undefined {
  const axis = (field: string, limit: number): number[] | undefined =>
    points.optional(field, NaN, (value) =>
      typeof value === 'number' && Math.abs(value) <= limit ? value : undefined,
    );
  const [lon, lat] = [axis('lon', 360), axis('lat', 90)];
  const [x, y] = [axis('x', Number.MAX_VALUE), axis('y', Number.MAX_VALUE)];
  const planar = !lon && !lat;
  if (!planar && (x || y)) refuse({ kind: 'badField', list: 'points', field: x ? 'x' : 'y' });
  const [east, north] = planar ? [x, y] : [lon, lat];
  if (east && north) return { east: Float64Array.from(east), north: Float64Array.from(north), planar };
  const missing = (planar ? ['x', 'y'] : ['lon', 'lat'])[east ? 1 : 0];
  return east || north ? refuse({ kind: 'badField', list: 'points', field: missing }) : undefined;
}

function unknownFields(entries: JsonObject[], known: string[]): Set<string> {
  const unknown = new Set<string>();
  for (const entry of entries) for (const field in entry) if (!known.includes(field)) unknown.add(field);
  return unknown;
}
