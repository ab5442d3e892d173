import { useEffect, useState } from 'react';
import { normaliseLineEnds } from '../formats/decode';
import { changeText, redo, undo } from '../state/editing';
import { openFile } from '../state/opening';
import { say } from '../state/store';
import { openDialog } from './panels';

const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;
const OWN_TEXT = 'input:not([type=radio], [type=range], [data-unchanged]), textarea, dialog';
const ANY_TEXT = 'input:not([type=radio], [type=range]), textarea, select, dialog, [contenteditable]';

function handleKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const hasModifier = (event.ctrlKey || event.metaKey) && !event.altKey;
  // A field that is being typed in has its own undo.
  if (hasModifier && (key === 'z' || key === 'y') && !isWithin(event, OWN_TEXT)) {
    event.preventDefault();
    (key === 'y' || event.shiftKey ? redo : undo)();
  } else if (!hasModifier && (key === '?' || key === '/') && !isWithin(event, ANY_TEXT)) {
    event.preventDefault();
    if (key === '?') openDialog('help');
    else document.getElementById('finder')?.focus();
  }
}

function handlePaste(event: ClipboardEvent): void {
  if (event.defaultPrevented || isWithin(event, ANY_TEXT)) return;
  const text = event.clipboardData?.getData('text/plain');
  if (text) changeText({ text: normaliseLineEnds(text), isTyped: false, replacesAll: true });
  else openFirst(event.clipboardData?.files);
}

function openFirst(files: FileList | undefined): void {
  if (!files?.length) return;
  const { name } = files[0];
  if (files.length > 1) say((m) => m.input.onlyFirstFile(name));
  void openFile(files[0]);
}

/** Shortcuts, pasting and dropping anywhere on the page. Says whether a file is being held over it. */
export function usePageEvents(): boolean {
  const [isFileOver, setFileOver] = useState(false);
  useEffect(() => {
    const removed = new AbortController();
    const { signal } = removed;
    const handleDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Caught on the way down, or the editor would insert the file into the text that it has.
      event.preventDefault();
      event.stopPropagation();
      setFileOver(event.type === 'dragover');
      if (event.type === 'drop') openFirst(event.dataTransfer.files);
    };
    addEventListener('keydown', handleKey, { signal });
    addEventListener('paste', handlePaste, { signal });
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, handleDrag, { signal, capture: true });
    return () => removed.abort();
  }, []);
  return isFileOver;
}
