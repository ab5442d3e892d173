import type { JSX, PropsWithChildren, ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Finding, RunReport } from '../../formats/watching';
import { watch as cs } from '../../messages/cs/watch';
import { watch as en } from '../../messages/en/watch';
import { type Messages, describeProblem, describeVerdict } from '../../messages/messages';
import type { Values } from '../../state/derived/values';
import { hasCurrentNetwork } from '../../state/document/draft';
import { current } from '../../state/state';
import type { WatchState, Watching } from '../../state/watching';
import { Button } from '../common/Button';
import { Late } from '../common/Late';
import { useAppState, useDraft, useMessages, useWordsFrom } from '../page';

export const WORDS = { en, cs };
type Words = typeof en;

const SHOWN_OUTPUT = 2000;

/** The checker's drawer under `bierfluss watch`. Once the command has ended, it takes pasted answers again. */
export function ProgramPanel({ watching }: { watching: Watching }): JSX.Element {
  const words = useWordsFrom(WORDS);
  const state = useStore(watching.store);
  if (state.hasEnded) {
    return (
      <>
        <p role="status" aria-label={words.label}>
          {words.ended}
        </p>
        <Late part="Check" />
      </>
    );
  }
  return (
    <div className="check program">
      <div>
        <Search {...state} onFind={watching.findFailure} />
        <Late part="PlanSwitch" />
      </div>
      <Outcome {...state} />
    </div>
  );
}

function Search({ status, offer, onFind }: WatchState & { onFind(): void }): JSX.Element {
  const [m, words] = [useMessages(), useWordsFrom(WORDS)];
  const search = status?.search;
  return (
    <>
      <Button label={words.find} isUnavailable={status?.build.stage !== 'ready'} onClick={onFind} />
      {search && 'runs' in search && (
        <p className="hint" aria-live={search.stage === 'passed' ? 'polite' : 'off'}>
          {words.search[search.stage](m.number(search.runs), m.number(search.points))}
        </p>
      )}
      {offer && (
        <p className="button-row small" aria-live="polite">
          {words.offer(m.number(offer.points))}
          <Button look="primary" label={words.showOffer} onClick={onFind} />
        </p>
      )}
    </>
  );
}

/** The verdict on the network that the page holds, with what helps to find its cause. */
function Outcome({ status, run, offer }: WatchState): JSX.Element {
  const [m, words] = [useMessages(), useWordsFrom(WORDS)];
  const network = useDraft((draft) => (hasCurrentNetwork(draft) ? draft.network : undefined));
  const isFaulty = useDraft((draft) => draft.problem !== undefined);
  const checked = useAppState((state) => current(state, 'verdict'));
  if (!status) return <Verdict text={words.starting} />;
  const { name, build, buildId } = status;
  if ('errors' in build) {
    return (
      <Verdict kind="malformed" text={words[build.stage](name)}>
        {build.finding && <FindingNote {...build.finding} />}
        <Stream title={words.streams.build} text={build.errors} isOpen={!build.finding} />
      </Verdict>
    );
  }
  if (isFaulty) return <Verdict text={m.parts.waitsForText} />;
  const { report, findings, rewritten = '' } = run ?? {};
  const isForThisNetwork = run !== undefined && run.network === network;
  if (isForThisNetwork && !report && build.stage === 'ready') return <Verdict text={words.notRun} />;
  const activity = words[build.stage === 'compiling' ? 'compiling' : 'running'](name);
  if (report && report.buildId !== buildId) return <Verdict text={`${activity} ${words.outOfDate}`} />;
  const sentence = isForThisNetwork && report && describeRun(m, words, report, checked);
  if (!sentence) return <Verdict text={activity} />;
  // Green would say that the program is right.
  const failsElsewhere = offer !== undefined || status.search.stage === 'shrinking';
  const [input, output] = [rewritten, report.output].map((text) => text.slice(0, SHOWN_OUTPUT));
  return (
    <Verdict kind={report.isRight ? (failsElsewhere ? undefined : 'optimal') : 'malformed'} text={sentence}>
      {findings?.map((finding, index) => (
        <FindingNote key={index} {...finding} />
      ))}
      {!findings?.length && report.finding && <FindingNote {...report.finding} />}
      <Late part="Faults" />
      {!findings?.length && <Late part="Clues" />}
      {!report.isRight && !findings && <p className="hint">{words.diagnosing}</p>}
      <Stream title={words.streams.input} text={input} isOpen={false} />
      <Stream title={words.streams.errors} text={report.errors} isOpen={report.ending !== 'answered'} />
      <Stream title={words.streams.output} text={output} isOpen={report.ending === 'wrongTotal'} />
    </Verdict>
  );
}

/** Undefined until the checker has judged the output. */
function describeRun(
  m: Messages,
  words: Words,
  report: RunReport,
  checked: Values['verdict'] | undefined,
): string | undefined {
  const { ending, signal, status, limit, output } = report;
  if (ending === 'crashed')
    return words.crashed(signal ? words.signal(signal) : words.exitStatus(String(status)));
  if (ending === 'timedOut') return words.timedOut(m.number(limit));
  if (ending !== 'answered') return words[ending];
  const problem = /\S/.test(output) ? checked?.problem : ({ kind: 'answerEmpty' } as const);
  if (problem) return m.verdicts.malformed(describeProblem(m, problem));
  return checked?.verdict && describeVerdict(m, checked.verdict);
}

function Verdict({ kind, text, children }: PropsWithChildren<{ kind?: string; text: string }>): JSX.Element {
  return (
    <div>
      <p className="verdict" role="status" aria-label={useWordsFrom(WORDS).label} data-kind={kind}>
        {text}
      </p>
      {children}
    </div>
  );
}

function FindingNote({ sentence, place }: Finding): JSX.Element {
  return (
    <div className="small" lang="en">
      <p>
        {place && <strong>{`${place.file}:${place.line}: `}</strong>}
        {sentence}
      </p>
      {place && <pre className="output">{place.code}</pre>}
    </div>
  );
}

/** What the program or the compiler was given, or wrote. */
function Stream({ title, text, isOpen }: { title: string; text: string; isOpen: boolean }): ReactNode {
  if (!/\S/.test(text)) return undefined;
  return (
    <details className="small" open={isOpen}>
      <summary>{title}</summary>
      <pre className="output">{text}</pre>
    </details>
  );
}
