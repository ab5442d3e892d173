import { Lane } from '../worker/lane';
import { store } from './store';

function mainLane(): Lane {
  return new Lane((gaveUp) =>
    store.setState(
      gaveUp
        ? { isHalted: true, warning: (m) => m.warnings.workerGaveUp }
        : { warning: (m) => m.warnings.workerRestarted },
    ),
  );
}

/** Three workers, so that neither a long layout nor a side job delays the total. */
export const solverLane = mainLane();
export const layoutLane = mainLane();
export const sideLane = new Lane(() => store.setState({ warning: (m) => m.warnings.workerRestarted }));
