import { FolderOpen } from 'lucide-react';
import { type JSX, useRef } from 'react';
import { Button } from './Button';

export function FileButton({ label, onFile }: { label: string; onFile(file: File): unknown }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={FolderOpen} label={label} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.length) onFile(target.files[0]);
          // Else choosing the same file again would raise no event.
          target.value = '';
        }}
      />
    </>
  );
}
