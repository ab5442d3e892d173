import { puzzleOf } from '../../network/network';
import { type Derivation, WAITING, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import { upToDate } from '../state';

/** `The plan as a table`: the shown plan, with its points in the order of the rows. */
export const rows: Derivation<Values['rows']> = derivation({
  sourcesOf: (state) => {
    if (state.view.tool !== 'table') return undefined;
    const shown = upToDate(state, 'shown');
    return shown ? { shown, ...state.view.sorting } : WAITING;
  },
  make: async ({ shown, ...sorting }, { queues, signal }) => {
    const { network, plan } = shown;
    const pointNames = sorting.by === 'name' ? network.pointNames : undefined;
    const job = { ...sorting, plan, network: { ...puzzleOf(network), pointNames } };
    return { shown, points: await queues.side.run('sortPoints', job, signal) };
  },
});
