import { type JSX, useEffect } from 'react';
import { describeCause, describeFault, describeProblem, describeVerdict } from '../../messages/messages';
import { pinCount } from '../../network/network';
import { faultCount } from '../../solver/faults';
import { furtherCauses } from '../../solver/verdict';
import { answerOf } from '../../state/document/draft';
import { current, latest } from '../../state/state';
import { FileButton } from '../common/FileButton';
import { Segmented } from '../common/Segmented';
import { Stepper } from '../common/Stepper';
import { useActions, useAppState, useDraft, useMessages } from '../page';
import { StalledNotice } from './Derived';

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
  const { verdict, problem } = checked ?? {};
  return (
    <div>
      <p className="verdict" aria-live="polite" data-kind={verdict?.finding.kind ?? (problem && 'malformed')}>
        {verdict && describeVerdict(m, verdict)}
        {problem && m.verdicts.malformed(describeProblem(m, problem))}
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

export function Faults(): JSX.Element | undefined {
  const m = useMessages();
  const faults = useAppState((state) => latest(state, 'verdict')?.verdict?.faults);
  const count = faults ? faultCount(faults) : 0;
  const { uncover, stepTool } = useActions();
  const fault = useAppState((state) => current(state, 'fault')?.fault);
  const network = useAppState((state) => current(state, 'verdict')?.network);
  // While the next verdict is on its way, the river still shows the last fault, so its number stays too.
  const index = useAppState((state) => latest(state, 'fault')?.index ?? 0);
  useEffect(() => fault && uncover(fault.points), [uncover, fault]);
  if (count === 0) return undefined;
  return (
    <div className="fault-card">
      <Stepper
        position={m.faults.position(index + 1, count)}
        previous={m.faults.previous}
        next={m.faults.next}
        isUnavailable={!fault}
        onStep={stepTool}
      />
      <p aria-live="polite">{fault && network && describeFault(m, network, fault)}</p>
    </div>
  );
}
