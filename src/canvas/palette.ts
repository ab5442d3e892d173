import { type Amounts, compareAmounts } from '../network/amounts';
import { type Plan, NONE } from '../network/network';
import type { Theme } from './theme';

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

export function mix(from: string, to: string, share: number): string {
  const target = channelsOf(to);
  const channels = channelsOf(from).map((value, index) =>
    Math.round(value + share * (target[index] - value)),
  );
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** How a point is painted. The rim keeps pale beers visible on a light ground and dark ones on a dark. */
export interface Swatch {
  readonly fill: string;
  readonly rim: string;
  readonly ink: string;
}

function swatchOf(fill: string, theme: Theme): Swatch {
  const [red, green, blue] = channelsOf(fill);
  const isPale = 0.3 * red + 0.59 * green + 0.11 * blue > 135;
  return { fill, rim: mix(fill, theme.ink, 0.42), ink: isPale ? '#2a1a08' : '#fffaf0' };
}

export function fadedSwatch({ fill, rim }: Swatch, theme: Theme): Swatch {
  return {
    fill: mix(fill, theme.ground, 0.78),
    rim: mix(rim, theme.ground, 0.65),
    ink: theme.muted,
  };
}

const MOST_SHADES = 64;
/** The shade of a point that has no beer yet. */
export const UNSERVED = 0;

export interface Palette {
  readonly swatches: Swatch[];
  /** For each beer, its index in `swatches`; UNSERVED for a beer that no plan uses. */
  readonly shadeOfBeer: Uint8Array;
}

/** Shades the beers that the plans use by their price rank. Past five, the same range is cut finer. */
export function paletteFor(prices: Amounts, plans: Plan[], theme: Theme): Palette {
  const shadeOfBeer = new Uint8Array(prices.whole.length);
  const used: number[] = [];
  for (const plan of plans) {
    for (let point = 0; point < plan.length; point++) {
      const beer = plan[point];
      if (beer === NONE || shadeOfBeer[beer]) continue;
      shadeOfBeer[beer] = 1;
      used.push(beer);
    }
  }
  used.sort((a, b) => compareAmounts(prices, a, b) || a - b);
  const shades = Math.min(used.length, MOST_SHADES);
  used.forEach((beer, rank) => (shadeOfBeer[beer] = 1 + Math.min(rank, shades - 1)));

  const last = theme.beers.length - 1;
  const fills = Array.from({ length: shades }, (_, rank) => {
    // The cheapest beers serve most points, so they keep the widest steps.
    const position = shades <= last + 1 ? rank : last * (rank / (shades - 1)) ** 0.75;
    return mix(theme.beers[Math.floor(position)], theme.beers[Math.ceil(position)], position % 1);
  });
  const unserved = { fill: theme.ground, rim: mix(theme.ground, theme.ink, 0.45), ink: theme.muted };
  return { swatches: [unserved, ...fills.map((fill) => swatchOf(fill, theme))], shadeOfBeer };
}
