import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { titleParts } from '../../../wasm/files/project.ts';
import type { CalculatorId, Napor } from '../../../wasm/types.ts';
import { topicOf } from '../../calculators/index.ts';
import { openCalculator } from '../../calculators/open.ts';
import { useWords } from '../../components/context.ts';
import { Fold } from '../../components/Fold.tsx';
import { TextBox } from '../../components/Labelled.tsx';
import { clearAll } from '../../form/example.ts';
import type { HomeLocale } from '../../locales/index.ts';
import { said } from '../../locales/phrases.ts';
import { go, pageName, reload } from '../../navigation/address.ts';
import paperWords, { stampLabels } from '../../paper/paper.words.ts';
import type { Settings } from '../answers.ts';
import {
  familiesOf,
  familyOf,
  filed,
  freeName,
  newCalculation,
  type CalculationRecord,
  type ProjectRecord,
} from '../records.ts';
import { downloadProject, sendProject } from '../share.ts';
import { add, amend } from '../store.ts';
import { offeredTo, take } from '../taking.ts';
import type { Storing } from '../useStore.ts';
import { openSaved } from '../variants.ts';
import { useSavedWords } from '../words.ts';
import { CalculationRow } from './CalculationRow.tsx';
import { setDeleted, UndoDeletion } from './deleting.tsx';
import { SharedValues } from './SharedValues.tsx';

interface Props extends Pick<Storing, 'attempt'> {
  project: ProjectRecord;
  calculations: CalculationRecord[];
  settings: Settings;
  napor: Napor;
  home: HomeLocale;
}

function NewCalculation({ project, calculations, settings, home, attempt }: Props): JSX.Element {
  const saved = useSavedWords();
  const { titles } = useWords().book.vocabulary;
  const [chosen, setChosen] = useState<CalculatorId | ''>('');

  /** It starts blank but for the project's values, so that nothing of an example gets into the project. */
  async function begin(id: CalculatorId): Promise<void> {
    const calculator = await openCalculator(id, settings.language, settings.system).catch(reload);
    if (!calculator) return;
    const { form } = calculator;
    clearAll(form);
    for (const [field, value] of offeredTo(calculator, project.shared)) take(form, field, value);
    const record = newCalculation(project.key, {
      name: freeName(titles[id]!, calculations),
      calculator: id,
      ...form.draft,
    });
    await add(record);
    openSaved(record, 'pushState');
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (chosen) attempt(begin(chosen));
    setChosen('');
  }

  return (
    <form class="new-calculation" onSubmit={submit}>
      <select
        name="project.calculator"
        aria-label={saved.newCalculation}
        value={chosen}
        onChange={(event) => setChosen(event.currentTarget.value as CalculatorId)}
      >
        <option value="">{saved.newCalculation}…</option>
        {Object.entries(home.topics).map(([topic, label]) => (
          <optgroup key={topic} label={label}>
            {Object.keys(home.purposes)
              .filter((id) => topicOf(id) === topic)
              .map((id) => (
                <option key={id} value={id}>
                  {titles[id]}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
      <button type="submit" class={chosen && 'primary'} name="project.begin" disabled={!chosen}>
        {saved.begin}
      </button>
    </form>
  );
}

function Calculations(props: Props): JSX.Element {
  const { project, calculations, settings, attempt } = props;
  const saved = useSavedWords();
  return (
    <section class="project-calculations">
      <h2>{saved.calculations}</h2>
      <UndoDeletion kind="calculation" attempt={attempt} />
      {calculations.length === 0 && <p class="help pending">{saved.noCalculations}</p>}
      {familiesOf(calculations).map((family) => (
        <div key={familyOf(family[0]!)} class={family.length > 1 ? 'family' : undefined}>
          {family.length > 1 && (
            <div class="titled">
              <h3>{saved.variants.title}</h3>
              <a class="button quiet" href={`#/projects/${project.key}/${familyOf(family[0]!)}`}>
                {saved.variants.compare}
              </a>
            </div>
          )}
          <ul class="rows-of-work">
            {family.map((calculation) => (
              <CalculationRow
                key={calculation.key}
                calculation={calculation}
                settings={settings}
                attempt={attempt}
                shared={project.shared}
              />
            ))}
          </ul>
        </div>
      ))}
      <NewCalculation {...props} />
    </section>
  );
}

function Details({ project, calculations, attempt }: Props): JSX.Element {
  const saved = useSavedWords();
  const { book } = useWords();
  const [status, setStatus] = useState('');
  // What is being typed runs ahead of what is stored.
  const [typed, setTyped] = useState<Partial<ProjectRecord>>({});
  const shown = { ...project, ...typed };
  function change(changes: Partial<ProjectRecord>): void {
    setTyped({ ...typed, ...changes });
    attempt(amend(project.key, () => ({ ...changes, changed: Date.now() })));
  }
  const box = (part: 'name' | 'author', label: string): JSX.Element => (
    <TextBox name={`project.${part}`} label={label} value={shown[part]} onChange={(text) => change({ [part]: text })} />
  );

  async function send(): Promise<void> {
    setStatus((await sendProject(filed(shown, calculations))) ? '' : saved.downloaded);
  }

  async function remove(): Promise<void> {
    await setDeleted(shown, true);
    go('#/projects', undefined, 'replaceState');
  }

  return (
    <section class="project-details stack">
      <h2>{saved.details}</h2>
      {box('name', saved.projectName)}
      {box('author', saved.author)}
      <Fold name="title-block" title={said(paperWords.titleBlock, book)}>
        {() =>
          titleParts.map((part) => (
            <TextBox
              key={part}
              name={`project.${part}`}
              label={said(stampLabels[part], book)}
              value={shown.titleBlock?.[part] ?? ''}
              onChange={(text) => change({ titleBlock: { ...shown.titleBlock, [part]: text } })}
            />
          ))
        }
      </Fold>
      <div class="actions">
        <button type="button" class="primary" name="project.send" onClick={() => void send()}>
          {saved.send}
        </button>
        {calculations.length > 0 && (
          <a class="button" href={`#/projects/${project.key}/report`}>
            {saved.note}
          </a>
        )}
        <p class="help" role="status">
          {status}
        </p>
      </div>
      <div class="actions">
        <button type="button" onClick={() => downloadProject(filed(shown, calculations))}>
          {saved.export}
        </button>
        <button type="button" class="quiet bad" onClick={() => attempt(remove())}>
          {saved.removeProject}
        </button>
      </div>
    </section>
  );
}

export function ProjectPage(props: Props): JSX.Element {
  const { unnamed } = useSavedWords();
  const name = props.project.name || unnamed;
  useLayoutEffect(() => {
    pageName.value = { name };
    return () => (pageName.value = undefined);
  }, [name]);
  return (
    <div class="project" data-project={props.project.name}>
      <SharedValues {...props} />
      <Calculations {...props} />
      <Details {...props} />
    </div>
  );
}
