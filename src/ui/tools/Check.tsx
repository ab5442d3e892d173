import type { JSX } from 'react';
import { describeCause, describeProblem, describeVerdict } from '../../messages/messages';
import { pinCount } from '../../network/network';
import { furtherCauses } from '../../solver/verdict';
import { answerOf } from '../../state/document/draft';
import { NO_BEER, handAnswerOf } from '../../state/document/handPlan';
import { current, latest } from '../../state/state';
import { FileButton } from '../common/FileButton';
import { Segmented } from '../common/Segmented';
import { useActions, useAppState, useDraft, useMessages } from '../page';
import { StalledNotice } from './Derived';
import { Faults } from './Faults';

/** A text area freezes on much more than this, so a longer output is kept in the draft but not shown. */
const LONGEST_SHOWN = 20_000;

export function Check(): JSX.Element {
  const m = useMessages();
  const { changeAnswer, openAnswer } = useActions();
  const output = useDraft(answerOf);
  const isLong = output.length > LONGEST_SHOWN;
  return (
    <div className="check">
      <div>
        <textarea
          rows={3}
          spellCheck={false}
          aria-label={m.check.output}
          placeholder={isLong ? m.check.longOutput(output.length) : m.check.placeholder}
          value={isLong ? '' : output}
          onChange={({ target }) => changeAnswer(target.value, 'typed')}
          onPaste={(event) => {
            const pasted = event.clipboardData.getData('text/plain');
            if (pasted.length <= LONGEST_SHOWN) return;
            event.preventDefault();
            changeAnswer(pasted, 'pasted');
          }}
        />
        <FileButton label={m.check.openFile} onFile={openAnswer} />
        <PlanSwitch />
      </div>
      <Judgement />
    </div>
  );
}

export function PlanSwitch(): JSX.Element | undefined {
  const m = useMessages();
  const { updateView } = useActions();
  const hasVerdict = useAppState((state) => latest(state, 'verdict')?.verdict !== undefined);
  const shown = useAppState((state) => state.view.checkShows);
  if (!hasVerdict) return undefined;
  return (
    <Segmented
      label={m.check.show}
      choices={{ answer: m.check.answer, optimum: m.check.optimum }}
      value={shown}
      onChange={(checkShows) => updateView({ checkShows })}
    />
  );
}

export function Clues(): JSX.Element | undefined {
  const m = useMessages();
  const checked = useAppState((state) => current(state, 'verdict'));
  const causes = checked ? furtherCauses(checked) : [];
  if (causes.length === 0) return undefined;
  return (
    <p className="cause small">
      <strong>{m.verdicts.clue}:</strong> {causes.map((cause) => describeCause(m, cause)).join(' ')}
    </p>
  );
}

/** A verdict that is out of date is never shown, however briefly. Only its buttons stay, so that nothing jumps. */
function Judgement(): JSX.Element {
  const m = useMessages();
  const checked = useAppState((state) => current(state, 'verdict'));
  const hasAnswer = useAppState((state) => /\S/.test(answerOf(state.history.present)));
  const isUnfinished = useDraft((draft) => handAnswerOf(draft).includes(NO_BEER));
  const { verdict, problem } = checked ?? {};
  return (
    <div>
      <p className="verdict" aria-live="polite" data-kind={verdict?.finding.kind ?? (problem && 'malformed')}>
        {verdict && describeVerdict(m, verdict)}
        {problem && (isUnfinished ? m.trying.unfinished : m.verdicts.malformed(describeProblem(m, problem)))}
        {!checked && (hasAnswer ? m.check.waiting : m.check.intro)}
      </p>
      {hasAnswer && <StalledNotice name="verdict" />}
      <Faults />
      <Clues />
      {checked && verdict && pinCount(checked.network) > 0 && (
        <p className="hint">{m.verdicts.pinsIgnored}</p>
      )}
    </div>
  );
}
