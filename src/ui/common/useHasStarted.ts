import { useEffect, useState } from 'react';
import { drawnIn } from '../../state/shown/showing';
import { stageOf } from '../../state/state';
import { useAppState } from '../page';

/** True once the first picture is painted, or none is coming. Code that the picture does not need waits for this. */
export function useHasStarted(): boolean {
  const isDrawn = useAppState((state) => drawnIn(state) !== undefined || !stageOf(state));
  const [isPainted, setPainted] = useState(false);
  useEffect(() => {
    if (isDrawn) requestAnimationFrame(() => setTimeout(() => setPainted(true)));
  }, [isDrawn]);
  return isPainted;
}
