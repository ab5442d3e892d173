import type { LayoutKind } from '../network/layoutKind';
import { pointCount } from '../network/network';
import type { Draft } from './document/draft';
import type { State } from './state';

/** Changes whenever the link and the autosave have to be written anew. Reading and solving leave it the same. */
export interface Version {
  readonly revision: symbol;
  readonly layout?: LayoutKind;
}

export function presentVersion({ history, view }: State): Version {
  return { revision: history.present.revision, layout: view.layout };
}

/** What `presentVersion` will give once this draft has been opened. */
export function versionAsOpened({ revision, opensAs }: Draft): Version {
  return { revision, layout: opensAs };
}

/** How long to wait after a change before writing. A large network first needs both cores for its layout. */
export function debounceMs({ network }: Draft): number {
  return network && pointCount(network) > 20_000 ? 900 : 250;
}
