import { CircleAlert, X } from 'lucide-react';
import { type JSX, type ReactNode, useState } from 'react';
import { excerpt, isWarning, sampleOf } from '../../formats/problems';
import { describeNotice, describeProblem, pointLabel } from '../../messages/messages';
import { lastGood } from '../../state/document/draft';
import { shownIn } from '../../state/shown/showing';
import { Button } from '../common/Button';
import { isLocked, useActions, useAppState, useDraft, useMessages, usePage } from '../page';

/** Shows the first that there is of: a refused link or file, a fault in the text, conflicting pins, a warning. */
export function Alert(): JSX.Element | null {
  const m = useMessages();
  const { actions, panels, preferences } = usePage();
  const { dismiss, dropInput, edit, openExample } = actions;
  const refusal = useAppState((state) => state.refusal);
  const documentId = useDraft((draft) => draft.id);
  const problem = useDraft((draft) => draft.problem);
  const hasNetwork = useAppState((state) => lastGood(state.history) !== undefined);
  const shown = useAppState(shownIn);
  const showFault = (): void => {
    preferences.changeSide('input', { isHidden: false });
    panels.setState({ sheet: 'input', inputTab: 'text', faultRequest: {} });
  };

  if (refusal) {
    const onDismiss = hasNetwork ? () => dismiss('refusal') : undefined;
    return (
      <Card sentence={describeProblem(m, refusal)} onDismiss={onDismiss}>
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
  if (!shown?.optimum.conflict) return <Warning key={documentId} />;
  const names = shown.optimum.conflict.map((point) => pointLabel(m, shown.network, point));
  return (
    <Card sentence={`${m.pinConflict(sampleOf(names))} ${m.alert.pinsIgnored}`}>
      <Button label={m.plan.clearPins} onClick={() => edit({ kind: 'clearPins' })} />
    </Card>
  );
}

/** The input was read, but probably not as it was meant. Once dismissed, it is still among the notices. */
function Warning(): JSX.Element | null {
  const m = useMessages();
  const { changeReadOptions } = useActions();
  const { report, input } = useDraft((draft) => draft);
  const [dismissed, setDismissed] = useState<string[]>([]);
  const warning = report?.notices.find(
    (notice) => isWarning(notice) && !dismissed.includes(describeNotice(m, notice)),
  );
  if (!warning) return null;
  const sentence = describeNotice(m, warning);
  const { written, meant } = warning.kind === 'likelyTypo' ? warning : {};
  const correct = (typo: [string, string]): void =>
    changeReadOptions({ corrections: [...(input?.options.corrections ?? []), typo] });
  return (
    <Card isWarning sentence={sentence} onDismiss={() => setDismissed([...dismissed, sentence])}>
      {written && meant && (
        <Button label={m.alert.acceptCorrection(excerpt(meant))} onClick={() => correct([written, meant])} />
      )}
    </Card>
  );
}

interface CardProps {
  isWarning?: boolean;
  sentence: string;
  onDismiss?: () => void;
  children: ReactNode;
}

function Card({ isWarning: isOnlyWarning, sentence, onDismiss, children }: CardProps): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const mayEdit = useAppState(() => !isLocked(page));
  return (
    <div className={isOnlyWarning ? 'alert warning' : 'alert'}>
      <CircleAlert aria-hidden size={18} />
      <div>
        <p role="alert">{sentence}</p>
        {mayEdit && <div className="button-row">{children}</div>}
      </div>
      {onDismiss && <Button look="icon" icon={X} label={m.dismiss} onClick={onDismiss} />}
    </div>
  );
}
