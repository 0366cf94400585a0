import { Button } from '@fluentui/react-components';
import { type ReactNode, useState } from 'react';

interface Props {
  /** What the button says after the first press. */
  confirmation: string;
  onConfirm(): void;
  children: ReactNode;
}

/** For what cannot be undone: it acts on the second press, but not on a double click. */
export function ConfirmButton({ confirmation, onConfirm, children }: Props): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <Button
      size="small"
      onBlur={() => setAsking(false)}
      onClick={({ detail: clicks }) => (isAsking && clicks < 2 ? onConfirm() : setAsking(true))}
    >
      {isAsking ? confirmation : children}
    </Button>
  );
}
