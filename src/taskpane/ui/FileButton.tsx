import { Button } from '@fluentui/react-components';
import { type ReactNode, useRef } from 'react';

interface Props {
  accept?: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
  children: ReactNode;
}

export function FileButton({ accept, multiple, onFiles, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => input.current?.click()}>{children}</Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Otherwise choosing the same file again would do nothing.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
