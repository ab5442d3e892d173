import { type JSX, useEffect, useRef, useState } from 'react';
import { Button } from '../common/Button';
import { useMessages } from '../hooks';
import { usePanels } from '../panels';
import { TextEditor } from './textEditor';

export default function Editor(): JSX.Element {
  const m = useMessages();
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<TextEditor>();
  const [isWithheld, setWithheld] = useState(false);
  const faultRequest = usePanels((panels) => panels.faultRequest);

  useEffect(() => {
    if (!host.current) return;
    const created = new TextEditor(host.current, setWithheld);
    setEditor(created);
    return () => created.destroy();
  }, []);
  useEffect(() => editor?.setWords(m.input.editor, m.input.placeholder), [editor, m]);
  useEffect(() => faultRequest && editor?.goToFault(), [editor, faultRequest]);

  return (
    <>
      {isWithheld && (
        <div className="callout">
          <p>{m.input.tooLongToShow}</p>
          <Button label={m.input.showAnyway} onClick={() => editor?.showAnyway()} />
        </div>
      )}
      <div ref={host} className="editor" />
    </>
  );
}
