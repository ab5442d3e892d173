import type { ReadOptions } from '../../formats/reading';
import { type Edit, canApply } from '../../network/edits';
import { NONE, isOneBasin } from '../../network/network';
import type { WorkspaceContext } from '../context';
import { type View, withSelection } from '../view/view';
import {
  type Draft,
  type DraftWithNetwork,
  draftOfText,
  hasCurrentNetwork,
  lastGood,
  revised,
  withInput,
  withoutInput,
} from './draft';
import { conversionToast, converted, withEdit } from './handEdits';
import { withHandPlanFollowed } from './handPlan';
import { stepBack, stepForward } from './history';
import { pointWithKey } from './keys';
import { withTreeStateFitted, withTreeStateMoved } from './treeState';
import { afterAmending, afterStep, afterTravel } from './steps';

/** Keystrokes this close together make one undo step. */
const TYPING_PAUSE_MS = 900;

export interface TextChange {
  readonly text: string;
  /** A cut or a drop counts as pasted. */
  readonly entry: 'typed' | 'pasted';
  /** Whether it replaced the whole previous text, which makes it another document. */
  readonly replacesAll: boolean;
}

export interface Editing {
  changeText(change: TextChange): void;
  changeReadOptions(options: ReadOptions): void;
  /** Sets the output that the checker judges. Undefined goes back to the answer that stands in the text. */
  changeAnswer(answer: string | undefined, entry: TextChange['entry']): void;
  /** Goes back from faulty text to the last good network, or else converts the text to the judge's. */
  dropInput(): void;
  edit(edit: Edit): void;
  undo(): void;
  redo(): void;
}

/** Hand edits are refused while the text is faulty or unread, since they would overwrite it. */
export function mayEdit(draft: Draft, edit: Edit): draft is DraftWithNetwork {
  return hasCurrentNetwork(draft) && canApply(draft.network, edit);
}

export function createEditing({ get, set, clock }: WorkspaceContext): Editing {
  const present = (): Draft => get().history.present;
  let typing: { place: 'text' | 'answer'; until: number; revision: symbol } | undefined;

  /** Commits a changed text or answer. Quick keystrokes in the same place amend one undo step. */
  function writeTyping(draft: Draft, place: 'text' | 'answer', entry: TextChange['entry']): void {
    const { id, revision } = present();
    const isInTime = typing?.place === place && typing.revision === revision && clock.now() < typing.until;
    const isSameStep = entry === 'typed' && isInTime && draft.id === id;
    const until = clock.now() + TYPING_PAUSE_MS;
    typing = entry === 'typed' ? { place, until, revision: draft.revision } : undefined;
    commit(draft, isSameStep ? afterAmending : afterStep);
  }

  /** If the user changes a table before a hand edit has been written into it, the user's text wins, with a toast. */
  function commit(draft: Draft, step = afterStep): void {
    const { id, input } = present();
    const losesEdits = draft.id === id && input?.edits !== undefined && !draft.input?.edits;
    set({ ...step(get(), draft), ...(losesEdits && { toast: { message: (m) => m.editLeftOut } }) });
  }

  return {
    changeText({ text, entry, replacesAll }) {
      const draft = replacesAll
        ? draftOfText({ text, entry, options: {} })
        : withInput(present(), { text, entry, options: present().input?.options ?? {} });
      writeTyping(draft, 'text', entry);
    },
    changeReadOptions(options) {
      const { input, title } = present();
      if (!input) return;
      const changed = { ...input, options: { ...input.options, ...options }, edits: undefined };
      // Another test case is another document, so it inherits no names, answer or view.
      const isOtherCase = changed.options.case !== input.options.case;
      if (isOtherCase) commit(draftOfText({ ...changed, entry: 'opened' }, title));
      else commit(withInput(present(), changed));
    },
    changeAnswer(answer, entry) {
      const isAnswerByHand = entry === 'typed' && Boolean(answer) && present().isAnswerByHand;
      if (answer !== present().givenAnswer)
        writeTyping(revised(present(), { givenAnswer: answer, isAnswerByHand }), 'answer', entry);
    },
    dropInput() {
      const good = lastGood(get().history);
      if (!good) return;
      // If the faulty text never was good, the user goes back to the document before it, with that one's own text.
      const keepsText = good !== present() && hasCurrentNetwork(good);
      const draft = keepsText ? good : withTextDropped(good);
      set({ ...afterStep(get(), draft), ...conversionToast(good, draft, 'onRequest') });
    },
    edit(edit) {
      const draft = present();
      if (!mayEdit(draft, edit)) return;
      const edited = withHandPlanFollowed(draft, withEdit(draft, edit));
      const state = { ...afterStep(get(), edited), ...conversionToast(draft, edited, 'byEdit') };
      set(withTreeStateFitted({ ...state, view: viewAfterEdit(state.view, draft, edited) }, get(), 'edit'));
    },
    undo() {
      if (get().history.past.length === 0) return;
      const state = afterTravel(get(), stepBack);
      set({ ...state, view: withTreeStateMoved(state.view, present(), 'after', 'before') });
    },
    redo() {
      const state = afterTravel(get(), stepForward);
      set({ ...state, view: withTreeStateMoved(state.view, get().history.future.at(-1), 'before', 'after') });
    },
  };
}

function withTextDropped(draft: DraftWithNetwork): Draft {
  if (draft.goodInput) return withInput(draft, draft.goodInput);
  return draft.otherFormat || !isOneBasin(draft.network) ? converted(draft) : withoutInput(draft);
}

/** A new point is selected, with its order's field open. From a deleted one the selection passes downstream. */
function viewAfterEdit(view: View, before: DraftWithNetwork, { keys, network }: DraftWithNetwork): View {
  if (keys.length > before.keys.length) {
    const field = { name: 'order', isAutomatic: true } as const;
    return { ...withSelection(view, keys[keys.length - 1]), isSelectionNew: true, field };
  }
  const selected = pointWithKey(before.keys, view.selectedKey);
  if (selected === NONE || pointWithKey(keys, view.selectedKey) !== NONE) return view;
  const mouthKey = keys[network.downstream.indexOf(NONE)];
  return withSelection(view, before.keys[before.network.downstream[selected]] ?? mouthKey);
}
