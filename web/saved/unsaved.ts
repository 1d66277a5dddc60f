import type { Draft } from '../../wasm/shapes.ts';
import { hasOwnValues } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { writeLink } from '../navigation/link.ts';
import { atEveryPause } from './pause.ts';
import { forget, readRecent, remember } from './recent.ts';
import { newKey } from './records.ts';

/** Keeps a form that is in no project among the recent work. Returns the way to stop. */
export function keepRecent(form: Form, first: Draft): () => void {
  const linkNow = (): string => writeLink(form.description.id, form.draft);
  const twinOf = (link: string) => readRecent().find((work) => work.link === link);

  // Work that is opened again goes on under its own entry.
  const opened = twinOf(writeLink(form.description.id, first));
  let id = opened && opened.name === undefined ? opened.id : newKey();

  function note(): void {
    // What is typed after the form was cleared is other work.
    if (!hasOwnValues(form)) return void (id = newKey());
    const link = linkNow();
    const twin = twinOf(link);
    if (!twin) remember({ id, link, changed: Date.now() });
    else if (twin.id !== id) forget(id);
  }
  return atEveryPause(() => form.inputs.value, note);
}
