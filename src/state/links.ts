import type { LayoutKind, Stored } from '../network/layoutKind';
import type { Network } from '../network/network';
import { sideLane } from './workers';

let last: { network: Network; layout: LayoutKind; hash: Promise<string | undefined> } | undefined;

/** The network's hash, made once for the address bar, the autosave and `Copy link`. */
export function hashFor({ network, layout }: Stored): Promise<string | undefined> {
  if (last?.network === network && last.layout === layout) return last.hash;
  // One after another, or a newer job would supersede the one that an autosave is waiting for.
  const hash = Promise.resolve(last?.hash).then(
    async () => (await sideLane.run('writeHash', { network, layout }))?.output,
  );
  last = { network, layout, hash };
  return hash;
}

export function pageUrl(): string {
  return location.href.replace(/#.*/, '');
}
