import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  title: string;
  name: string;
  open?: boolean;
  hidden?: boolean;
  /** Called only while open, so that a closed part costs a keystroke nothing. */
  children: () => ComponentChildren;
}

export function Fold({ title, name, open = false, hidden, children }: Props): JSX.Element {
  const [shown, setShown] = useState(open);
  return (
    <details
      class="fold"
      data-part={name}
      open={shown}
      hidden={hidden}
      onToggle={(event) => setShown(event.currentTarget.open)}
    >
      <summary>
        <h2>{title}</h2>
      </summary>
      {shown && children()}
    </details>
  );
}
