import type { JSX } from 'preact';
import { useWords } from '../../components/context.ts';
import { said } from '../../locales/phrases.ts';
import words from './surge.words.ts';

export function ProtectButton({ onClick }: { onClick: () => void }): JSX.Element {
  return (
    <div class="part actions">
      <button type="button" class="primary" name="protect" onClick={onClick}>
        {said(words.protect, useWords().book)}
      </button>
    </div>
  );
}
