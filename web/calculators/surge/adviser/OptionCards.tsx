import type { JSX } from 'preact';
import type { AnswerOf, Term } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import { Figures } from '../../../components/Figures.tsx';
import type { Apply } from './Applied.tsx';
import { passingFirst, sizesOf, type Option } from './options.ts';
import { adviserWords } from './words.ts';

interface CardProps {
  option: Option;
  columns: readonly Term[];
  onApply?: () => void;
}

function Card({ option, columns, onApply }: CardProps): JSX.Element {
  const { book } = useWords();
  const words = adviserWords[book.language];
  const name = book.choice('option', option.option);
  const sizes = sizesOf(option, columns, book);
  const pressures = (['maxPressure', 'minPressure'] as const).flatMap((id): [string, string][] =>
    option[id] === undefined ? [] : [[book.name(id), book.measure(option[id], 'pressure')]],
  );
  return (
    <li class="card" data-option={option.option} data-passed={String(option.passed)}>
      <h3>
        <span
          class={option.passed ? 'good' : 'bad'}
          role="img"
          aria-label={book.word(option.passed ? 'passed' : 'failed')}
        >
          {option.passed ? '✓' : '✕'}
        </span>{' '}
        {name}
      </h3>
      {option.whyNot && <p>{book.choice('whyNot', option.whyNot)}</p>}
      {option.passed && <Figures figures={[...pressures, ...sizes]} />}
      {!option.passed && pressures.length > 0 && (
        <details>
          <summary>{words.tried}</summary>
          <Figures figures={[...pressures, ...sizes]} />
        </details>
      )}
      {onApply && (
        <button type="button" class="primary" aria-label={`${words.apply}: ${name}`} onClick={onApply}>
          {words.apply}
        </button>
      )}
    </li>
  );
}

interface Props {
  answer: AnswerOf<'surge-protection'>;
  /** Of the table `options`. */
  columns: readonly Term[];
  /** Absent where the fields may not be changed. */
  onApply?: Apply;
}

export function OptionCards({ answer, columns, onApply }: Props): JSX.Element {
  const { book } = useWords();
  const words = adviserWords[book.language];
  const options = passingFirst(answer);
  if (options.length === 0) return <p>{book.note({ code: 'nothing-to-protect' })}</p>;

  function cardOf(option: Option): JSX.Element {
    const part = answer.parts[option.part ?? -1];
    const apply = part && onApply && (() => onApply(book.choice('option', option.option), part.inputs, answer.inputs));
    return <Card key={option.option} option={option} columns={columns} onApply={apply} />;
  }
  const passing = options.filter(({ passed }) => passed);
  const failing = options.slice(passing.length);
  return (
    <div class="stack">
      <p role="status">
        {passing.length > 0 ? book.fill(words.passing, { count: passing.length, total: options.length }) : words.none}
      </p>
      {[passing, failing].map(
        (group, index) =>
          group.length > 0 && (
            <ul key={index} class="cards">
              {group.map(cardOf)}
            </ul>
          ),
      )}
      <p class="help">{book.note({ code: 'options-are-ours' })}</p>
    </div>
  );
}
