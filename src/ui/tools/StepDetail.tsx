import type { JSX } from 'react';
import { type Messages, beerLabel, pointLabel } from '../../messages/messages';
import { type Network, NONE } from '../../network/network';
import type { Step } from '../../solver/steps';
import { BeerDot } from '../common/BeerDot';
import { useMessages } from '../page';

export function describeStep(m: Messages, network: Network, step: Step): string {
  const point = pointLabel(m, network, step.point);
  const best = beerLabel(m, network, step.best.beer);
  if (step.kind === 'weigh') {
    if (!step.second) return m.player.onlyBeer(point, best, step.best.cost);
    const second = beerLabel(m, network, step.second.beer);
    return (step.children === 0 ? m.player.source : m.player.junction)(
      point,
      best,
      step.best.cost,
      second,
      step.second.cost,
    );
  }
  if (step.below === NONE) return m.player.mouthTakes(point, best, step.best.cost);
  const below = pointLabel(m, network, step.below);
  if (step.beer === step.best.beer)
    return m.player.takesBest(point, best, below, beerLabel(m, network, step.belowBeer));
  return m.player.takesSecond(point, beerLabel(m, network, step.beer), below, best);
}

/** The arithmetic of a step on the way up; on the way down, the two beers that there are to choose from. */
export function StepDetail({ network, step }: { network: Network; step: Step }): JSX.Element {
  const m = useMessages();
  const { columns } = m.player;
  const isWeighing = step.kind === 'weigh';
  const rows = isWeighing ? step.candidates : [step.best, ...(step.second ? [step.second] : [])];
  const roleOf = (beer: number): string =>
    beer === step.best.beer ? m.player.best : beer === step.second?.beer ? m.player.second : '';
  return (
    <div className="step-table" tabIndex={0} role="group" aria-label={m.player.arithmetic}>
      <table>
        <thead>
          <tr>
            <th>{columns.beer}</th>
            {isWeighing &&
              [columns.own, columns.upstream, columns.penalty].map((title) => <th key={title}>{title}</th>)}
            <th>{columns.cost}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, position) => {
            const sum = isWeighing ? step.candidates[position] : undefined;
            return (
              <tr key={row.beer} data-taken={row.beer === (isWeighing ? step.best.beer : step.beer)}>
                <td>
                  <span className="with-dot">
                    <BeerDot beer={row.beer} />
                    {beerLabel(m, network, row.beer)}
                  </span>{' '}
                  <span className="rank hint">{roleOf(row.beer)}</span>
                </td>
                {sum && (
                  <>
                    <td>{`${m.amount(network.orders, step.point)} × ${m.amount(network.prices, row.beer)} = ${m.money(sum.own)}`}</td>
                    <td>+&nbsp;{m.money(sum.upstream)}</td>
                    <td>+&nbsp;{m.money(sum.penalty)}</td>
                  </>
                )}
                <td>{m.money(row.cost)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {isWeighing && step.unlisted > 0 && <p className="hint">{m.player.unlisted(step.unlisted)}</p>}
    </div>
  );
}
