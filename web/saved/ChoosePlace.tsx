import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { PickBox, TextBox } from '../components/Labelled.tsx';
import type { Form } from '../form/form.ts';
import { Fault } from './Fault.tsx';
import { freeName, newCalculation, newProject } from './records.ts';
import { entering } from './shared.ts';
import { add, type Place } from './store.ts';
import { projectsOf, useStore } from './useStore.ts';
import { useSavedWords } from './words.ts';

interface Props {
  form: Form;
  /** It has its full height only once the projects have been read. */
  onDrawn: () => void;
  onSaved: (place: Place) => void;
  onCancel: () => void;
}

/** It comes filled in, with the project last worked on, so that one tap saves. */
export function ChoosePlace({ form, onDrawn, onSaved, onCancel }: Props): JSX.Element {
  const saved = useSavedWords();
  const { book, ui } = useWords();
  const { contents, fault, attempt } = useStore();
  const [chosen, setChosen] = useState<string>();
  const [typed, setTyped] = useState<{ name?: string; projectName?: string }>({});
  const writing = useRef(false);
  const read = Boolean(contents ?? fault);
  useLayoutEffect(onDrawn, [read]);
  if (!read) return <p class="muted pending">{ui.app.loading}</p>;

  const projects = contents ? projectsOf(contents) : [];
  const existing = chosen === undefined ? projects[0] : projects.find(({ key }) => key === chosen);
  const beside = contents?.calculations.filter(({ project, deleted }) => project === existing?.key && !deleted) ?? [];
  const usualName = freeName(book.vocabulary.titles[form.description.id]!, beside);
  const { name = usualName, projectName = freeName(saved.firstProject, projects) } = typed;

  async function save(): Promise<void> {
    const project = existing ?? newProject(projectName.trim() || saved.firstProject);
    const { draft } = form;
    const entered = entering(draft, project.shared);
    const calculator = form.description.id;
    const calculation = newCalculation(project.key, { name: name.trim() || usualName, calculator, ...entered });
    await add(calculation, ...(existing ? [] : [project]));
    if (entered !== draft) form.load(entered.inputs, entered.origins);
    onSaved({ calculation, project });
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (writing.current) return;
    writing.current = true;
    attempt(save().finally(() => (writing.current = false)));
  }

  const options = projects.map(({ key, name: label }): [string, string] => [key, label || saved.unnamed]);
  return (
    <form class="stack" onSubmit={submit}>
      <h2>{ui.form.save}</h2>
      <TextBox
        name="saved.name"
        label={saved.name}
        value={name}
        onChange={(text) => setTyped({ ...typed, name: text })}
      />
      {projects.length > 0 && (
        <PickBox
          name="saved.project"
          label={saved.project}
          value={existing?.key ?? ''}
          options={[...options, ['', saved.newProject]]}
          onChange={setChosen}
        />
      )}
      {!existing && (
        <TextBox
          name="saved.projectName"
          label={saved.projectName}
          value={projectName}
          onChange={(text) => setTyped({ ...typed, projectName: text })}
        />
      )}
      {fault && <Fault form={form} fault={fault} name={name} />}
      <div class="actions">
        <button type="button" onClick={onCancel}>
          {saved.cancel}
        </button>
        <button type="submit" class="primary" name="saved.save">
          {saved.save}
        </button>
      </div>
    </form>
  );
}
