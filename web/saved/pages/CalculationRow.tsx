import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useWords } from '../../components/context.ts';
import { IconButton } from '../../components/Icon.tsx';
import type { Settings } from '../answers.ts';
import type { CalculationRecord } from '../records.ts';
import type { Storing } from '../useStore.ts';
import { beginVariant } from '../variants.ts';
import { useSavedWords } from '../words.ts';
import { WorkLink } from '../WorkLink.tsx';
import { setDeleted } from './deleting.tsx';

interface Props extends Partial<Pick<Storing, 'attempt'>> {
  calculation: CalculationRecord;
  settings: Settings;
}

/** Without `attempt` it is brief, and only opens. */
export function CalculationRow({ calculation, settings, attempt }: Props): JSX.Element {
  const saved = useSavedWords();
  const { book, ui } = useWords();
  const [open, setOpen] = useState(false);
  const { key, changed } = calculation;
  const name = calculation.name || saved.unnamed;
  return (
    <li>
      <WorkLink
        href={`#/saved/${key}`}
        question={calculation}
        full={Boolean(attempt)}
        {...{ name, changed, settings, ui }}
      />
      {attempt && (
        <IconButton
          icon="menu"
          label={book.fill(saved.actionsOf, { name })}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        />
      )}
      {attempt && open && (
        <div class="actions">
          <button type="button" onClick={() => attempt(beginVariant(calculation, saved.variants.name, 'pushState'))}>
            {saved.variants.add}
          </button>
          <button type="button" onClick={() => attempt(setDeleted(calculation, true))}>
            {saved.remove}
          </button>
        </div>
      )}
    </li>
  );
}
