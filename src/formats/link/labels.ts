import type { Network } from '../../network/network';
import { refuse } from '../problems';
import type { BitReader, BitWriter } from './bits';
import { orDamaged, packText, unpackText } from './text';

type Labels = Pick<Network, 'pointNames' | 'beerNames' | 'coordinates'>;

/** Names and coordinates: four flags, then deflated text with one JSON value a line. */
export function packLabels(bits: BitWriter, { pointNames, beerNames, coordinates }: Labels): void {
  const named = [pointNames, beerNames].map((names) => (names?.some(Boolean) ? names : undefined));
  for (const flag of [...named, coordinates, coordinates?.planar]) bits.write(flag ? 1 : 0, 1);
  const lists = [...named, coordinates?.east, coordinates?.north].filter((list) => list !== undefined);
  if (lists.length === 0) return;

  const lines = lists.map((list) =>
    Array.from<string | number, string>(list, (value) => JSON.stringify(value)).join('\n'),
  );
  packText(bits, `${lines.join('\n')}\n`);
}

export function unpackLabels(bits: BitReader, points: number, beers: number): Labels {
  const [hasPointNames, hasBeerNames, hasCoordinates, planar] = [0, 1, 2, 3].map(() => bits.read(1) === 1);
  if (!hasPointNames && !hasBeerNames && !hasCoordinates) return {};
  const text = unpackText(bits);
  let at = 0;
  const nextLine = (): string => {
    const start = at;
    at = text.indexOf('\n', start) + 1 || refuse({ kind: 'linkDamaged' });
    return text.slice(start, at - 1);
  };
  const names = (count: number): string[] => Array.from({ length: count }, () => nameOf(nextLine()));
  const axis = (): Float64Array => new Float64Array(points).map(() => coordinateOf(nextLine()));
  const labels = {
    pointNames: hasPointNames ? names(points) : undefined,
    beerNames: hasBeerNames ? names(beers) : undefined,
    coordinates: hasCoordinates ? { east: axis(), north: axis(), planar } : undefined,
  };
  return at === text.length ? labels : refuse({ kind: 'linkDamaged' });
}

/** Only strings reach `JSON.parse`, so a line cannot unfold into a huge structure. */
function nameOf(line: string): string {
  return line.startsWith('"') ? orDamaged(() => JSON.parse(line) as string) : refuse({ kind: 'linkDamaged' });
}

function coordinateOf(line: string): number {
  if (line === 'null') return NaN;
  return line && Number.isFinite(Number(line)) ? Number(line) : refuse({ kind: 'linkDamaged' });
}
