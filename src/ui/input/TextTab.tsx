import type { JSX } from 'react';
import { Part } from '../common/Part';
import { Editor } from './editor/Editor';
import { Notices } from './Notices';
import { ReadingChoices } from './ReadingChoices';

/** The text with all that belongs to it. This is a chunk of its own, a third of all the code. */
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
