import type { JSX } from 'react';
import { useOnDemand } from './Part';

const loadLateParts = (): Promise<typeof import('../lateParts')> => import('../lateParts');

export type LatePart = keyof Awaited<ReturnType<typeof loadLateParts>>;

/** One of the components that are loaded on demand. It belongs inside a `Part`. */
export function Late({ part }: { part: LatePart }): JSX.Element | undefined {
  const Loaded = useOnDemand(loadLateParts)?.[part];
  return Loaded && <Loaded />;
}
