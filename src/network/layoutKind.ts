import type { Network } from './network';

/** Links store a kind as its position here, so new kinds go last. */
export const LAYOUT_KINDS = ['tidy', 'radial', 'map'] as const;
export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/** What a link or a saved file holds. */
export interface Stored {
  readonly network: Network;
  readonly layout: LayoutKind;
}

/** The wanted kind if the network allows it; by default a map where there are coordinates. */
export function layoutFor(network: Network, wanted: LayoutKind = 'map'): LayoutKind {
  return wanted === 'map' && !network.coordinates ? 'tidy' : wanted;
}
