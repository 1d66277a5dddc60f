import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Answer, Condition } from '../../wasm/types.ts';
import { useWords } from './context.ts';
import { Settled } from './Settled.tsx';

/** The answer bar stays in sight, and more would leave no room for the results. */
const mostInBar = 2;

function Items({ conditions }: { conditions: readonly Condition[] }): JSX.Element {
  const { book } = useWords();
  return (
    <ul>
      {conditions.map((condition, index) => (
        <li key={index} data-condition={condition.code}>
          {book.condition(condition)}{' '}
        </li>
      ))}
    </ul>
  );
}

/** Beside the verdict. A narrow page shows only their number, on a button that unfolds them all. */
export function FirstConditions({ answer: { conditions } }: { answer: Answer }): JSX.Element | null {
  const { book, ui } = useWords();
  const [unfolded, setUnfolded] = useState(false);
  if (conditions.length === 0) return null;
  const shown = unfolded ? conditions : conditions.slice(0, mostInBar);
  const count = conditions.length - shown.length;
  return (
    <div class="proviso">
      <button type="button" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
        {`${ui.answer.conditions}: ${conditions.length}`}
      </button>
      <div tabIndex={unfolded ? 0 : undefined}>
        <b class="doubt">{book.word('provided')}: </b>
        <Items conditions={shown} />
        {count > 0 && <b>{book.fill(ui.answer.moreConditions, { count })}</b>}
      </div>
    </div>
  );
}

/** At the head of the results, where the bar cannot hold them all. */
export function AllConditions({ answer: { conditions } }: { answer: Answer }): JSX.Element | null {
  const { book } = useWords();
  if (conditions.length <= mostInBar) return null;
  return (
    <Settled>
      <section class="card notes conditions">
        <h2>{book.word('provided')}</h2>
        <Items conditions={conditions} />
      </section>
    </Settled>
  );
}
