import { Fragment, type JSX } from 'react';
import { type Messages, beerLabel } from '../../messages/messages';
import { remarkOn, tableOfStep, termsOf } from '../../messages/steps';
import { type Network, NONE } from '../../network/network';
import type { Step } from '../../solver/steps';
import { NamedBeer } from '../common/BeerDot';
import { useMessages } from '../page';

const LONGEST_UNBROKEN = 16;

/** One term of the step's formula. It is highlighted if it contributes to the winning row. */
interface Clause {
  readonly formula: string;
  readonly words: string;
  readonly isLit: boolean;
}

function clausesOf({ player }: Messages, step: Step): Clause[] {
  if (step.kind === 'choose') {
    const taken = step.below === NONE || step.beer === step.best.beer ? 'best' : 'second';
    return (['best', 'second'] as const).map((choice) => ({
      ...player.choices[choice],
      isLit: choice === taken,
    }));
  }
  return [...termsOf(step), 'cost' as const].map((term) => ({
    ...player.terms[term],
    isLit: term === 'penalty' ? step.switching?.beer === step.best.beer : term !== 'cost',
  }));
}

interface Props {
  network: Network;
  step: Step;
  isLast: boolean;
}

/** A step's table and its formula. */
export function StepDetail({ network, step, isLast }: Props): JSX.Element {
  const m = useMessages();
  const { columns, rows } = tableOfStep(m, network, step);
  return (
    <div
      className="step-detail"
      data-kind={step.kind}
      tabIndex={0}
      role="group"
      aria-label={m.player.arithmetic}
    >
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
                <td data-short={beerLabel(m, network, beer).length <= LONGEST_UNBROKEN}>
                  <span className="with-dot">
                    <NamedBeer network={network} beer={beer} />
                  </span>{' '}
                  <span className="rank hint">{rank}</span>
                </td>
                {cells.map((cell, column) => (
                  <td key={column} data-short={cell.length <= LONGEST_UNBROKEN}>
                    <Cell text={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {step.kind === 'weigh' && (
          <p className="step-remark">
            {remarkOn(m, network, step)}{' '}
            {step.unlisted > 0 && <span className="hint">{m.player.unlisted(step.unlisted)}</span>}
          </p>
        )}
      </div>
      {!isLast && <Recurrence clauses={clausesOf(m, step)} />}
    </div>
  );
}

/** A narrow table joins its cells into one sum, where "3 × 2 = 6 + 4" would be false. So the product can be hidden. */
function Cell({ text }: { text: string }): JSX.Element {
  const [term, product] = text.split(' = ');
  return (
    <>
      {term}
      {product && <span className="product"> = {product}</span>}
    </>
  );
}

function Recurrence({ clauses }: { clauses: Clause[] }): JSX.Element {
  return (
    <dl className="recurrence" aria-label={useMessages().player.recurrence}>
      {clauses.map(({ formula, words, isLit }) => (
        <Fragment key={formula}>
          <dt className="formula" data-lit={isLit}>
            {formula}
          </dt>
          <dd>{words}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
