import { pointCount } from '../network/network';
import type { Draft } from './document/draft';

/** How long to let edits settle. For a large network it is long enough to leave both cores to the layout. */
export function settlingTime({ network }: Draft): number {
  return network && pointCount(network) > 20_000 ? 900 : 250;
}
