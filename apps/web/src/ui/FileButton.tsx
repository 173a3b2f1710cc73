import { useRef, type ReactElement } from 'react';
import { Button, type ButtonProps } from './Button';

interface FileButtonProps extends ButtonProps {
  readonly accept?: string;
  onFiles(files: File[]): void;
}

/** Opens the browser's file chooser. */
export function FileButton({ accept, onFiles, ...button }: FileButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        accept={accept}
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Otherwise choosing the same file again is no change.
          target.value = '';
        }}
      />
    </>
  );
}
