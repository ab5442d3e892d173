import { type JSX, useEffect, useRef, useState } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { Button } from '../../common/Button';
import { useMessages, usePage, usePanels } from '../../page';
import { TextCaption } from './TextCaption';
import { TextEditor } from './textEditor';

export function Editor(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { showBoundary } = useErrorBoundary();
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<TextEditor>();
  const isTextHidden = usePanels((panels) => panels.isTextHidden);
  const faultRequest = usePanels((panels) => panels.faultRequest);

  useEffect(() => {
    if (!host.current) return;
    const created = new TextEditor(host.current, page, showBoundary);
    setEditor(created);
    return () => created.destroy();
  }, [page, showBoundary]);
  useEffect(() => editor?.setWords(m.input.editor, m.input.placeholder), [editor, m]);
  useEffect(() => faultRequest && editor?.goToFault(), [editor, faultRequest]);

  return (
    <>
      {isTextHidden && (
        <div className="callout stack">
          <p>{m.input.tooLongToShow}</p>
          <Button label={m.input.showAnyway} onClick={() => editor?.showAnyway()} />
        </div>
      )}
      <div className="editor">
        <div ref={host} />
        <TextCaption onStep={(by) => editor?.highlighter.step(by)} />
      </div>
    </>
  );
}
