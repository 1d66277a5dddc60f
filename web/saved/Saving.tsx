import { effect, untracked, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { projectFile } from '../../wasm/files/project.ts';
import { useWords } from '../components/context.ts';
import { download } from '../components/files.tsx';
import { PickBox, TextBox } from '../components/Labelled.tsx';
import type { Form } from '../form/form.ts';
import type { ToolsLocale } from '../locales/index.ts';
import { setAttachment, type Attachment } from '../navigation/address.ts';
import { Autosave } from './autosave.ts';
import {
  add,
  newCalculation,
  newProject,
  readAll,
  readCalculation,
  storageFault,
  type CalculationRecord,
  type ProjectRecord,
} from './store.ts';
import { useSavedWords } from './words.ts';

interface Props {
  form: Form;
  tools: ToolsLocale;
  onClose: () => void;
}

interface Place {
  calculation: CalculationRecord;
  project?: ProjectRecord;
  /** The form already differs from the record. */
  unsaved?: boolean;
}

/** A file needs no storage, so it is the way out when storage fails. */
function Fault({ form, fault, name }: Props & { fault: 'full' | 'blocked' | 'missing'; name: string }): JSX.Element {
  const saved = useSavedWords();
  const calculation = { name, calculator: form.description.id, inputs: form.inputs.value };
  return (
    <div class="actions">
      <p class="error" role="alert">
        {saved[fault]}
      </p>
      <button
        type="button"
        onClick={() => download(`${name}.napor.json`, projectFile({ name, author: '', calculations: [calculation] }))}
      >
        {saved.export}
      </button>
    </div>
  );
}

function ChoosePlace(props: Props & { onSaved: (place: Place) => void }): JSX.Element {
  const { form, onClose, onSaved } = props;
  const saved = useSavedWords();
  const { book } = useWords();
  const [projects, setProjects] = useState<ProjectRecord[]>([]);
  const [chosen, setChosen] = useState<string>();
  const [projectName, setProjectName] = useState(saved.firstProject);
  const [name, setName] = useState(book.vocabulary.titles[form.description.id] ?? '');
  const [fault, setFault] = useState<'full' | 'blocked'>();
  const existing = chosen === undefined ? projects.at(-1) : projects.find(({ key }) => key === chosen);
  useEffect(() => {
    readAll().then(
      (contents) => setProjects(contents.projects.filter(({ deleted }) => !deleted)),
      (error) => setFault(storageFault(error)),
    );
  }, []);

  async function save(): Promise<void> {
    const project = existing ?? newProject(projectName);
    const calculation = newCalculation(project.key, {
      name,
      calculator: form.description.id,
      inputs: form.inputs.value,
    });
    await add(calculation, ...(existing ? [] : [project]));
    onSaved({ calculation, project });
  }

  const options = projects.map(({ key, name: label }): [string, string] => [key, label]);
  return (
    <>
      <div class="boxes">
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
          <TextBox name="saved.projectName" label={saved.projectName} value={projectName} onChange={setProjectName} />
        )}
        <TextBox name="saved.name" label={saved.name} value={name} onChange={setName} />
      </div>
      {fault && <Fault {...props} fault={fault} name={name} />}
      <div class="actions">
        <button type="button" onClick={() => void save().catch((error) => setFault(storageFault(error)))}>
          {saved.save}
        </button>
        <button type="button" onClick={onClose}>
          {saved.cancel}
        </button>
      </div>
    </>
  );
}

function Attached(props: Props & Place): JSX.Element {
  const { form, calculation, project } = props;
  const saved = useSavedWords();
  const { book } = useWords();
  const [autosave] = useState(() => new Autosave(calculation, (name) => book.fill(saved.copy, { name })));
  const name = useSignal(calculation.name);
  const record = autosave.record.value;
  const state = autosave.state.value;

  useLayoutEffect(() => {
    name.value = record.name;
  }, [record.key]);
  useLayoutEffect(() => setAttachment({ key: record.key, revision: record.revision }), [record]);
  useLayoutEffect(() => {
    // Opening a calculation respells its inputs, which is no change to write.
    const opened = form.inputs.peek();
    return effect(() => {
      const latest = { name: name.value, calculator: form.description.id, inputs: form.inputs.value };
      const untouched = latest.inputs === opened && latest.name === calculation.name && !props.unsaved;
      if (!untouched || autosave.record.peek() !== calculation) untracked(() => autosave.save(latest));
    });
  }, [form, autosave]);

  function detach(): void {
    setAttachment(undefined);
    props.onClose();
  }

  return (
    <>
      <div class="boxes">
        <TextBox name="saved.name" label={saved.name} value={name.value} onChange={(text) => (name.value = text)} />
      </div>
      {record.key !== calculation.key && (
        <p class="doubt" role="alert">
          {book.fill(saved.conflict, { name: record.name })}
        </p>
      )}
      {state === 'full' || state === 'blocked' ? (
        <Fault {...props} fault={state} name={name.value} />
      ) : (
        <p class="help" data-state={state}>
          {book.fill(saved.saved, { project: project?.name ?? saved.orphans })}
        </p>
      )}
      <div class="actions">
        <button type="button" onClick={detach}>
          {saved.detach}
        </button>
      </div>
    </>
  );
}

export function Saving({ attachment, ...props }: Props & { attachment?: Attachment }): JSX.Element {
  const [place, setPlace] = useState<Place>();
  const [fault, setFault] = useState<'full' | 'blocked' | 'missing'>();
  const { form } = props;
  const [resuming] = useState(() => history.state !== null && attachment);

  async function resume({ key, revision }: Attachment): Promise<void> {
    const shown = form.inputs.peek();
    const found = await readCalculation(key);
    if (!found || found.calculation.calculator !== form.description.id) return setFault('missing');
    const { calculation } = found;
    const typedSince = form.inputs.peek() !== shown;
    if (calculation.revision !== revision && !typedSince) {
      // The history entry is older than what is stored.
      form.load(calculation.inputs);
      return setPlace(found);
    }
    // The address may hold what could not be stored before the page was reloaded.
    const unsaved = typedSince || JSON.stringify(shown) !== JSON.stringify(form.respelled(calculation).inputs);
    setPlace({ ...found, calculation: { ...calculation, revision }, unsaved });
  }

  useLayoutEffect(() => {
    if (resuming) resume(resuming).catch((error) => setFault(storageFault(error)));
  }, []);

  return (
    <section class="card" data-part="saving">
      {place && <Attached {...props} {...place} />}
      {fault && <Fault {...props} fault={fault} name={form.description.id} />}
      {!place && (!resuming || fault === 'missing') && (
        <ChoosePlace {...props} onSaved={(saved) => (setFault(undefined), setPlace(saved))} />
      )}
    </section>
  );
}
