import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useWords } from '../../../components/context.ts';
import type { Place } from '../../../drawing/map/scene.ts';
import type { Form } from '../../../form/form.ts';
import { said } from '../../../locales/phrases.ts';
import { rename } from './edits.ts';
import words from './map.words.ts';
import { partOf, type Plan } from './plan.ts';

interface Props {
  form: Form;
  plan: Plan;
  place: Place;
}

/** A name is taken only once it is whole: on the way it may well be another's, and would then take that one's pipes. */
export function useNameBox({ form, plan, place }: Props): [box: JSX.Element, fault: JSX.Element | false] {
  const { book } = useWords();
  const [draft, setDraft] = useState<string>();
  const { kind } = place;
  const { id, row } = partOf(plan, place)!;
  const isTaken = (name: string): boolean => name !== id && plan[`${kind}s`].some((other) => other.id === name);
  const [refused, setRefused] = useState(false);

  function settle(text: string): void {
    const name = text.trim();
    setRefused(isTaken(name));
    if (isTaken(name)) return;
    setDraft(undefined);
    if (name !== id && name !== '') rename(form, kind, row, name);
  }
  function press(event: JSX.TargetedKeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter') return;
    settle(event.currentTarget.value);
    if (isTaken(event.currentTarget.value.trim())) event.stopPropagation();
  }
  const box = (
    <label class={id ? 'place-name' : 'place-name needed'}>
      {said(words[kind], book)}
      <span class="control">
        <input
          type="text"
          name="place.name"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={refused}
          value={draft ?? id}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onChange={(event) => settle(event.currentTarget.value)}
          onKeyDown={press}
        />
      </span>
    </label>
  );
  const fault = refused && (
    <p class="error" role="alert">
      {said(words.taken, book)}
    </p>
  );
  return [box, fault];
}
