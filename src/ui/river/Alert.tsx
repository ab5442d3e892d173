import { CircleAlert, X } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import { sampleOf } from '../../formats/problems';
import { describeProblem, pointLabel } from '../../messages/messages';
import { lastGood } from '../../state/document/draft';
import { latest } from '../../state/state';
import { Button } from '../common/Button';
import { useAppState, useDraft, useMessages, usePage } from '../page';

/** What is wrong with the link, the file, the text or the pins: the first of these. */
export function Alert(): JSX.Element | null {
  const m = useMessages();
  const { actions, panels } = usePage();
  const { dismiss, dropInput, edit, look, openExample } = actions;
  const refusal = useAppState((state) => state.refusal);
  const problem = useDraft((draft) => draft.problem);
  const hasNetwork = useAppState((state) => lastGood(state.history) !== undefined);
  const result = useAppState((state) => latest(state, 'result'));
  const showFault = (): void => {
    look({ tool: undefined });
    panels.setState({ sheet: 'input', inputTab: 'text', faultRequest: {} });
  };

  if (refusal) {
    return (
      <Card
        sentence={describeProblem(m, refusal)}
        onDismiss={hasNetwork ? () => dismiss('refusal') : undefined}
      >
        {hasNetwork ? (
          <span className="hint">{m.alert.nothingOpened}</span>
        ) : (
          <Button label={m.alert.showExample} onClick={() => openExample('bavaria')} />
        )}
      </Card>
    );
  }
  if (problem) {
    return (
      <Card sentence={describeProblem(m, problem)}>
        {problem.place && <Button label={m.alert.showInText} onClick={showFault} />}
        {hasNetwork && <Button label={m.alert.backToGood} onClick={dropInput} />}
      </Card>
    );
  }
  if (!result?.solution.conflict) return null;
  const names = result.solution.conflict.map((point) => pointLabel(m, result.network, point));
  return (
    <Card sentence={`${m.pinConflict(sampleOf(names))} ${m.alert.pinsIgnored}`}>
      <Button label={m.plan.clearPins} onClick={() => edit({ kind: 'clearPins' })} />
    </Card>
  );
}

function Card({
  sentence,
  onDismiss,
  children,
}: {
  sentence: string;
  onDismiss?: () => void;
  children: ReactNode;
}): JSX.Element {
  const m = useMessages();
  return (
    <div className="alert">
      <CircleAlert aria-hidden size={18} />
      <div>
        <p role="alert">{sentence}</p>
        <div className="button-row">{children}</div>
      </div>
      {onDismiss && <Button look="icon" icon={X} label={m.dismiss} onClick={onDismiss} />}
    </div>
  );
}
