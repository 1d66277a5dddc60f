import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { sharedIds, type Shared } from '../../../wasm/files/project.ts';
import { useWords } from '../../components/context.ts';
import { IconButton } from '../../components/Icon.tsx';
import type { Settings } from '../answers.ts';
import type { CalculationRecord } from '../records.ts';
import { sharedText } from '../taking.ts';
import type { Storing } from '../useStore.ts';
import { beginVariant } from '../variants.ts';
import { useSavedWords } from '../words.ts';
import { WorkLink } from '../WorkLink.tsx';
import { setDeleted } from './deleting.tsx';

interface Props extends Partial<Pick<Storing, 'attempt'>> {
  calculation: CalculationRecord;
  settings: Settings;
  /** Of its project. */
  shared?: Shared;
}

/** Without `attempt` it is brief, and only opens. */
export function CalculationRow({ calculation, settings, attempt, shared = {} }: Props): JSX.Element {
  const saved = useSavedWords();
  const { book, ui } = useWords();
  const [open, setOpen] = useState(false);
  const { key, changed } = calculation;
  const name = calculation.name || saved.unnamed;
  const unlike = sharedIds.filter(
    (id) => shared[id] && ![undefined, shared[id]].includes(calculation.inputs[id] as string),
  );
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
      {unlike.length > 0 && (
        <p class="actions help doubt" data-part="unlike">
          {unlike
            .map((id) =>
              book.fill(saved.shared.unlike, {
                name: saved.shared[id],
                value: sharedText(id, calculation.inputs[id] as string, book),
              }),
            )
            .join(' ')}
        </p>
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
