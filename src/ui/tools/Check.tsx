import { type JSX, useMemo, useState } from 'react';
import { decodeText } from '../../formats/decode';
import { attempt } from '../../formats/problems';
import { describeProblem, describeVerdict } from '../../messages/messages';
import { MAX_BYTES } from '../../network/limits';
import { pinCount, puzzleOf } from '../../network/network';
import type { Result } from '../../state/result';
import { seekKey } from '../../state/selecting';
import { type Lens, presentDraft, store } from '../../state/store';
import { Button } from '../common/Button';
import { FileButton } from '../common/FileButton';
import { Segmented } from '../common/Segmented';
import { useLens, useMessages, useSideJob } from '../hooks';

/** A text area freezes on much more than this, so a longer output is held outside it. */
const LONGEST_SHOWN = 20_000;

export function Check({ result }: { result: Result }): JSX.Element {
  const m = useMessages();
  const [output, setOutput] = useState(() => presentDraft().report?.answer ?? '');
  const [shown, setShown] = useState<'answer' | 'optimum'>('answer');
  const request = useMemo(
    () =>
      output.trim() ? { input: { puzzle: puzzleOf(result.network), output }, context: result } : undefined,
    [result, output],
  );
  const answer = useSideJob('check', request);
  const { value: verdict, problem } = answer?.output ?? {};
  const lens = useMemo((): Lens | undefined => {
    if (!answer || !verdict) return undefined;
    const { marked, finding } = verdict;
    const bill = verdict[shown];
    const common: Lens = {
      result: answer.context,
      bill,
      plan: bill.plan,
      caption: (messages) => messages.check[shown],
    };
    if (finding.kind === 'clash')
      return shown === 'answer' ? { ...common, faulty: marked, faultySegments: marked } : common;
    return shown === 'answer' ? { ...common, faulty: marked } : { ...common, changed: marked };
  }, [answer, verdict, shown]);
  useLens('toolLens', lens);

  const readFile = async (file: File): Promise<void> => {
    const bytes = file.size > MAX_BYTES ? undefined : new Uint8Array(await file.arrayBuffer());
    const decoded = bytes && attempt(() => decodeText(bytes));
    if (decoded?.value) setOutput(decoded.value.text);
    else store.setState({ refusal: decoded?.problem ?? { kind: 'tooBig' } });
  };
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
          onChange={({ target }) => setOutput(target.value)}
          onPaste={(event) => {
            const pasted = event.clipboardData.getData('text/plain');
            if (pasted.length <= LONGEST_SHOWN) return;
            event.preventDefault();
            setOutput(pasted);
          }}
        />
        <FileButton label={m.check.openFile} onFile={readFile} />
      </div>
      <div>
        <p
          className="verdict"
          aria-live="polite"
          data-kind={verdict?.finding.kind ?? (problem && 'malformed')}
        >
          {verdict
            ? describeVerdict(m, verdict)
            : problem
              ? m.verdicts.malformed(describeProblem(m, problem))
              : m.check.intro}
        </p>
        {verdict && answer && (
          <div className="button-row">
            <Segmented
              label={m.check.show}
              choices={{ answer: m.check.answer, optimum: m.check.optimum }}
              value={shown}
              onChange={setShown}
            />
            {verdict.marked.length > 0 && (
              <Button
                label={m.check.goToFirst}
                onClick={() => seekKey(answer.context.keys[verdict.marked[0]])}
              />
            )}
          </div>
        )}
        {verdict && pinCount(result.network) > 0 && <p className="hint">{m.verdicts.pinsIgnored}</p>}
      </div>
    </div>
  );
}
