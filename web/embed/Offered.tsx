import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { afterDrawing } from '../components/focus.ts';
import { said } from '../locales/phrases.ts';
import words from './embed.words.ts';

interface Props {
  onNote?: () => void;
  link?: () => string;
}

/** The note and the link, where the host offers them. */
export function Offered({ onNote, link }: Props): JSX.Element {
  const { book } = useWords();
  const box = useRef<HTMLInputElement>(null);
  const [shared, setShared] = useState<{ address: string; copied: boolean }>();

  /** A frame or a page over plain http has no clipboard, so the link is also shown, selected. */
  async function copy(): Promise<void> {
    const address = link!();
    const copied = await navigator.clipboard?.writeText(address).then(
      () => true,
      () => false,
    );
    setShared({ address, copied });
    afterDrawing(() => box.current?.select());
  }
  return (
    <div class="part actions offered">
      {onNote && (
        <button type="button" name="note" onClick={onNote}>
          {said(words.note, book)}
        </button>
      )}
      {link && (
        <button type="button" name="share" onClick={() => void copy()}>
          {said(words.link, book)}
        </button>
      )}
      {shared && (
        <input
          ref={box}
          name="share.link"
          aria-label={said(words.linkBox, book)}
          readOnly
          value={shared.address}
          onBlur={() => setShared(undefined)}
        />
      )}
      <p class="help" role="status">
        {shared?.copied && said(words.copied, book)}
      </p>
    </div>
  );
}
