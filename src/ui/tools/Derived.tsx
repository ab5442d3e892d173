import type { JSX, ReactNode } from 'react';
import type { Values } from '../../state/derived/values';
import { current, hasFailed, isStopped, latest } from '../../state/state';
import { Button } from '../common/Button';
import { useActions, useAppState, useDraft, useMessages } from '../page';

interface Props<Name extends keyof Values> {
  name: Name;
  /** A value that it waits for, whose failure is its own too. */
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
      <Hindrance name={after && isHeldUp ? after : name} />
      {value && (
        <div className="derived" aria-busy={!isCurrent}>
          {children(value, isCurrent)}
        </div>
      )}
    </>
  );
}

/** Says why a derived value will not come by itself, if that is so. */
export function Hindrance({ name }: { name: keyof Values }): JSX.Element | null {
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
