import { Pin, PinOff } from 'lucide-react';
import { type JSX, useMemo, useState } from 'react';
import { sampleOf } from '../../formats/problems';
import { beerLabel } from '../../messages/messages';
import { NONE, puzzleOf, sequence } from '../../network/network';
import { edit } from '../../state/editing';
import type { Result } from '../../state/result';
import type { Lens } from '../../state/store';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { VirtualRows } from '../common/VirtualRows';
import { useDraft, useLens, useMessages, useSideJob } from '../hooks';

const ROW_HEIGHT = 44;
const ROWS_IN_SIGHT = 5.5;

/** Shows on the river what pinning a beer would change. */
function usePreview(result: Result, point: number, beer: number): void {
  const request = useMemo(
    () =>
      beer === NONE
        ? undefined
        : { input: { puzzle: puzzleOf(result.network), point, beer }, context: { result, beer } },
    [result, point, beer],
  );
  const answer = useSideJob('ifPinned', request);
  const lens = useMemo((): Lens | undefined => {
    if (!answer?.output) return undefined;
    const { output: bill, context } = answer;
    const { network, solution } = context.result;
    const changed = sequence(bill.plan.length).filter((other) => bill.plan[other] !== solution.plan[other]);
    return {
      result: context.result,
      bill,
      plan: bill.plan,
      changed,
      caption: (m) => m.why.preview(beerLabel(m, network, context.beer), changed.length),
    };
  }, [answer]);
  useLens('previewLens', lens);
}

export default function WhyThisBeer({
  result,
  point,
}: {
  result: Result;
  point: number;
}): JSX.Element | null {
  const m = useMessages();
  const request = useMemo(
    () => ({ input: { puzzle: puzzleOf(result.network), point }, context: { result, point } }),
    [result, point],
  );
  const answer = useSideJob('alternatives', request);
  const isCurrent = useDraft(
    (draft) =>
      !draft.problem && answer?.context.point === point && answer.context.result.network === draft.network,
  );
  const [previewed, setPreviewed] = useState(NONE);
  usePreview(
    result,
    point,
    isCurrent && previewed < (answer?.output.length ?? 0) && previewed !== result.solution.plan[point]
      ? previewed
      : NONE,
  );
  if (!answer) return null;

  const { output: alternatives, context } = answer;
  const { network, solution } = context.result;
  const chosen = solution.plan[context.point];
  const pin = network.pins?.[context.point];
  const ties = alternatives.filter(({ beer, total }) => beer !== chosen && total === solution.total);
  const tiedNames = sampleOf(ties.map(({ beer }) => beerLabel(m, network, beer)));
  return (
    <div className="why" aria-busy={!isCurrent}>
      <p className="hint">
        {pin === chosen ? m.why.pinned : ties.length > 0 ? m.why.ties(tiedNames) : m.why.onlyBest}{' '}
        {m.why.intro}
      </p>
      <VirtualRows
        className="alternatives"
        role="list"
        aria-label={m.why.title}
        count={alternatives.length}
        rowHeight={ROW_HEIGHT}
        style={{ height: ROW_HEIGHT * Math.min(ROWS_IN_SIGHT, alternatives.length) }}
        onPointerLeave={(event) => event.pointerType !== 'touch' && setPreviewed(NONE)}
        onBlur={() => setPreviewed(NONE)}
      >
        {(row, style) => {
          const { beer, total } = alternatives[row];
          const name = beerLabel(m, network, beer);
          const remark =
            total === undefined
              ? m.why.ruledOut
              : beer === chosen
                ? m.why.chosen
                : total === solution.total
                  ? m.why.tie
                  : m.signed(total - solution.total);
          return (
            <div
              key={beer}
              role="listitem"
              style={style}
              onPointerEnter={() => setPreviewed(beer)}
              onFocus={() => setPreviewed(beer)}
            >
              <BeerDot beer={beer} />
              <span className="name">
                <strong>{name}</strong>
                <span className="hint">{total !== undefined && m.why.total(total)}</span>
              </span>
              <span className="figure">{remark}</span>
              <Button
                look="icon"
                icon={beer === pin ? PinOff : Pin}
                label={beer === pin ? m.why.unpin(name) : m.why.pin(name)}
                data-on={beer === pin}
                isUnavailable={!isCurrent}
                onClick={() => {
                  setPreviewed(NONE);
                  edit({ kind: 'pin', point, beer: beer === pin ? NONE : beer });
                }}
              />
            </div>
          );
        }}
      </VirtualRows>
    </div>
  );
}
