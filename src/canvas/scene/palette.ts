import { type Amounts, compareAmounts } from '../../network/amounts';
import { NONE } from '../../network/network';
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

/** Figures inside a point, which tell apart the beers that share a shade. */
const CUES = ['dot', 'bar', 'ring', 'upright', 'cross'] as const;
export type Cue = (typeof CUES)[number];

/** How a point is painted. The rim keeps a beer visible on a ground of the same lightness; `ink` is for text on it. */
export interface Swatch {
  readonly fill: string;
  readonly rim: string;
  readonly ink: string;
  readonly cue?: Cue;
}

function lightnessOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

function swatchOf(fill: string, cue: Cue | undefined, theme: Theme): Swatch {
  const isLostInGround = Math.abs(lightnessOf(fill) - lightnessOf(theme.ground)) < 70;
  const rim = mix(fill, theme.ink, isLostInGround ? 0.56 : 0.42);
  return { fill, rim, cue, ink: lightnessOf(fill) > 135 ? '#2a1a08' : '#fffaf0' };
}

export function fadedSwatch({ fill, rim, cue }: Swatch, theme: Theme): Swatch {
  return { cue, fill: mix(fill, theme.ground, 0.78), rim: mix(rim, theme.ground, 0.65), ink: theme.muted };
}

/** The shade of a point that has no beer yet. */
export const UNSERVED = 0;

export interface Palette {
  readonly swatches: Swatch[];
  /** For each beer, its index in `swatches`; UNSERVED for a beer that no plan uses. */
  readonly shadeOfBeer: Uint8Array;
}

/** Shades the `beers` by price rank. They may repeat. Past five, the dear ones share shades and get cues. */
export function paletteFor(prices: Amounts, beers: Int32Array, theme: Theme): Palette {
  const shadeOfBeer = new Uint8Array(prices.whole.length);
  const used: number[] = [];
  for (const beer of beers) {
    if (beer === NONE || shadeOfBeer[beer]) continue;
    shadeOfBeer[beer] = 1;
    used.push(beer);
  }
  used.sort((a, b) => compareAmounts(prices, a, b) || a - b);
  const swatches = swatchesFor(used.length, theme);
  used.forEach((beer, rank) => (shadeOfBeer[beer] = 1 + Math.min(rank, swatches.length - 1)));
  const unserved = { fill: theme.ground, rim: mix(theme.ground, theme.ink, 0.45), ink: theme.muted };
  return { swatches: [unserved, ...swatches], shadeOfBeer };
}

/** The cheapest beers serve most points, and a cue is lost in an overview, so they are the last to share a shade. */
function swatchesFor(beers: number, theme: Theme): Swatch[] {
  const shades = theme.beers.length;
  return theme.beers.slice(0, beers).flatMap((fill, shade) => {
    const sharing = beers - shades - (shades - 1 - shade) * CUES.length;
    return [undefined, ...CUES.slice(0, Math.max(0, sharing))].map((cue) => swatchOf(fill, cue, theme));
  });
}
