import { type Reading, isStored } from '../../formats/reading';
import { samePuzzle } from '../../network/inherit';
import { type Network, pinCount } from '../../network/network';
import { type Draft, hasNetwork, withFirstNetwork, withNotice } from './draft';
import { withHandPlanFollowed } from './handPlan';
import { withRetyped } from './retyping';

/** The draft once its text has been read. `onScreen` is the network that was drawn until then. */
export function withReading(draft: Draft, reading: Reading, onScreen?: Network): Draft {
  const { network, ids, problem, ...report } = reading;
  const read: Draft = { ...draft, report, problem, isUnread: false };
  if (!network) return read;
  const settled = hasNetwork(read)
    ? withRetyped(read, network, ids, report)
    : withFirst({ ...read, ids }, network, onScreen);
  const otherFormat = report.format === 'judge' ? undefined : report.format;
  return withHandPlanFollowed(
    draft,
    withAnswerInText(withoutStoredText({ ...settled, otherFormat, goodInput: undefined })),
  );
}

/**
 * If the drawn puzzle is pasted again as the judge's text, it keeps its names and coordinates. It loses its pins,
 * which would make the total differ from that text's.
 */
function withFirst(draft: Draft, network: Network, onScreen: Network | undefined): Draft {
  const isPastedJudgeText = draft.input?.entry === 'pasted' && draft.report?.format === 'judge';
  if (!isPastedJudgeText || !onScreen || !samePuzzle(network, onScreen))
    return withFirstNetwork(draft, network);
  const { pointNames, beerNames, coordinates } = onScreen;
  const labelled = withFirstNetwork(draft, { ...network, pointNames, beerNames, coordinates });
  return pinCount(onScreen) > 0 ? withNotice(labelled, { kind: 'pinsLeftBehind' }) : labelled;
}

/** A pasted or opened link or saved file is shown as the judge's text. One that is being typed stays as it is. */
function withoutStoredText(draft: Draft): Draft {
  return isStored(draft.report) && draft.input?.entry !== 'typed'
    ? { ...draft, input: undefined, otherFormat: undefined }
    : draft;
}

/** An answer in the text that has just changed replaces the one that was given to the checker. */
function withAnswerInText(draft: Draft): Draft {
  const answerInText = draft.report?.answer;
  const isRewritten =
    draft.input?.entry !== 'opened' && answerInText !== undefined && answerInText !== draft.answerInText;
  return { ...draft, answerInText, ...(isRewritten && { givenAnswer: undefined, isAnswerByHand: false }) };
}
