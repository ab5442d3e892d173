import type { JSX } from 'react';
import { NONE, pointCount } from '../../network/network';
import { lastGood } from '../../state/document/draft';
import { isStopped, stageOf } from '../../state/state';
import { Button } from '../common/Button';
import { useActions, useAppState, useDraft, useMessages } from '../page';
import { focusRiver } from '../panels';
import { BeerVisits } from './BeerVisits';

/** One line under the river on what it is showing or waiting for. */
export function StatusLine(): JSX.Element {
  const m = useMessages();
  const { cancelMove, cancelWork, resumeWork, unfoldAll } = useActions();
  const stage = useAppState(stageOf);
  const isHalted = useAppState(isStopped);
  const isMoving = useAppState((state) => state.view.movingKey !== NONE);
  const folds = useAppState((state) => state.view.foldedKeys.length);
  const isStale = useAppState(({ history }) => Boolean(history.present.problem && lastGood(history)));
  const isBlank = useDraft(({ network }) => network !== undefined && pointCount(network) === 1);
  const remark = isStale ? m.river.outOfDate : isBlank ? m.river.blankHint : undefined;
  return (
    <div className="status-line">
      {stage && (
        <p className="pill busy">
          <progress
            aria-label={m.river.stages[stage]}
            max={4}
            value={Object.keys(m.river.stages).indexOf(stage) + 0.5}
          />
          {m.river.stages[stage]}
          <Button look="quiet" label={m.cancel} onClick={cancelWork} />
        </p>
      )}
      {isHalted && (
        <p className="pill">
          {m.river.halted}
          <Button look="quiet" label={m.river.tryAgain} onClick={resumeWork} />
        </p>
      )}
      <div aria-live="polite">
        {isMoving && (
          <p className="pill">
            {m.river.moveHint}
            <Button look="quiet" label={m.cancel} onClick={cancelMove} />
          </p>
        )}
      </div>
      <BeerVisits />
      {folds > 0 && (
        <p className="pill">
          {m.river.folds(folds)}
          <Button
            look="quiet"
            label={m.river.unfoldAll}
            onClick={() => {
              unfoldAll();
              focusRiver();
            }}
          />
        </p>
      )}
      {!isMoving && remark && <p className="pill">{remark}</p>}
    </div>
  );
}
