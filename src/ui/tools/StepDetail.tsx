import { Fragment, type JSX } from 'react';
import { beerLabel } from '../../messages/messages';
import { type Network, NONE } from '../../network/network';
import type { Step } from '../../solver/steps';
import { BeerDot } from '../common/BeerDot';
import { useMessages } from '../page';
import { type Term, TERMS, tableOfStep } from './stepWords';

export function StepDetail({ network, step }: { network: Network; step: Step }): JSX.Element {
  const m = useMessages();
  const { columns, rows } = tableOfStep(m, network, step);
  return (
    <div className="step-detail" tabIndex={0} role="group" aria-label={m.player.arithmetic}>
      <div className="step-table">
        <table>
          <thead>
            <tr>
              <th>{m.player.columns.beer}</th>
              {columns.map((column) => (
                <th key={column}>{m.player.columns[column]}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ beer, rank, isTaken, cells }) => (
              <tr key={beer} data-taken={isTaken}>
                <td>
                  <span className="with-dot">
                    <BeerDot beer={beer} />
                    <bdi>{beerLabel(m, network, beer)}</bdi>
                  </span>{' '}
                  <span className="rank hint">{rank}</span>
                </td>
                {cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {step.kind === 'weigh' && step.unlisted > 0 && (
          <p className="hint">{m.player.unlisted(step.unlisted)}</p>
        )}
      </div>
      <Recurrence step={step} />
    </div>
  );
}

/** The rule that the step follows. The terms that count in it are lit, and each is put into words. */
function Recurrence({ step }: { step: Step }): JSX.Element {
  const m = useMessages();
  const { terms, choices, columns } = m.player;
  if (step.kind === 'choose') {
    const taken = step.below === NONE || step.beer === step.best.beer ? 'best' : 'second';
    return (
      <dl className="recurrence" aria-label={m.player.recurrence}>
        {(['best', 'second'] as const).map((choice) => (
          <Fragment key={choice}>
            <dt data-lit={choice === taken}>{choices[choice].formula}</dt>
            <dd>{choices[choice].words}</dd>
          </Fragment>
        ))}
      </dl>
    );
  }
  const counts: Record<Term, boolean> = {
    own: true,
    upstream: step.children > 0,
    penalty: step.candidates.some(({ penalty }) => penalty > 0n),
  };
  return (
    <dl className="recurrence" aria-label={m.player.recurrence}>
      {(['cost', ...TERMS] as const).map((term) => (
        <Fragment key={term}>
          <dt data-lit={term !== 'cost' && counts[term]}>{terms[term].formula}</dt>
          <dd>
            <strong>{columns[term]}:</strong> {terms[term].words}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
