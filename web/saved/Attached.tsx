import { useComputed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { SavedCalculation } from '../../wasm/files/project.ts';
import { useWords } from '../components/context.ts';
import { Icon } from '../components/Icon.tsx';
import { TextBox } from '../components/Labelled.tsx';
import { pageName, setAttachment } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import type { OpenCalculator } from '../view/view.ts';
import { Autosave, contentOf } from './autosave.ts';
import { Fault } from './Fault.tsx';
import { atEveryPause } from './pause.ts';
import { remember } from './recent.ts';
import { following } from './shared.ts';
import { onWrite, readCalculation, storageFault, type Place } from './store.ts';
import { offeredTo, sharedText, take } from './taking.ts';
import { beginVariant } from './variants.ts';
import { useSavedWords } from './words.ts';

/** A form that is saved to its record as it is typed. */
export function Attached({
  form,
  view,
  onDetach,
  ...place
}: OpenCalculator & Place & { onDetach: () => void }): JSX.Element {
  const saved = useSavedWords();
  const { book } = useWords();
  const [autosave] = useState(() => new Autosave(place.calculation, (name) => book.fill(saved.copy, { name })));
  const name = useSignal(place.calculation.name);
  const project = useSignal(place.project);
  const record = autosave.record.value;
  const state = autosave.state.value;
  const failing = state === 'full' || state === 'blocked';
  const projectName = project.value ? project.value.name || saved.unnamed : saved.orphans;
  const latest = (): SavedCalculation => ({ name: name.value, calculator: form.description.id, ...form.draft });

  /** Takes up a change that the project's pipe or soil has made to the record. Any other change is a conflict. */
  function followProject(found: Place | undefined): void {
    const [before, after] = [project.value?.shared, found?.project?.shared];
    project.value = found?.project ?? project.value;
    if (!found || !before || !after) return;
    const known = autosave.record.value;
    const expected = following(known, before, after);
    if (expected === known) return;
    const stored = { ...found.calculation, ...form.respelled(found.calculation) };
    if (contentOf(stored) !== contentOf({ ...expected, ...form.respelled(expected) })) return;
    const { inputs, origins } = following(form.draft, before, after);
    autosave.record.value = stored;
    form.load(inputs, origins);
    // An earlier step would show the former value as the project's.
    form.history.clear();
  }

  useLayoutEffect(() => {
    const stopSaving = atEveryPause(
      () => [name.value, form.inputs.value],
      () => autosave.save(latest()),
    );
    const stopFollowing = onWrite(
      () => void readCalculation(autosave.record.value.key).then(followProject, () => undefined),
    );
    // Never stopped, since the last write ends after the page is left.
    autosave.record.subscribe((each) =>
      remember({ id: each.key, link: writeLink(each.calculator, each), changed: Date.now(), name: each.name }),
    );
    return () => (stopSaving(), stopFollowing());
  }, []);
  useLayoutEffect(() => {
    name.value = record.name;
  }, [record.key]);
  useLayoutEffect(() => setAttachment({ key: record.key, revision: record.revision }), [record]);
  useLayoutEffect(() => {
    pageName.value = { name: name.value, remark: failing ? saved.notSaved : projectName, alarming: failing };
    return () => (pageName.value = undefined);
  }, [name.value, projectName, failing, saved]);

  // As text, so that a keystroke that changes no offer draws nothing here.
  const offers = useComputed(() => JSON.stringify(offeredTo({ form, view }, project.value?.shared ?? {})));

  function vary(): void {
    const { inputs, origins } = form.draft;
    // It has the same address, and Back between two such entries would go unnoticed.
    beginVariant({ ...record, name: name.value, inputs, origins }, saved.variants.name, 'replaceState').catch(
      (error) => (autosave.state.value = storageFault(error)),
    );
  }

  return (
    <div class="stack">
      <a class="onward" href={project.value ? `#/projects/${project.value.key}` : '#/projects'}>
        <span>
          <b>{projectName}</b>
          {!failing && <small data-state={state}>{saved.saved}</small>}
        </span>
        <Icon icon="forward" />
      </a>
      <TextBox name="saved.name" label={saved.name} value={name.value} onChange={(text) => (name.value = text)} />
      {record.key !== place.calculation.key && (
        <p class="doubt" role="alert">
          {book.fill(saved.conflict, { name: record.name })}
        </p>
      )}
      {failing && <Fault form={form} fault={state} name={name.value} />}
      <div class="actions">
        {(JSON.parse(offers.value) as ReturnType<typeof offeredTo>).map(([id, value]) => (
          <button key={id} type="button" name={`saved.take.${id}`} onClick={() => take(form, id, value)}>
            {book.fill(id === 'pipe' ? saved.shared.takePipe : saved.shared.takeSoil, {
              value: sharedText(id, value, book),
            })}
          </button>
        ))}
        <button type="button" name="saved.variant" onClick={vary}>
          {saved.variants.add}
        </button>
        <button type="button" class="quiet" onClick={onDetach}>
          {saved.detach}
        </button>
      </div>
    </div>
  );
}
