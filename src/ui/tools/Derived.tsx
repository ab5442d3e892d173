import type { JSX, ReactNode } from 'react';
import type { Values } from '../../state/derived/values';
import { current, hasFailed, isStopped, latest } from '../../state/state';
import { Button } from '../common/Button';
import { useActions, useAppState, useDraft, useMessages } from '../page';

interface Props<Name extends keyof Values> {
  name: Name;
  /** Another value that this one needs. If that fails, the failure is shown here. */
  after?: keyof Values;
  children(value: Values[Name], isCurrent: boolean): ReactNode;
}

/** Shows a derived value. While the next is on its way the last one stays, marked as busy, so nothing jumps. */
export function Derived<Name extends keyof Values>({ name, after, children }: Props<Name>): JSX.Element {
  const value = useAppState((state) => latest(state, name));
  const isCurrent = useAppState((state) => current(state, name) !== undefined);
  const isHeldUp = useAppState((state) => after !== undefined && hasFailed(state, after));
  return (
    <>
      <StalledNotice name={after && isHeldUp ? after : name} />
      {value && (
        <div className="derived" aria-busy={!isCurrent}>
          {children(value, isCurrent)}
        </div>
      )}
    </>
  );
}

/** Says so if a derived value cannot be updated, because the text is faulty or its job has failed. */
export function StalledNotice({ name }: { name: keyof Values }): JSX.Element | null {
  const m = useMessages();
  const { resumeWork } = useActions();
  const isGivenUp = useAppState(
    (state) => hasFailed(state, name) || (isStopped(state) && !current(state, name)),
  );
  const isFaulty = useDraft((draft) => draft.problem !== undefined);
  if (isFaulty) return <p className="hint">{m.parts.waitsForText}</p>;
  if (!isGivenUp) return null;
  return (
    <p className="button-row">
      {m.parts.notWorkedOut}
      <Button label={m.river.tryAgain} onClick={resumeWork} />
    </p>
  );
}
