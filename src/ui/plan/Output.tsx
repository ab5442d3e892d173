import { Copy, Download } from 'lucide-react';
import type { JSX } from 'react';
import { moneyText } from '../../network/amounts';
import { isShownCurrent, shownIn } from '../../state/shown/showing';
import { isOutOfDate } from '../../state/state';
import { Button } from '../common/Button';
import { copyOutput, downloadOutput } from '../sharing/copyAndSave';
import { useAppState, useMessages, usePage } from '../page';

const PREVIEWED_BEERS = 60;

/** The judge's two lines. They are always the solver's, so the heading says so while another plan is shown. */
export function Output(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const shown = useAppState(shownIn);
  const isCurrent = useAppState(isShownCurrent);
  // While the answer is on its way, the buttons wait for it.
  const isUnavailable = useAppState(isOutOfDate) || !shown?.optimum.plan;
  const bill = shown?.owner === 'solver' ? shown.bill : undefined;
  const heading = !shown?.name ? 'output' : shown.optimum.keepsPins ? 'pinnedOutput' : 'optimumsOutput';
  const beers = Array.from(bill?.plan.subarray(0, PREVIEWED_BEERS) ?? [], (beer) => beer + 1);
  return (
    <section className="output-panel">
      <div className="output-title">
        <h2>{m.plan[heading]}</h2>
        <Button
          look="quiet"
          icon={Copy}
          label={m.plan.copyOutput}
          isUnavailable={isUnavailable}
          onClick={() => copyOutput(page)}
        />
        <Button
          look="icon"
          icon={Download}
          label={m.plan.download}
          isUnavailable={isUnavailable}
          onClick={() => downloadOutput(page)}
        />
      </div>
      {bill && (
        <div className="output-preview stack">
          <pre className="output" aria-busy={!isCurrent}>
            {`${moneyText(bill.total)}\n${beers.join(' ')}`}
          </pre>
          {shown?.optimum.keepsPins && <p className="hint">{m.pinsLeftOut}</p>}
        </div>
      )}
    </section>
  );
}
