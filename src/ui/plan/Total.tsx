import { X } from 'lucide-react';
import { type CSSProperties, type JSX, useLayoutEffect } from 'react';
import { isShownCurrent, shownIn } from '../../state/shown/showing';
import type { Shown } from '../../state/shown/shown';
import { isOutOfDate } from '../../state/state';
import { Button } from '../common/Button';
import { useActions, useAppState, useMessages } from '../page';
import './plan.css';

const LONGEST_SIDE_BY_SIDE = 11;

/** The shown plan's total. If that plan is not the solver's, the least total stands beside it, in small. */
export function Total(): JSX.Element {
  const m = useMessages();
  const shown = useAppState(shownIn);
  const isCurrent = useAppState(isShownCurrent);
  const isStale = useAppState(isOutOfDate);
  const solvedId = shown?.id;
  useLayoutEffect(() => {
    if (!solvedId) return;
    // In the frame that paints the total.
    const frame = requestAnimationFrame(() => performance.mark('solved'));
    return () => cancelAnimationFrame(frame);
  }, [solvedId]);

  const { name, bill, runningTotal, optimum } = shown ?? {};
  const own = bill?.total ?? runningTotal;
  const least = !optimum ? '–' : optimum.total === undefined ? '?' : m.money(optimum.total);
  const isBusy = !isCurrent && !isStale;
  return (
    <section
      className="total"
      data-is-long={least.length > LONGEST_SIDE_BY_SIDE}
      data-stale={isStale && shown !== undefined}
      aria-label={m.plan.totals}
    >
      {name && (
        <Figure
          title={name(m)}
          label={name(m)}
          text={own === undefined ? m.plan.unfinished : m.money(own)}
          isBusy={isBusy}
        />
      )}
      <Figure
        title={optimum?.keepsPins ? m.plan.leastWithPins : m.plan.leastTotal}
        label={m.plan.total}
        text={least}
        isBusy={isBusy}
      />
      <p className="remark hint">
        {shown && (isStale ? m.plan.outOfDate : <Remark shown={shown} />)}
        {optimum?.keepsPins && shown?.nearestOptimum && (
          <span className="pins-aside">{m.plan.pinsAside}</span>
        )}
      </p>
    </section>
  );
}

function Figure(props: { title: string; label: string; text: string; isBusy: boolean }): JSX.Element {
  const { title, label, text, isBusy } = props;
  return (
    <div className="total-figure" role="group" aria-label={title}>
      <h2>{title}</h2>
      <output
        role="status"
        aria-label={label}
        aria-busy={isBusy}
        style={{ '--characters': text.length } as CSSProperties}
      >
        {text}
      </output>
    </div>
  );
}

function Remark({ shown: { owner, remark, change, marked } }: { shown: Shown }): JSX.Element | undefined {
  const m = useMessages();
  const { clearMarks } = useActions();
  const lacksProgramsPlan = useAppState(
    ({ view, programOutput }) => view.tool === 'check' && programOutput !== undefined,
  );
  if (lacksProgramsPlan && owner === 'solver') return <span>{m.check.noPlan}</span>;
  if (remark) return <span data-is-fault={marked?.isFault}>{remark(m)}</span>;
  if (!change || (change.total === 0n && change.points.length === 0)) return undefined;
  return (
    <span className="change row">
      <strong data-dearer={change.total > 0n}>{m.signed(change.total)}</strong>
      {change.points.length > 0 && m.plan.changedPoints(change.points.length)}
      <Button look="icon" icon={X} label={m.plan.clearMarks} hotkey="Esc" onClick={clearMarks} />
    </span>
  );
}
