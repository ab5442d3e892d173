import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { shallow } from 'zustand/vanilla/shallow';
import { type Stretch, type TextMap, stretchesOf, subjectAt } from '../../../formats/textMap';
import { NONE } from '../../../network/network';
import { type Draft, hasCurrentNetwork } from '../../../state/document/draft';
import { selectedPoint } from '../../../state/state';
import type { Page } from '../../page';
import { partDecorations, selectionDecorations, setParts, setHighlights } from './decorations';

// The text and the river show the same network, and each should tell where the user is in the other. A worker makes a
// map of the text, which says where each number stands. With it this class colours the text's parts, highlights the
// selected point, and publishes what the cursor is on. A map fits only the text that it was made from, so it is not
// used while the editor and the present draft differ.

const MOST_HIGHLIGHTS = 2000;
const COLUMNS_IN_SIGHT = 20;
/** Room for the caption, which lies over the editor's foot. */
const CAPTION_HEIGHT = 36;

export class TextHighlighter {
  /** The text whose map has been asked for. */
  private wanted?: { text: string; options: unknown };
  private map?: TextMap;
  private request?: AbortController;
  /** The present draft, but only while the editor's text describes its network. */
  private draft?: Draft;
  private highlighted = NONE;
  private stretches: Stretch[] = [];
  private at = 0;
  private hasDecorations = false;
  private isCursorInUse = false;

  constructor(
    private readonly page: Page,
    private readonly getView: () => EditorView,
  ) {}

  readonly extension: Extension = [
    partDecorations,
    selectionDecorations,
    EditorView.scrollMargins.of(() => ({ bottom: CAPTION_HEIGHT })),
    EditorView.updateListener.of(({ transactions, focusChanged, view }) => {
      const isMoved = transactions.some((each) =>
        ['select', 'input', 'delete'].some((event) => each.isUserEvent(event)),
      );
      if (!isMoved && !focusChanged) return;
      this.isCursorInUse = view.hasFocus && (isMoved || this.isCursorInUse);
      this.publishCursor();
    }),
  ];

  destroy(): void {
    this.request?.abort();
    this.page.panels.setState({ cursorOn: undefined, occurrences: undefined });
  }

  /** Called after each change of state, with the draft that the editor shows and its text. */
  follow(shown: Draft | undefined, text: string): void {
    const state = this.page.store.getState();
    const { present } = state.history;
    const isOtherDraft = this.draft !== shown;
    this.draft =
      shown === present && hasCurrentNetwork(present) && !present.input?.edits ? present : undefined;
    if (shown?.problem && !shown.isUnread) this.clear(shown.input?.entry === 'typed');
    if (!this.draft) return;

    const wanted = { text, options: present.input?.options };
    // Only the judge's text has parts to colour. Other texts are mapped only once a selection or the cursor needs it.
    const hasParts = !present.input || ['judge', 'contest'].includes(present.report?.format ?? 'judge');
    const isUsed = hasParts || selectedPoint(state) !== NONE || this.isCursorInUse;
    if (!shallow(wanted, this.wanted)) return isUsed ? this.fetchMap(wanted) : this.clear();
    const isNewSelection = selectedPoint(state) !== this.highlighted;
    // Typing and then deleting gives the same text again, but may have moved the decorations.
    if (isOtherDraft) this.colourParts();
    if (isOtherDraft || isNewSelection) this.highlightSelection(isNewSelection);
    if (isOtherDraft) this.publishCursor();
  }

  /** Stops using the map, since the editor is about to show another draft. */
  suspend(): void {
    this.draft = undefined;
  }

  /** Scrolls to the next or the previous occurrence of the selected point. */
  step(by: number): void {
    const { stretches } = this;
    if (stretches.length === 0) return;
    this.at = (this.at + by + stretches.length) % stretches.length;
    this.publishOccurrences();
    this.getView().dispatch({
      effects: EditorView.scrollIntoView(stretches[this.at].from, { yMargin: 48, xMargin: 120 }),
    });
  }

  colourParts(): void {
    const captions = this.page.preferences.store.getState().messages.text.parts;
    if (this.map && this.draft)
      this.getView().dispatch({ effects: setParts.of({ map: this.map, captions }) });
  }

  private fetchMap(wanted: NonNullable<TextHighlighter['wanted']>): void {
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    [this.wanted, this.map] = [wanted, undefined];
    void this.page.actions.mapText(wanted.text, signal).then(
      (map) => this.receiveMap(signal, map),
      () => this.receiveMap(signal, {}),
    );
  }

  private receiveMap(signal: AbortSignal, map: TextMap): void {
    if (signal.aborted) return;
    // The text has changed since, and is not yet read.
    if (!this.draft) return void (this.wanted = undefined);
    this.map = map;
    this.hasDecorations = true;
    this.colourParts();
    this.highlightSelection(selectedPoint(this.page.store.getState()) !== this.highlighted);
    this.publishCursor();
  }

  /**
   * Drops the map and the decorations. While a fault is being typed the colours can stay, since they help to find it.
   */
  clear(keepsParts = false): void {
    if (!this.hasDecorations && !this.wanted) return;
    this.hasDecorations = keepsParts;
    this.request?.abort();
    this.wanted = this.map = undefined;
    this.highlighted = NONE;
    const captions = this.page.preferences.store.getState().messages.text.parts;
    this.getView().dispatch({
      effects: [...(keepsParts ? [] : [setParts.of({ map: {}, captions })]), setHighlights.of([])],
    });
    this.page.panels.setState({ cursorOn: undefined, occurrences: undefined });
  }

  private highlightSelection(isNew: boolean): void {
    if (!this.map) return;
    const view = this.getView();
    this.highlighted = selectedPoint(this.page.store.getState());
    this.stretches =
      this.highlighted === NONE ? [] : stretchesOf(this.map, this.highlighted, MOST_HIGHLIGHTS);
    view.dispatch({ effects: setHighlights.of(this.stretches) });
    if (isNew || this.at >= this.stretches.length) this.at = this.firstNearLineStart();
    this.publishOccurrences();
    if (!isNew || view.hasFocus) return;
    view.scrollDOM.scrollLeft = 0;
    this.step(0);
  }

  /** The occurrence to show first. One far along an unwrapped line would scroll every other line out of sight. */
  private firstNearLineStart(): number {
    const { lineWrapping, state } = this.getView();
    const isNear = ({ from }: Stretch): boolean => from - state.doc.lineAt(from).from < COLUMNS_IN_SIGHT;
    return lineWrapping ? 0 : Math.max(0, this.stretches.findIndex(isNear));
  }

  private publishOccurrences(): void {
    const count = this.stretches.length;
    this.page.panels.setState({ occurrences: { at: this.at, count, hasMore: count === MOST_HIGHLIGHTS } });
  }

  private publishCursor(): void {
    const { panels } = this.page;
    const { map, draft } = this;
    if (!this.isCursorInUse) return panels.setState({ cursorOn: undefined });
    if (!map || !draft?.network)
      return draft && !this.wanted ? this.follow(draft, this.getView().state.doc.toString()) : undefined;
    const subject = subjectAt(map, this.getView().state.selection.main.head);
    panels.setState({ cursorOn: subject && { ...subject, network: draft.network } });
  }
}
