import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Answer, Note } from '../../wasm/types.ts';
import { doubtsOf, isSkippedCheck, notesBeyondConditions, verdictOf } from '../../wasm/verdict.ts';
import { useWords } from '../components/context.ts';
import { showField } from '../components/focus.ts';
import { Icon } from '../components/Icon.tsx';
import { useIds } from '../components/useIds.ts';
import type { Form } from '../form/form.ts';
import { defaultsTaken } from '../form/needs.ts';
import { fileDoubts } from '../form/rows.ts';

/** More would push the drawing off a phone's first screen. */
const mostAtFirst = 2;

function Doubt({ form, note }: { form: Form; note: Note }): JSX.Element {
  const { book } = useWords();
  const field = String(note.needs ?? note.list ?? note.name);
  const text = book.note(note);
  if (!form.field(field) || form.fixed.includes(field)) return <>{text}</>;
  return (
    <button type="button" class="link" onClick={(event) => showField(event.currentTarget, field, Number(note.row))}>
      {text}
    </button>
  );
}

/** The rest of the answer: what was not checked, what a pass relies on, and what to beware of. */
export function Provisos({ form, answer }: { form: Form; answer: Answer }): JSX.Element | null {
  const { book, ui } = useWords();
  const [unfolded, setUnfolded] = useState(false);
  const doubts = doubtsOf(answer);
  const { conditions } = answer;
  const warnings = notesBeyondConditions(answer).filter(
    (note) => note.kind === 'warning' && !isSkippedCheck(note) && !doubts.includes(note),
  );
  // The verdict does not wait for a choice that has a default, so the default is said.
  const defaults = useIds(() => defaultsTaken(form));
  const ofFiles = useComputed(() => fileDoubts(form).join('\n'))
    .value.split('\n')
    .filter(Boolean);
  // The first warning takes the place of a condition, or a long list would hide it.
  const room = mostAtFirst - doubts.length - defaults.length - ofFiles.length;
  const conditionsShown = warnings.length > 0 && room > 0 ? room - 1 : room;
  const warningsShown = room - Math.min(conditions.length, conditionsShown);
  const later = (index: number, shown: number): string | undefined => (index < shown ? undefined : 'later');
  const items = [
    ...doubts.map((note, index) => (
      <li class={later(index, mostAtFirst)} key={`doubt ${index}`} data-mark="!" data-doubt={note.code}>
        <Doubt form={form} note={note} />
      </li>
    )),
    ...defaults.map((id, index) => (
      <li class={later(doubts.length + index, mostAtFirst)} key={id} data-mark="!" data-default={id}>
        <button type="button" class="link" onClick={(event) => showField(event.currentTarget, id)}>
          {book.fill(ui.answer.takenAs, {
            name: book.name(id),
            value: book.value(form.field(id)!, form.field(id)!.default!),
          })}
        </button>
      </li>
    )),
    ...ofFiles.map((text, index) => (
      <li class={later(doubts.length + defaults.length + index, mostAtFirst)} key={text} data-mark="!">
        {text}
      </li>
    )),
    ...conditions.map((condition, index) => (
      <li
        class={later(index, conditionsShown)}
        key={`condition ${index}`}
        data-mark={`${index + 1}.`}
        data-condition={condition.code}
      >
        {book.condition(condition)}
      </li>
    )),
    ...warnings.map((note, index) => (
      <li class={later(index, warningsShown)} key={`warning ${index}`} data-mark="!" data-note={note.code}>
        {book.note(note)}
      </li>
    )),
  ];
  if (items.length === 0) return null;
  // What fails relies on nothing yet, and its remedies need the room.
  const shut = verdictOf(answer) === 'failed' && doubts.length === 0;
  const beyond = items.length - (shut ? 0 : mostAtFirst);
  return (
    <section class={unfolded ? 'provisos' : shut ? 'provisos shut' : 'provisos folded'} aria-label={ui.answer.provisos}>
      <ul>{items}</ul>
      <button
        type="button"
        class="quiet"
        aria-expanded={unfolded}
        aria-label={beyond > 0 ? `${ui.answer.provisos}: ${shut ? '' : '+'}${beyond}` : ui.answer.provisos}
        onClick={() => setUnfolded(!unfolded)}
      >
        {beyond > 0 && !unfolded && (shut ? `${ui.answer.provisos}: ${beyond}` : `+${beyond}`)}
        <Icon icon="down" />
      </button>
    </section>
  );
}
