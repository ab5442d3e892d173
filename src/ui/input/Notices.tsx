import { type JSX, useMemo } from 'react';
import type { Notice } from '../../formats/problems';
import { describeNotice } from '../../messages/messages';
import { isBavaria } from '../../network/bavaria';
import { type Network, NONE, isOneBasin, pinCount } from '../../network/network';
import { largestBasin, mouthsOf } from '../../network/topology';
import { hasCurrentNetwork } from '../../state/document/draft';
import { selectedPoint } from '../../state/state';
import { Button } from '../common/Button';
import { useActions, useAppState, useDraft, useMessages, usePanels } from '../page';

/** Whether the notice merely confirms what the text or the choices above it say. Those are shown only on request. */
function isRoutine(notice: Notice): boolean {
  if (notice.kind === 'columns') return notice.hasHeader && !notice.isByValues;
  return notice.kind === 'readAs' || notice.kind === 'sheet';
}

/** What the reader assumed, and what the text cannot hold. */
export function Notices(): JSX.Element {
  const m = useMessages();
  const { changeAnswer, updateView } = useActions();
  const draft = useDraft((present) => present);
  const showsReading = usePanels((panels) => panels.showsReading);
  const { network, report, input } = draft;
  const notices = [...(input?.guessed?.notices ?? []), ...(report?.notices ?? [])].filter(
    (notice) => showsReading || !isRoutine(notice),
  );
  const checkAnswerInText = (): void => {
    changeAnswer(undefined, 'pasted');
    updateView({ tool: 'check' });
  };
  const hasPins = useMemo(() => network !== undefined && pinCount(network) > 0, [network]);
  const isCutByTypo = notices.some((notice) => notice.kind === 'likelyTypo' && notice.meant);
  const sentences = new Set(notices.map((notice) => describeNotice(m, notice)));
  if (network && isBavaria(network)) sentences.add(m.input.madeUp);
  if (hasPins) sentences.add(m.input.pinsNotInText);
  return (
    <div className="notices stack" tabIndex={sentences.size > 0 ? 0 : undefined}>
      {hasCurrentNetwork(draft) && !isCutByTypo && !isOneBasin(draft.network) && (
        <Basins network={draft.network} />
      )}
      <ul aria-live="polite" aria-label={m.input.notices}>
        {[...sentences].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      {draft.answerInText && !draft.problem && (
        <Button label={m.input.checkAnswer} onClick={checkAnswerInText} />
      )}
      {(showsReading || draft.problem) && (report?.format ?? 'judge') === 'judge' && (
        <p className="hint">{m.input.formatHint}</p>
      )}
    </div>
  );
}

function Basins({ network: { downstream } }: { network: Network }): JSX.Element {
  const m = useMessages();
  const { edit } = useActions();
  const selected = useAppState(selectedPoint);
  const keep = (): void =>
    edit({ kind: 'keepBasin', point: selected === NONE ? largestBasin(downstream) : selected });
  return (
    <div className="callout stack">
      <p>{m.input.severalBasins(mouthsOf(downstream).length)}</p>
      <Button
        label={selected === NONE ? m.input.keepLargestBasin : m.input.keepSelectedBasin}
        onClick={keep}
      />
    </div>
  );
}
