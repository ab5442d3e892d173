import { type Report, detailsBeside } from '../../formats/reading';
import type { Rewritten } from '../../formats/rewrite';
import { defaultPrices } from '../../network/defaultPrices';
import { type Edit, applyEdit } from '../../network/edits';
import { NO_ID } from '../../network/matching';
import { type Network, isOneBasin, sameAmounts } from '../../network/network';
import { newId } from '../ids';
import type { State } from '../state';
import {
  type Draft,
  type DraftWithNetwork,
  revised,
  takesDefaultPrices,
  withPriceList,
  withoutInput,
} from './draft';
import { keysAfter } from './keys';

// A hand edit changes the network at once, so that the total, the picture and the next edit never wait. The text then
// has to catch up, in a way that depends on its format:
//
// - Details that the text cannot hold, such as pins, stay in the network alone. Prices that it lacks go into its
//   options.
// - The judge's text is written afresh from the network, when the editor asks for it.
// - A table queues the edit in `input.edits`, until a worker has changed its cells.
// - Any other text is converted. The draft then gets a new autosave, so that the original's is not overwritten.

const PRICE_EDITS: Edit['kind'][] = ['setPrice', 'addBeer', 'removeBeer'];
const PIN_EDITS: Edit['kind'][] = ['pin', 'clearPins', 'nameBeer'];

export function withEdit(draft: DraftWithNetwork, edit: Edit): DraftWithNetwork {
  const { input, report, ids, network: before } = draft;
  const { network, origins, beerOrigins } = applyEdit(before, edit);
  const edited: DraftWithNetwork = {
    ...revised(draft, keysAfter(draft, origins, beerOrigins)),
    network,
    ids: ids && origins ? new Float64Array(origins).map((origin) => ids[origin] ?? NO_ID) : ids,
    mouthKey: network.downstream === before.downstream ? draft.mouthKey : undefined,
    isEdited: true,
  };
  if (input && report && isBesideText(edit, report, network)) return edited;
  if (!input || !report || !draft.otherFormat) return asJudgeText(edited, draft);

  if (report.lacksPrices && PRICE_EDITS.includes(edit.kind)) return withPriceList(edited);
  if (report.format !== 'table' || report.table?.rowsAre !== 'points') return converted(edited);
  const waiting = { ...edited, input: { ...input, edits: [...(input.edits ?? []), edit] } };
  // How many default prices a text gets depends on the river's shape. Editing the shape must not change the beers.
  const mayLosePrices = takesDefaultPrices(input, report) && network.downstream !== before.downstream;
  return mayLosePrices && !sameAmounts(network.prices, defaultPrices(network.downstream))
    ? withPriceList(waiting)
    : waiting;
}

/** Whether the edit changes only details that this text does not hold, so that the text can stay as it is. */
function isBesideText({ kind }: Edit, report: Report, network: Network): boolean {
  const details = detailsBeside(report);
  if (kind === 'namePoint') return details.includes('labels');
  if (kind === 'makeMouth') return details.includes('mouth') && isOneBasin(network);
  return PIN_EDITS.includes(kind) && details.includes('pins');
}

function asJudgeText(edited: DraftWithNetwork, before: DraftWithNetwork): DraftWithNetwork {
  const template = before.input ? { input: before.input, network: before.network } : before.template;
  const keepsSegments = edited.network.downstream === template?.network.downstream;
  // Unlike `withoutInput`, this keeps `answerInText`, since the template still holds that answer.
  return keepsSegments
    ? { ...edited, input: undefined, report: undefined, template }
    : { ...withoutInput(edited), template: undefined };
}

/** Drops a text of another format. The judge's text replaces it, or a new table if there are several basins. */
export function converted(draft: DraftWithNetwork): DraftWithNetwork {
  return { ...withoutInput(draft), saveId: newId(), awaitsTable: !isOneBasin(draft.network) };
}

/** The toast to show if the change from `before` to `after` converted the document's text. */
export function conversionToast(
  before: Draft,
  after: Draft,
  cause: 'byEdit' | 'onRequest',
): Pick<State, 'toast'> | undefined {
  if (after.saveId === before.saveId) return undefined;
  return { toast: { message: (m) => m.converted[after.awaitsTable ? 'toTable' : cause] } };
}

/** The draft once a worker has written its table, or has found that it cannot. */
export function withRewritten(draft: DraftWithNetwork, rewritten: Rewritten | undefined): Draft {
  if (!rewritten) return draft.input ? converted(draft) : { ...draft, awaitsTable: false };
  const { text, options, report, ids, names } = rewritten;
  return revised(draft, {
    input: { entry: 'opened', ...draft.input, text, options, edits: undefined },
    otherFormat: 'table',
    awaitsTable: false,
    network: names ? { ...draft.network, ...names } : draft.network,
    report,
    ids,
  });
}
