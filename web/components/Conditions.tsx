import type { JSX } from 'preact';
import type { Answer, Condition } from '../../wasm/types.ts';
import { useWords } from './context.ts';
import { Settled } from './Settled.tsx';

/** The answer bar stays in sight, and more would leave a phone no room for the fields. */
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

/** Beside the verdict. */
export function FirstConditions({ answer: { conditions } }: { answer: Answer }): JSX.Element | null {
  const { book, ui } = useWords();
  if (conditions.length === 0) return null;
  const count = conditions.length - mostInBar;
  return (
    <div class="proviso">
      <b class="doubt">{book.word('provided')}: </b>
      <Items conditions={conditions.slice(0, mostInBar)} />
      {count > 0 && <b>{book.fill(ui.answer.moreConditions, { count })}</b>}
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
