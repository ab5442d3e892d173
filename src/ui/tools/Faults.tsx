import { type JSX, useEffect } from 'react';
import { describeFault } from '../../messages/messages';
import { current, latest } from '../../state/state';
import { Stepper } from '../common/Stepper';
import { useActions, useAppState, useMessages } from '../page';

/** Steps through the faults of a judged plan, and says what mending each would save. */
export function Faults(): JSX.Element | undefined {
  const m = useMessages();
  const { uncover, stepFault } = useActions();
  const { fault, network } = useAppState((state) => current(state, 'fault')) ?? {};
  // While the next verdict is on its way, the river still shows the last fault, so its number stays too.
  const { index = 0, count = 0 } = useAppState((state) => latest(state, 'fault')) ?? {};
  // With a single fault, `Next fault` changes nothing but this.
  const reframing = useAppState((state) => state.view.reframing);
  useEffect(() => fault && uncover(fault.points), [uncover, fault, reframing]);
  if (count === 0) return undefined;
  return (
    <div className="fault-card">
      <Stepper
        position={m.faults.position(index + 1, count)}
        previous={m.faults.previous}
        next={m.faults.next}
        isUnavailable={!fault}
        onStep={stepFault}
      />
      <p aria-live="polite">{fault && network && describeFault(m, network, fault)}</p>
    </div>
  );
}
