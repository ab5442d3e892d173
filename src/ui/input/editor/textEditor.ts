import { standardKeymap } from '@codemirror/commands';
import { Annotation, Compartment, type Extension, type Text } from '@codemirror/state';
import { EditorView, type ViewUpdate, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { normaliseLineEnds } from '../../../formats/decode';
import { MAX_BYTES } from '../../../network/limits';
import { pointCount } from '../../../network/network';
import type { Draft } from '../../../state/document/draft';
import { textOf } from '../../../state/document/text';
import { stageOf } from '../../../state/state';
import type { Page } from '../../page';
import { faultDecorations, rangeOf, setFault } from './decorations';
import { mountStylesByScript } from './editorStyles';
import { difference, hasLineOver, isWholeText, mayBeNetwork, samePlace } from './textChange';
import { TextHighlighter } from './textHighlighter';

// CodeMirror, kept in step with the present draft in both directions. Undo belongs to the page, not to CodeMirror.
//
// Putting a long text into CodeMirror freezes the page, and the user is waiting for the picture. So the editor may
// lag behind the draft: `follow` decides when to update it, and `catchUp` does so. Any key or focus catches up first,
// so the user never edits an outdated text.

const fromStore = Annotation.define<true>();
const CHARACTERS_A_POINT = 18;
/** A longer text is put into the editor only after the picture is drawn. */
const SHOWN_AT_ONCE = 200_000;
/** Longer text is shown only on request or to point out a fault, since loading it freezes the page. */
const SHOWN_UNASKED = 5_000_000;
const AFTER_PICTURE_MS = 60;
const LONGEST_WRAPPED = 20_000;

function lengthOf({ input, network }: Draft): number {
  return input?.text.length ?? (network ? CHARACTERS_A_POINT * pointCount(network) : 0);
}

/** The change that turns the editor's text, `before`, into a draft's. */
interface Change {
  readonly draft?: Draft;
  readonly before: string;
  readonly text: string;
  readonly changes: { from: number; to: number; insert: Text };
}

export class TextEditor {
  readonly highlighter: TextHighlighter;
  private readonly view: EditorView;
  private readonly words = new Compartment();
  private readonly wrapping = new Compartment();
  private readonly unsubscribe: () => void;
  /** The draft that the editor shows, and its text. */
  private shown?: Draft;
  private text = '';
  private prepared?: Change;
  private isChanging = false;
  private askedFor?: string;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    parent: HTMLElement,
    private readonly page: Page,
    private readonly onError: (error: unknown) => void,
  ) {
    mountStylesByScript();
    this.highlighter = new TextHighlighter(page, () => this.view);
    this.view = new EditorView({ parent, extensions: this.extensions() });
    this.unsubscribe = page.store.subscribe(() => this.follow());
    this.follow();
  }

  private get draft(): Draft {
    return this.page.store.getState().history.present;
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.unsubscribe();
    this.highlighter.destroy();
    this.view.destroy();
  }

  setWords(label: string, hint: string): void {
    // The tab stop lets a keyboard scroll the text.
    const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
    this.view.dispatch({ effects: this.words.reconfigure([attributes, placeholder(hint)]) });
    this.highlighter.colourParts();
  }

  showAnyway(): void {
    this.askedFor = this.draft.id;
    this.shown = undefined;
    this.catchUp();
  }

  goToFault(): void {
    this.catchUp();
    const place = this.draft.problem?.place;
    if (place)
      this.view.dispatch({
        selection: { anchor: rangeOf(this.view.state.doc, place).from },
        scrollIntoView: true,
      });
    this.view.focus();
  }

  private extensions(): Extension {
    return [
      lineNumbers(),
      keymap.of(standardKeymap),
      faultDecorations,
      this.highlighter.extension,
      this.words.of([]),
      this.wrapping.of([]),
      EditorView.clipboardInputFilter.of(normaliseLineEnds),
      EditorView.updateListener.of((update) => this.onUpdate(update)),
      EditorView.domEventHandlers({
        focus: () => this.catchUp(),
        keydown: () => this.catchUp(),
        paste: (event) => this.pasteWhole(event.clipboardData?.getData('text/plain') ?? ''),
        beforeinput: ({ inputType, data }) => {
          const { undo, redo } = this.page.actions;
          const travel = { historyUndo: undo, historyRedo: redo }[inputType];
          travel?.();
          if (travel) return true;
          this.catchUp();
          return data !== null && data.length > SHOWN_AT_ONCE && this.pasteWhole(data);
        },
      }),
    ];
  }

  /** Takes over a paste that replaces the whole text, so that the worker gets it before CodeMirror does. */
  private pasteWhole(pasted: string): boolean {
    if (pasted.length > MAX_BYTES) {
      this.page.actions.refuse({ kind: 'tooBig' });
      return true;
    }
    const { doc, selection } = this.view.state;
    const { isEdited, problem } = this.draft;
    // Someone who pastes a whole network into one that they have not touched means to replace it.
    const isUntouched = !isEdited && !problem;
    const dwarfsIt = pasted.length > SHOWN_AT_ONCE && doc.length < pasted.length / 10;
    const replacesAll =
      isWholeText(doc, selection.main, false) || (isUntouched && mayBeNetwork(pasted)) || dwarfsIt;
    if (!pasted || !replacesAll) return false;
    const take = (): void =>
      this.page.actions.changeText({ text: normaliseLineEnds(pasted), entry: 'pasted', replacesAll });
    // Reading a long text from the clipboard was slow already, so let the browser paint before the next step.
    if (pasted.length > SHOWN_AT_ONCE) setTimeout(take);
    else take();
    return true;
  }

  private onUpdate({ docChanged, transactions, changes, startState, state }: ViewUpdate): void {
    if (!docChanged || transactions.some((transaction) => transaction.annotation(fromStore))) return;
    const isTyped = !transactions.some((transaction) =>
      ['input.paste', 'input.drop', 'delete.cut', 'move'].some((event) => transaction.isUserEvent(event)),
    );
    let replacesAll = false;
    changes.iterChangedRanges(
      (from, to) => (replacesAll ||= isWholeText(startState.doc, { from, to }, !isTyped)),
    );
    this.text = state.doc.toString();
    this.isChanging = true;
    this.page.actions.changeText({ text: this.text, entry: isTyped ? 'typed' : 'pasted', replacesAll });
    this.isChanging = false;
    this.shown = this.draft;
  }

  private follow(): void {
    const draft = this.draft;
    // CodeMirror takes no transaction during one of its own updates, hence the microtasks.
    if (draft !== this.shown) this.highlighter.suspend();
    else queueMicrotask(() => this.draft === this.shown && this.catchUp());
    if (this.isChanging || draft === this.shown) return;
    clearTimeout(this.timer);
    if (lengthOf(draft) <= SHOWN_AT_ONCE || draft.input?.text === this.text)
      queueMicrotask(() => this.catchUp());
    else if (!stageOf(this.page.store.getState())) this.catchUpAfterPicture();
  }

  private catchUpAfterPicture(): void {
    const isPainting = (): boolean | undefined =>
      this.page.panels.getState().riverView?.renderer.scheduler.isBusy;
    this.timer = setTimeout(
      () => (isPainting() ? this.catchUpAfterPicture() : this.catchUpInTwoTasks()),
      AFTER_PICTURE_MS,
    );
  }

  /** Splitting a long text into lines takes about as long as showing it, so each gets a task of its own. */
  private catchUpInTwoTasks(): void {
    if (lengthOf(this.draft) <= SHOWN_UNASKED) this.prepared = this.changeTo(this.draft);
    this.timer = setTimeout(() => this.catchUp());
  }

  private changeTo(draft: Draft | undefined): Change {
    const { prepared } = this;
    if (prepared && prepared.draft === draft && prepared.before === this.text) return prepared;
    const text = draft ? textOf(draft) : '';
    const { insert, ...range } = difference(this.text, text);
    return { draft, text, before: this.text, changes: { ...range, insert: this.view.state.toText(insert) } };
  }

  private catchUp(): void {
    try {
      this.showPresent();
      this.highlighter.follow(this.shown, this.text);
    } catch (error) {
      this.onError(error);
    }
  }

  private showPresent(): void {
    const [draft, before] = [this.draft, this.shown];
    if (draft === before) return;
    this.shown = draft;
    const isWanted = draft.problem?.place || this.askedFor === draft.id || draft.input?.text === this.text;
    const isTextHidden = lengthOf(draft) > SHOWN_UNASKED && !isWanted;
    this.page.panels.setState({ isTextHidden });
    const { text, changes } = this.changeTo(isTextHidden ? undefined : draft);
    this.prepared = undefined;
    if (text !== this.text) {
      const isOtherDocument = draft.id !== before?.id;
      const anchor = isOtherDocument ? 0 : changes.from + changes.insert.length;
      // Hand edits reach a table late, and must not move a cursor that the user has placed in the meantime.
      const moves = isOtherDocument || (this.view.hasFocus && !before.input?.edits);
      this.text = text;
      // Wrapping is switched off before a long line goes in, since wrapping it even once is slow.
      this.updateWrapping(draft);
      if (isOtherDocument) this.highlighter.clear();
      this.view.dispatch({
        changes,
        annotations: fromStore.of(true),
        selection: moves ? { anchor } : this.selectionAfter(changes),
        scrollIntoView: moves,
      });
    } else this.updateWrapping(draft);
    if (!draft.isUnread) this.showFault(draft);
  }

  /** CodeMirror follows a change within one line, but would take the cursor out of several that are replaced. */
  private selectionAfter(change: Change['changes']): { anchor: number; head: number } | undefined {
    if (change.insert.lines === 1) return undefined;
    const { state } = this.view;
    const { anchor, head } = state.selection.main;
    const after = state.changes(change).apply(state.doc);
    return { anchor: samePlace(anchor, state.doc, after), head: samePlace(head, state.doc, after) };
  }

  /** Lines wrap, except in a table, or if one is so long that wrapping it would push the rest out of sight. */
  private updateWrapping({ report }: Draft): void {
    const wraps = report?.format !== 'table' && !hasLineOver(this.text, LONGEST_WRAPPED);
    if (wraps !== this.view.contentDOM.classList.contains('cm-lineWrapping'))
      this.view.dispatch({ effects: this.wrapping.reconfigure(wraps ? EditorView.lineWrapping : []) });
  }

  private showFault({ problem, input }: Draft): void {
    const place = problem?.place;
    const effects = [setFault.of(place)];
    const target = place && input?.entry !== 'typed' && rangeOf(this.view.state.doc, place).from;
    this.view.dispatch({
      effects: target
        ? [...effects, EditorView.scrollIntoView(target, { y: 'center', xMargin: 80 })]
        : effects,
    });
  }
}
