import type { ComponentChildren, JSX } from 'preact';
import type { Answer, InputError } from '../../wasm/types.ts';
import {
  governingCheck,
  isImplausibleInput,
  isSkippedCheck,
  notesBeyondConditions,
  verdictOf,
} from '../../wasm/verdict.ts';
import { percentOf } from '../../wasm/words/numbers.ts';
import type { Form } from '../form/form.ts';
import { UtilisationBar } from './Checks.tsx';
import { FirstConditions } from './Conditions.tsx';
import { useWords } from './context.ts';

const marks = { passed: '✓', failed: '✕', incomplete: '!' };
const tones = { passed: 'good', failed: 'bad', incomplete: 'doubt' };

function Verdict({ answer }: { answer: Answer }): JSX.Element {
  const { book, ui } = useWords();
  const verdict = verdictOf(answer);
  const check = governingCheck(answer.checks);
  const remedy = check?.remedies[0];
  const implausible = answer.notes.find(isImplausibleInput);
  const warnings = notesBeyondConditions(answer).filter(
    (note) => note.kind === 'warning' && !isSkippedCheck(note),
  ).length;
  return (
    <div class="verdict" data-verdict={verdict}>
      <p>
        <span role="status">
          {verdict !== 'unchecked' && <b class={tones[verdict]}>{`${marks[verdict]} ${book.word(verdict)}`}</b>}
        </span>{' '}
        {check && <span>{`${book.checkAt(check)}, ${percentOf(check)}`}</span>}{' '}
        {warnings > 0 && <span class="doubt">{`${ui.answer.warning}: ${warnings}`}</span>}
      </p>
      {check && <UtilisationBar check={check} />}
      {implausible && <p class="proviso doubt">{book.note(implausible)}</p>}
      {remedy && <p class="remedy">{book.remedy(remedy)}</p>}
      <FirstConditions answer={answer} />
    </div>
  );
}

function showField(button: HTMLElement, id: string): void {
  const fields = button.closest('.calculator')?.querySelectorAll<HTMLElement>('[data-field]') ?? [];
  const field = [...fields].find((element) => element.dataset.field === id);
  field?.scrollIntoView({ block: 'center' });
  (field?.querySelector<HTMLElement>('[aria-invalid=true]') ?? field?.querySelector('button'))?.focus();
}

function Refusal({ error }: { error: InputError }): JSX.Element {
  const { book, ui } = useWords();
  return (
    <p class="verdict bad" data-verdict="invalid" role="alert">
      {ui.answer.invalid}{' '}
      <button type="button" class="link" onClick={(event) => showField(event.currentTarget, error.field)}>
        {book.name(error.field)}
      </button>
    </p>
  );
}

interface Props {
  form: Form;
  headline: readonly string[];
  children?: ComponentChildren;
}

/** Stays in sight while a field is edited. With bad input it shows dashes, never the last answer. */
export function AnswerBar({ form, headline, children }: Props): JSX.Element {
  const { book, ui } = useWords();
  const { answer, errors } = form;
  return (
    <section class="answer-bar" aria-label={ui.answer.title}>
      <dl>
        {headline.map((id) => {
          const value = answer?.values[id];
          const term = form.description.outputs.find((output) => output.id === id);
          return (
            <div key={id}>
              <dt>{book.name(id)}</dt>
              <dd>
                <output name={id} aria-live="off">
                  {value === undefined || !term ? '—' : book.value(term, value)}
                </output>
              </dd>
            </div>
          );
        })}
      </dl>
      {answer && <Verdict answer={answer} />}
      {!form.result.value && (
        <label class="verdict" data-verdict="running">
          {ui.answer.running}
          <progress value={form.progress ?? 0} />
        </label>
      )}
      {errors[0] && <Refusal error={errors[0]} />}
      {children}
    </section>
  );
}
