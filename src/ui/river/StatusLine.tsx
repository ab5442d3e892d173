import type { JSX } from 'react';
import { NONE, pointCount } from '../../network/network';
import { lastGood } from '../../state/document/draft';
import { isStopped, stageOf } from '../../state/state';
import { Button } from '../common/Button';
import { useActions, useAppState, useDraft, useMessages } from '../page';
import { focusRiver } from '../panels';
import { BeerVisits } from './BeerVisits';

/** Notes at the foot of the river, on what it shows and what it waits for. */
export function StatusLine(): JSX.Element {
  const m = useMessages();
  const { cancelMove, cancelWork, resumeWork, unfoldAll } = useActions();
  const stage = useAppState(stageOf);
  const isHalted = useAppState(isStopped);
  const isMoving = useAppState((state) => state.view.movingKey !== NONE);
  const folds = useAppState((state) => state.view.foldedKeys.length);
  const isStale = useAppState(({ history }) => Boolean(history.present.problem && lastGood(history)));
  const isBlank = useDraft(({ network }) => network !== undefined && pointCount(network) === 1);
  const hasTool = useAppState((state) => state.view.tool !== undefined);
  const remark = isStale ? m.river.outOfDate : isBlank && !hasTool ? m.river.blankHint : undefined;
  const { stages } = m.river;
  const unfold = (): void => {
    unfoldAll();
    focusRiver();
  };
  return (
    <div className="status-line">
      {stage && (
        <p className="pill busy">
          <progress aria-label={stages[stage]} max={4} value={Object.keys(stages).indexOf(stage) + 0.5} />
          {stages[stage]}
          <Button look="quiet" label={m.cancel} onClick={cancelWork} />
        </p>
      )}
      {isHalted && <Pill text={m.river.halted} label={m.river.tryAgain} onClick={resumeWork} />}
      <div aria-live="polite">
        {isMoving && <Pill text={m.river.moveHint} label={m.cancel} onClick={cancelMove} />}
      </div>
      <BeerVisits />
      {folds > 0 && <Pill text={m.river.folds(folds)} label={m.river.unfoldAll} onClick={unfold} />}
      {!isMoving && remark && <p className="pill">{remark}</p>}
    </div>
  );
}

function Pill({ text, ...button }: { text: string; label: string; onClick: () => void }): JSX.Element {
  return (
    <p className="pill">
      {text}
      <Button look="quiet" {...button} />
    </p>
  );
}
