import { useEffect, useState } from 'react';
import { normaliseLineEnds } from '../../formats/decode';
import { runHotkey } from '../commands/commands';
import { isComposing } from '../commands/hotkeys';
import { mayBeNetwork } from '../input/editor/textChange';
import { type Page, isLocked, usePage } from '../page';

const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;
const HAS_OWN_UNDO = 'input:not([type=radio], [type=range], [data-unchanged]), textarea, dialog';
const TAKES_TEXT = 'input:not([type=radio], [type=range]), textarea, select, dialog, [contenteditable]';

/** Whether the control in focus has its own use for the key. */
function isOwnKey(event: KeyboardEvent, isPresenting: boolean): boolean {
  if (event.key === ' ') return isWithin(event, 'button, summary');
  return (
    /^Arrow/.test(event.key) &&
    !isPresenting &&
    isWithin(event, '[type=range], [role=separator], [role=menu]')
  );
}

function handleKey(page: Page, event: KeyboardEvent): void {
  const { isPresenting = false } = page.store.getState().view;
  if (isComposing(event) || isOwnKey(event, isPresenting)) return;
  if (event.key === 'Escape' && !isWithin(event, 'dialog, [popover]')) {
    if (isPresenting) return page.actions.updateView({ isPresenting: false });
    page.actions.clearMarks();
  }
  const isIn = {
    river: isWithin(event, '#river') || Boolean(isPresenting && !isWithin(event, TAKES_TEXT)),
    // A presenter's clicker sends PageUp and PageDown, which must step even while the list of speeds has the focus.
    outsideText:
      !isWithin(event, TAKES_TEXT) || (/^Page/.test(event.key) && isWithin(event, '.player-controls')),
    outsideFields: !isWithin(event, HAS_OWN_UNDO),
  };
  runHotkey(page, event, ({ scope }) => isIn[scope ?? 'river']);
}

function handlePaste(page: Page, event: ClipboardEvent): void {
  if (event.defaultPrevented || isWithin(event, TAKES_TEXT) || isLocked(page)) return;
  const text = event.clipboardData?.getData('text/plain');
  if (!text) openFirst(page, event.clipboardData?.files);
  else if (isChecking(page) && mayBeAnswer(text, page)) page.actions.changeAnswer(text, 'pasted');
  else page.actions.changeText({ text: normaliseLineEnds(text), entry: 'pasted', replacesAll: true });
}

/** While the checker is open, a paste is taken as an answer unless it clearly is a network. */
function mayBeAnswer(text: string, { store }: Page): boolean {
  const points = store.getState().history.present.keys.length;
  const hasOneNumberALine = /^[\d\r\n]+$/.test(text);
  const hasTotalAndBeers = text.trim().split(/\s+/, points + 2).length === points + 1;
  return !mayBeNetwork(text) || hasOneNumberALine || (/^\s*\d/.test(text) && hasTotalAndBeers);
}

/** Whether the checker is open and takes answers. Under `bierfluss watch` they come from the program. */
function isChecking({ store }: Page): boolean {
  const { view, programOutput } = store.getState();
  return view.tool === 'check' && !programOutput;
}

function openFirst({ actions }: Page, files: FileList | undefined): void {
  if (!files?.length) return;
  const { name } = files[0];
  const hasMore = files.length > 1;
  void actions.openFile(files[0]).then(() => hasMore && actions.say((m) => m.input.onlyFirstFile(name)));
}

/** Hotkeys, pasting and dropping anywhere on the page. Says whether a file is being held over it. */
export function usePageEvents(): boolean {
  const page = usePage();
  const [isFileOver, setFileOver] = useState(false);
  useEffect(() => {
    const removed = new AbortController();
    const { signal } = removed;
    const handleDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // This runs in the capture phase, or the editor would insert the file's content into its text.
      event.preventDefault();
      event.stopPropagation();
      if (isLocked(page)) return;
      setFileOver(event.type === 'dragover');
      if (event.type !== 'drop') return;
      const { files } = event.dataTransfer;
      if (isChecking(page) && isWithin(event, '.drawer')) void page.actions.openAnswer(files[0]);
      else openFirst(page, files);
    };
    addEventListener('keydown', (event) => handleKey(page, event), { signal });
    addEventListener('paste', (event) => handlePaste(page, event), { signal });
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, handleDrag, { signal, capture: true });
    return () => removed.abort();
  }, [page]);
  return isFileOver;
}
