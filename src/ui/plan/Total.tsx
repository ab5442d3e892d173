import { type CSSProperties, type JSX, useLayoutEffect } from 'react';
import { current, isOutOfDate, latest } from '../../state/state';
import { conceals } from '../../state/view/playing';
import { Button } from '../common/Button';
import { useActions, useAppState, useMessages, usePage } from '../page';
import './plan.css';

export function Total(): JSX.Element {
  const m = useMessages();
  const { edit } = useActions();
  const result = useAppState((state) => latest(state, 'result'));
  const isCurrent = useAppState((state) => current(state, 'result') !== undefined);
  const isStale = useAppState(isOutOfDate);
  const isConcealed = useAppState((state) => conceals(state, 'total'));
  const { isEmbedded } = usePage();
  useLayoutEffect(() => {
    if (!result) return;
    // In the frame that paints the total.
    const frame = requestAnimationFrame(() => performance.mark('solved'));
    return () => cancelAnimationFrame(frame);
  }, [result]);

  const total = isConcealed ? '?' : result ? m.money(result.solution.total) : '–';
  const { change, solution } = (isConcealed ? undefined : result) ?? {};
  // Beside a verdict, an edit's difference would read as the answer's excess.
  const isChecking = useAppState((state) => state.view.tool === 'check');
  const hasChanged = !isChecking && change && (change.total !== 0n || change.points.length > 0);
  return (
    <section
      className="total"
      data-covers
      data-stale={isStale && result !== undefined}
      aria-labelledby="total-title"
    >
      <h2 id="total-title">{solution?.pinCost === undefined ? m.plan.leastTotal : m.plan.leastWithPins}</h2>
      <output
        role="status"
        aria-label={m.plan.total}
        aria-busy={!isCurrent && !isStale}
        style={{ '--characters': total.length } as CSSProperties}
      >
        {total}
      </output>
      <p className="change hint">
        {isStale && result && m.plan.outOfDate}
        {!isStale && isConcealed && <span className="why-hidden">{m.player.hiddenTotal}</span>}
        {!isStale && hasChanged && (
          <>
            <strong data-dearer={change.total > 0n}>{m.signed(change.total)}</strong>
            {change.points.length > 0 && m.plan.changedPoints(change.points.length)}
          </>
        )}
      </p>
      {solution?.pinCost !== undefined && !isEmbedded && (
        <p className="pin-cost hint">
          {m.plan.pinCost(solution.pinCost)}
          <Button look="quiet" label={m.plan.clearPins} onClick={() => edit({ kind: 'clearPins' })} />
        </p>
      )}
    </section>
  );
}
