import { Eraser, Eye, Lightbulb, Link, RotateCcw, Undo2 } from 'lucide-react';
import type { ComponentProps, JSX, MouseEvent } from 'react';
import { type Messages, beerLabel, describeVerdict, isolated, pointLabel } from '../../messages/messages';
import { type Network, NONE, pinCount } from '../../network/network';
import type { Values } from '../../state/derived/values';
import { handAnswerOf } from '../../state/document/handPlan';
import { shownIn } from '../../state/shown/showing';
import { current, latest, selectedPoint } from '../../state/state';
import { isSolutionHidden } from '../../state/view/view';
import { mayUndoBeer } from '../commands/tryCommands';
import { NamedBeer } from '../common/BeerDot';
import { Button } from '../common/Button';
import { isLocked, useActions, useAppState, useDraft, useMessages, usePage } from '../page';
import { copyLink } from '../sharing/copyAndSave';
import { StalledNotice } from './Derived';
import { Faults } from './Faults';
import './try.css';

/** For a button that goes away when it is pressed. The drawer takes the focus, which would else be lost. */
const keepingFocus =
  (run: () => void) =>
  ({ currentTarget }: MouseEvent): void => {
    currentTarget.closest<HTMLElement>('.drawer')?.focus({ preventScroll: true });
    run();
  };

export function Try(): JSX.Element {
  const m = useMessages();
  const hand = useAppState((state) => latest(state, 'handPlan'));
  const isHidden = useAppState((state) => isSolutionHidden(state.view));
  if (!isHidden) return <Solution />;
  return (
    <>
      <StalledNotice name="handPlan" />
      {hand && <Beers {...hand} />}
      {hand && <Standing {...hand} />}
      {hand && pinCount(hand.network) > 0 && <p className="hint">{m.trying.pinsIgnored}</p>}
      <PlanActions />
    </>
  );
}

function PlanActions(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { clearHandPlan, showSolution, undo } = page.actions;
  const isHeldBack = useAppState((state) => state.view.heldBack !== undefined);
  const hasBeers = useDraft((draft) => handAnswerOf(draft) !== '');
  const mayUndo = useAppState(mayUndoBeer);
  const hasNoHeader = useAppState(() => isLocked(page));
  return (
    <div className="try-actions button-row">
      {hasNoHeader && (
        <Button look="icon" icon={Undo2} label={m.header.undo} isUnavailable={!mayUndo} onClick={undo} />
      )}
      <Button
        look="icon"
        icon={RotateCcw}
        label={m.trying.startOver}
        isUnavailable={!hasBeers}
        onClick={clearHandPlan}
      />
      {!hasNoHeader && (
        <Button look="quiet" icon={Link} label={m.trying.copyExercise} onClick={() => copyLink(page, true)} />
      )}
      <Button
        look={isHeldBack ? 'primary' : 'quiet'}
        icon={Eye}
        label={m.trying.showSolution}
        onClick={keepingFocus(showSolution)}
      />
    </div>
  );
}

/** With a point selected, a button gives it its beer. Otherwise it picks the beer that the next taps give. */
function Beers({ network, beerKeys, offered, proposal }: Values['handPlan']): JSX.Element {
  const m = useMessages();
  const { chooseBeer } = useActions();
  const point = useAppState(selectedPoint);
  const picked = useAppState((state) => state.view.pickedBeerKey);
  const keyOf = (beer: number): number => beerKeys[beer] ?? NONE;
  const propsFor = (beer: number, hotkey: number): ComponentProps<'button'> => {
    const name = beer === NONE ? m.trying.noBeer : beerLabel(m, network, beer);
    return {
      title: `${name} (${hotkey})`,
      'aria-label': point === NONE || beer === NONE ? name : m.trying.give(name),
      'aria-pressed':
        point === NONE ? keyOf(beer) === picked : beer !== NONE && beer === proposal.plan[point],
      onClick: () => chooseBeer(keyOf(beer)),
    };
  };
  return (
    <div className="try-beers" role="group" aria-label={m.trying.beers}>
      {Array.from(offered, (beer, index) => (
        <button key={keyOf(beer)} type="button" {...propsFor(beer, index + 1)}>
          <NamedBeer network={network} beer={beer} />
          <span className="hint figure">{m.plan.perLitre(m.amount(network.prices, beer))}</span>
        </button>
      ))}
      <button type="button" {...propsFor(NONE, 0)}>
        <Eraser aria-hidden size={18} />
      </button>
    </div>
  );
}

function describeNextMove(m: Messages, network: Network, point: number, pickedBeerKey?: number): string {
  if (point !== NONE) return m.trying.chooseFor(isolated(pointLabel(m, network, point)));
  if (pickedBeerKey === undefined) return m.trying.pickFirst;
  return pickedBeerKey === NONE ? m.trying.tapToClear : m.trying.tapNow;
}

/** One line: what to do next, or how good the finished plan is. */
function Standing({ network, standing, proposal }: Values['handPlan']): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { showHint } = page.actions;
  const point = useAppState(selectedPoint);
  const picked = useAppState((state) => state.view.pickedBeerKey);
  const isHeldBack = useAppState((state) => state.view.heldBack !== undefined);
  const isCurrent = useAppState((state) => current(state, 'handPlan') !== undefined);
  const isJudged = useAppState((state) => current(state, 'verdict') !== undefined);
  const isHinted = proposal.faded !== undefined && standing !== 'clashing';
  const words = m.trying;
  const nextMove = describeNextMove(m, network, point, picked);
  const sentence = isHinted ? words.hinted : standing === 'unfinished' ? nextMove : words.standings[standing];
  const kind = standing === 'unfinished' || isHinted ? undefined : standing;
  return (
    <div className="try-standing title-row">
      <p className="verdict" aria-live="polite" data-kind={isCurrent ? kind : undefined}>
        {isCurrent && !(isHeldBack && !kind) && sentence} {isHeldBack && words.heldBack}
      </p>
      {standing === 'optimal' && !page.isEmbedded && (
        <Button label={m.trying.copyPlan} onClick={() => copyLink(page)} />
      )}
      {standing === 'dearer' && !isHinted && (
        <Button
          icon={Lightbulb}
          label={words.hint}
          isUnavailable={!isJudged}
          onClick={keepingFocus(showHint)}
        />
      )}
    </div>
  );
}

function Solution(): JSX.Element {
  const m = useMessages();
  const { updateView } = useActions();
  const keepsPins = useAppState((state) => shownIn(state)?.optimum.keepsPins);
  const verdict = useAppState((state) => current(state, 'verdict')?.verdict);
  return (
    <>
      <div className="title-row">
        <p className="verdict" aria-live="polite" data-kind={verdict?.finding.kind}>
          {verdict ? describeVerdict(m, verdict) : m.trying[keepsPins ? 'isPinnedSolution' : 'isSolution']}
        </p>
        <Button
          look="quiet"
          label={m.trying.backToPlan}
          onClick={keepingFocus(() => updateView({ checkShows: 'answer' }))}
        />
      </div>
      <Faults />
    </>
  );
}
