import type { JSX } from 'react';
import { describeProblem, describeVerdict } from '../../messages/messages';
import { pinCount } from '../../network/network';
import { answerOf } from '../../state/document/draft';
import { current, latest } from '../../state/state';
import { Button } from '../common/Button';
import { Hindrance } from '../common/Derived';
import { FileButton } from '../common/FileButton';
import { Segmented } from '../common/Segmented';
import { useActions, useAppState, useDraft, useMessages } from '../page';

/** A text area freezes on much more than this, so a longer output is held outside it. */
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
      </div>
      <Judgement />
    </div>
  );
}

/** A verdict that is out of date is never shown, however briefly. Only its buttons stay, so that nothing jumps. */
function Judgement(): JSX.Element {
  const m = useMessages();
  const { look, seek } = useActions();
  const checked = useAppState((state) => current(state, 'verdict'));
  const lastVerdict = useAppState((state) => latest(state, 'verdict')?.judged.value);
  const hasAnswer = useAppState((state) => state.derived.verdict !== undefined);
  const shown = useAppState((state) => state.view.checkShows);
  const { value: verdict, problem } = checked?.judged ?? {};
  return (
    <div>
      <p className="verdict" aria-live="polite" data-kind={verdict?.finding.kind ?? (problem && 'malformed')}>
        {verdict && describeVerdict(m, verdict)}
        {problem && m.verdicts.malformed(describeProblem(m, problem))}
        {!checked && (hasAnswer ? m.check.waiting : m.check.intro)}
      </p>
      {hasAnswer && <Hindrance name="verdict" />}
      {lastVerdict && (
        <div className="button-row">
          <Segmented
            label={m.check.show}
            choices={{ answer: m.check.answer, optimum: m.check.optimum }}
            value={shown}
            onChange={(checkShows) => look({ checkShows })}
          />
          {lastVerdict.marked.length > 0 && (
            <Button
              label={m.check.goToFirst}
              isUnavailable={!verdict}
              onClick={() => checked && verdict && seek(checked.result, verdict.marked[0])}
            />
          )}
        </div>
      )}
      {checked && verdict && pinCount(checked.result.network) > 0 && (
        <p className="hint">{m.verdicts.pinsIgnored}</p>
      )}
    </div>
  );
}
