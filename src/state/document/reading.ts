import type { Notice } from '../../formats/problems';
import type { Reading } from '../../formats/reading';
import { inheritDetails, retypedBeers, samePuzzle } from '../../network/inherit';
import { type Network, pinCount, pointCount } from '../../network/network';
import { resized } from '../../network/renumbering';
import { type Draft, type DraftWithNetwork, hasNetwork, withFirstNetwork } from './draft';
import { keysAfter } from './keys';

/** The draft once its text has been read. `onScreen` is the network that was drawn until then. */
export function withReading(draft: Draft, reading: Reading, onScreen?: Network): Draft {
  const { network, problem, ...report } = reading;
  const read: Draft = { ...draft, report, problem, isUnread: false };
  if (!network) return read;
  const settled = hasNetwork(read) ? withRetyped(read, network) : withFirst(read, network, onScreen);
  return withAnswerInText(withoutStoredText(settled));
}

/** A network pasted back over itself keeps its labels. It loses its pins, which would change the text's total. */
function withFirst(draft: Draft, network: Network, onScreen: Network | undefined): Draft {
  const isPastedJudgeText = draft.input?.origin === 'pasted' && draft.report?.format === 'judge';
  if (!isPastedJudgeText || !onScreen || !samePuzzle(network, onScreen))
    return withFirstNetwork(draft, network);
  const { pointNames, beerNames, coordinates } = onScreen;
  const labelled = withFirstNetwork(draft, { ...network, pointNames, beerNames, coordinates });
  return pinCount(onScreen) > 0 ? withNotice(labelled, { kind: 'pinsLeftBehind' }) : labelled;
}

function withNotice(draft: Draft, notice: Notice): Draft {
  return {
    ...draft,
    report: draft.report && { ...draft.report, notices: [...draft.report.notices, notice] },
  };
}

/** Points go by their numbers, and keep what the judge's text cannot hold. */
function withRetyped(draft: DraftWithNetwork, typed: Network): Draft {
  const network = draft.report?.format === 'judge' ? inheritDetails(typed, draft.network) : typed;
  const [before, after] = [pointCount(draft.network), pointCount(network)];
  return {
    ...draft,
    network,
    keys: before === after ? draft.keys : keysAfter(draft.keys, resized(before, after)),
    beerKeys: keysAfter(draft.beerKeys, retypedBeers(network, draft.network)),
  };
}

/** Nobody wants to look at a link or a saved file as text, unless they are typing it. */
function withoutStoredText(draft: Draft): Draft {
  const isStored = draft.report?.isStored || draft.report?.format === 'link';
  return isStored && draft.input?.origin !== 'typed' ? { ...draft, input: undefined } : draft;
}

/** Of the answer in the text and the one given to the checker, the one changed last counts. */
function withAnswerInText(draft: Draft): Draft {
  const answerInText = draft.report?.answer;
  const isRewritten =
    draft.input?.origin !== 'opened' && answerInText !== undefined && answerInText !== draft.answerInText;
  return { ...draft, answerInText, givenAnswer: isRewritten ? undefined : draft.givenAnswer };
}
