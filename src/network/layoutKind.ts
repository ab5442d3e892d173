import type { Network } from './network';

interface LayoutTraits {
  /** What a link stores for it. A released code never changes. */
  readonly code: number;
  /** Whether the layout puts points at their coordinates, and so needs a network that has them. */
  readonly isGeographic: boolean;
  /** Whether the camera may scale its two axes separately. */
  readonly isStretchable: boolean;
}

/** The ways of laying out a river, in the order of their buttons. */
export const LAYOUTS = {
  tidy: { code: 0, isGeographic: false, isStretchable: true },
  radial: { code: 1, isGeographic: false, isStretchable: false },
  map: { code: 2, isGeographic: true, isStretchable: false },
} satisfies Record<string, LayoutTraits>;

export type LayoutKind = keyof typeof LAYOUTS;
export const LAYOUT_KINDS = Object.keys(LAYOUTS) as LayoutKind[];

/** What a link or a saved file holds. */
export interface Stored {
  readonly network: Network;
  readonly layout: LayoutKind;
}

export function suits(network: Network | undefined, kind: LayoutKind): boolean {
  return !LAYOUTS[kind].isGeographic || network?.coordinates !== undefined;
}

/** The wanted kind if the network allows it; by default a map where there are coordinates. */
export function layoutFor(network: Network | undefined, wanted: LayoutKind = 'map'): LayoutKind {
  return suits(network, wanted) ? wanted : 'tidy';
}
