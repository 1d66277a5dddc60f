import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface FileButtonProps {
  name: string;
  label: string;
  onFile: (file: File) => void;
  quiet?: boolean;
}

export function FileButton(props: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  function take({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void {
    const file = currentTarget.files?.[0];
    if (file) props.onFile(file);
    // So that the same file can be opened again once it is corrected.
    currentTarget.value = '';
  }
  return (
    <>
      <button type="button" class={props.quiet ? 'quiet' : undefined} onClick={() => input.current?.click()}>
        {props.label}
      </button>
      <input ref={input} type="file" name={props.name} hidden onChange={take} />
    </>
  );
}
