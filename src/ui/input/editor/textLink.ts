import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { shallow } from 'zustand/vanilla/shallow';
import { type Stretch, type TextMap, stretchesOf, subjectAt } from '../../../formats/textMap';
import { NONE } from '../../../network/network';
import { type Draft, hasCurrentNetwork } from '../../../state/document/draft';
import { selectedPoint } from '../../../state/state';
import type { Page } from '../../page';
import { partMarks, selectionMarks, setParts, setSelectionMarks } from './textMarks';

const MOST_MARKS = 2000;
const COLUMNS_IN_SIGHT = 20;
/** Room for the caption, which lies over the editor's foot. */
const CAPTION_HEIGHT = 36;

/** Which of the selected point's places in the text is in sight. */
export interface Whereabouts {
  readonly at: number;
  readonly count: number;
  readonly isCutShort: boolean;
}

/** Ties the text to the river: marks the selected point in the text, and tells the page what the cursor is on. */
export class TextLink {
  /** What the map is for. The map itself comes later, from a worker. */
  private wanted?: { text: string; options: unknown };
  private map?: TextMap;
  private request?: AbortController;
  /** The draft that the editor's text stands for just now, if any. */
  private draft?: Draft;
  private marked = NONE;
  private stretches: Stretch[] = [];
  private at = 0;
  private hasMarks = false;
  private isCursorInUse = false;

  constructor(
    private readonly page: Page,
    private readonly getView: () => EditorView,
    private readonly onWhereabouts: (whereabouts: Whereabouts | undefined) => void,
  ) {}

  readonly extension: Extension = [
    partMarks,
    selectionMarks,
    EditorView.scrollMargins.of(() => ({ bottom: CAPTION_HEIGHT })),
    EditorView.updateListener.of(({ transactions, focusChanged, view }) => {
      const isMoved = transactions.some((each) =>
        ['select', 'input', 'delete'].some((event) => each.isUserEvent(event)),
      );
      if (!isMoved && !focusChanged) return;
      this.isCursorInUse = view.hasFocus && (isMoved || this.isCursorInUse);
      this.tellCursor();
    }),
  ];

  destroy(): void {
    this.request?.abort();
    this.page.panels.setState({ cursorOn: undefined });
  }

  /** Called after each change of state, with the draft that the editor shows and its text. */
  follow(shown: Draft | undefined, text: string): void {
    const state = this.page.store.getState();
    const { present } = state.history;
    const isAnother = this.draft !== shown;
    this.draft =
      shown === present && hasCurrentNetwork(present) && !present.input?.edits ? present : undefined;
    if (shown?.problem && !shown.isUnread) this.forget(shown.input?.entry === 'typed');
    if (!this.draft) return;

    const wanted = { text, options: present.input?.options };
    // Only the judge's text has parts to colour, so the others are not read again until they are used.
    const hasParts = !present.input || ['judge', 'contest'].includes(present.report?.format ?? 'judge');
    const isUsed = hasParts || selectedPoint(state) !== NONE || this.isCursorInUse;
    if (!shallow(wanted, this.wanted)) return isUsed ? this.fetchMap(wanted) : this.forget();
    const isNewSelection = selectedPoint(state) !== this.marked;
    // Typing can end in the same text, and still have moved the marks.
    if (isAnother) this.markParts();
    if (isAnother || isNewSelection) this.markSelection(isNewSelection);
    if (isAnother) this.tellCursor();
  }

  /** The present draft is no longer the one that the editor shows. */
  suspend(): void {
    this.draft = undefined;
  }

  /** Scrolls to the next or the previous of the selected point's places. */
  step(by: number): void {
    const { stretches } = this;
    if (stretches.length === 0) return;
    this.at = (this.at + by + stretches.length) % stretches.length;
    this.tellWhereabouts();
    this.getView().dispatch({
      effects: EditorView.scrollIntoView(stretches[this.at].from, { yMargin: 48, xMargin: 120 }),
    });
  }

  markParts(): void {
    const captions = this.page.preferences.store.getState().messages.text.parts;
    if (this.map && this.draft)
      this.getView().dispatch({ effects: setParts.of({ map: this.map, captions }) });
  }

  private fetchMap(wanted: NonNullable<TextLink['wanted']>): void {
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    [this.wanted, this.map] = [wanted, undefined];
    void this.page.actions.mapText(wanted.text, signal).then(
      (map) => this.take(signal, map),
      () => this.take(signal, {}),
    );
  }

  private take(signal: AbortSignal, map: TextMap): void {
    if (signal.aborted) return;
    // The text has changed since, and is not yet read.
    if (!this.draft) return void (this.wanted = undefined);
    this.map = map;
    this.hasMarks = true;
    this.markParts();
    this.markSelection(selectedPoint(this.page.store.getState()) !== this.marked);
    this.tellCursor();
  }

  /** While a fault is being typed, the parts' colours are still about right, and help to find it. */
  forget(keepsParts = false): void {
    if (!this.hasMarks && !this.wanted) return;
    this.hasMarks = keepsParts;
    this.request?.abort();
    this.wanted = this.map = undefined;
    this.marked = NONE;
    const captions = this.page.preferences.store.getState().messages.text.parts;
    this.getView().dispatch({
      effects: [...(keepsParts ? [] : [setParts.of({ map: {}, captions })]), setSelectionMarks.of([])],
    });
    this.onWhereabouts(undefined);
    this.page.panels.setState({ cursorOn: undefined });
  }

  private markSelection(isNew: boolean): void {
    if (!this.map) return;
    const view = this.getView();
    this.marked = selectedPoint(this.page.store.getState());
    this.stretches = this.marked === NONE ? [] : stretchesOf(this.map, this.marked, MOST_MARKS);
    view.dispatch({ effects: setSelectionMarks.of(this.stretches) });
    if (isNew || this.at >= this.stretches.length) this.at = this.firstNearLineStart();
    this.tellWhereabouts();
    if (!isNew || view.hasFocus) return;
    view.scrollDOM.scrollLeft = 0;
    this.step(0);
  }

  /** Scrolling far along the unwrapped line of orders would take every other line out of sight. */
  private firstNearLineStart(): number {
    const { lineWrapping, state } = this.getView();
    const isNear = ({ from }: Stretch): boolean => from - state.doc.lineAt(from).from < COLUMNS_IN_SIGHT;
    return lineWrapping ? 0 : Math.max(0, this.stretches.findIndex(isNear));
  }

  private tellWhereabouts(): void {
    const count = this.stretches.length;
    this.onWhereabouts({ at: this.at, count, isCutShort: count === MOST_MARKS });
  }

  private tellCursor(): void {
    const { panels } = this.page;
    const { map, draft } = this;
    if (!this.isCursorInUse) return panels.setState({ cursorOn: undefined });
    if (!map || !draft?.network)
      return draft && !this.wanted ? this.follow(draft, this.getView().state.doc.toString()) : undefined;
    const subject = subjectAt(map, this.getView().state.selection.main.head);
    panels.setState({ cursorOn: subject && { ...subject, network: draft.network } });
  }
}
