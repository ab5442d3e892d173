import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { Messages } from '../messages/messages';
import type { Draft } from '../state/draft';
import { preferences } from '../state/preferences';
import { type Lens, type State, store } from '../state/store';
import { sideLane } from '../state/workers';
import type { JobInput, JobName, JobOutput } from '../worker/jobs';

export function useAppState<Slice>(select: (state: State) => Slice): Slice {
  return useStore(store, select);
}

export function useDraft<Slice>(select: (draft: Draft) => Slice): Slice {
  return useStore(store, (state) => select(state.history.present));
}

export function useMessages(): Messages {
  return useStore(preferences, (state) => state.messages);
}

/**
 * Runs a job whenever its memoised input changes. Until the new output comes, the last one is returned
 * with the input that it belongs to.
 */
export function useSideJob<Name extends JobName, Context>(
  name: Name,
  request: { input: JobInput<Name>; context: Context } | undefined,
): { output: JobOutput<Name>; context: Context } | undefined {
  const [answer, setAnswer] = useState<{ output: JobOutput<Name>; context: Context }>();
  useEffect(() => {
    if (!request) return setAnswer(undefined);
    void sideLane
      .run(name, request.input)
      .then((reply) => reply && setAnswer({ ...reply, context: request.context }));
    return () => sideLane.cancel(name);
  }, [name, request]);
  return request && answer;
}

/** Shows a memoised lens on the river for as long as the component is there. */
export function useLens(slot: 'toolLens' | 'previewLens', lens: Lens | undefined): void {
  useEffect(() => store.setState({ [slot]: lens }), [slot, lens]);
  useEffect(() => () => store.setState({ [slot]: undefined }), [slot]);
}
