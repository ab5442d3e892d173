import type { JSX } from 'react';
import { Part } from '../common/Part';
import { Editor } from './editor/Editor';
import { Notices } from './Notices';
import { ReadingChoices } from './ReadingChoices';

/** The editor with its choices and notices. CodeMirror is large, so this is a chunk of its own, loaded on demand. */
export function TextTab(): JSX.Element {
  return (
    <>
      <ReadingChoices />
      <Part name="editor" className="editor">
        <Editor />
      </Part>
      <Notices />
    </>
  );
}
