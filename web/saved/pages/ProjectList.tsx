import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { projectOf } from '../../../wasm/files/project.ts';
import { decodeText, parseJson } from '../../../wasm/files/text.ts';
import { useWords } from '../../components/context.ts';
import { FileButton } from '../../components/FileButton.tsx';
import { bytesOf, useImport } from '../../components/files.tsx';
import { afterDrawing, focusOn } from '../../components/focus.ts';
import { Icon } from '../../components/Icon.tsx';
import { TextBox } from '../../components/Labelled.tsx';
import { go } from '../../navigation/address.ts';
import type { Settings } from '../answers.ts';
import { dateText } from '../dates.ts';
import {
  filed,
  freeName,
  lastChange,
  newProject,
  recordsOf,
  type CalculationRecord,
  type ProjectRecord,
} from '../records.ts';
import { downloadProject } from '../share.ts';
import { add, type Contents } from '../store.ts';
import { projectsOf, type Storing } from '../useStore.ts';
import { useSavedWords } from '../words.ts';
import { CalculationRow } from './CalculationRow.tsx';
import { Bin, UndoDeletion } from './deleting.tsx';

/** A project's card shows so many of its latest calculations. */
const mostShown = 3;

interface CardProps {
  project: ProjectRecord;
  calculations: CalculationRecord[];
  settings: Settings;
}

function ProjectCard({ project, calculations, settings }: CardProps): JSX.Element {
  const saved = useSavedWords();
  const { book } = useWords();
  const latest = [...calculations].sort((a, b) => b.changed - a.changed).slice(0, mostShown);
  const date = dateText(lastChange(project, calculations), settings.language);
  return (
    <section class="card" data-project={project.name}>
      <a class="onward" href={`#/projects/${project.key}`}>
        <div>
          <h2>{project.name || saved.unnamed}</h2>
          <small>{`${book.fill(saved.count, { count: calculations.length })} · ${date}`}</small>
        </div>
        <Icon icon="forward" />
      </a>
      <ul class="rows-of-work">
        {latest.map((calculation) => (
          <CalculationRow key={calculation.key} calculation={calculation} settings={settings} />
        ))}
      </ul>
    </section>
  );
}

async function addAndOpen(project: ProjectRecord, ...calculations: CalculationRecord[]): Promise<void> {
  await add(project, ...calculations);
  go(`#/projects/${project.key}`, undefined, 'pushState');
}

interface Props extends Pick<Storing, 'attempt'> {
  contents: Contents;
  settings: Settings;
}

export function ProjectList({ contents, settings, attempt }: Props): JSX.Element {
  const saved = useSavedWords();
  const [start, messages] = useImport();
  const [name, setName] = useState<string>();
  const projects = projectsOf(contents);
  const kept = contents.calculations.filter(({ deleted }) => !deleted);
  const orphans = kept.filter(({ project }) => !contents.projects.some(({ key }) => key === project));

  function read(file: File): void {
    start(async () => {
      attempt(addAndOpen(...recordsOf(projectOf(parseJson(decodeText(await bytesOf(file)))))));
    });
  }

  function askName(): void {
    setName(freeName(saved.firstProject, projects));
    afterDrawing(() => focusOn(document.querySelector('[name="project.name"]')));
  }

  function create(event: Event): void {
    event.preventDefault();
    attempt(addAndOpen(newProject(name?.trim() || saved.firstProject)));
    setName(undefined);
  }

  return (
    <>
      {projects.length + orphans.length === 0 && <p>{saved.none}</p>}
      {name === undefined ? (
        <div class="actions beginnings">
          <button type="button" class="primary" name="project.new" onClick={askName}>
            {saved.newProject}
          </button>
          <FileButton name="project.file" label={saved.import} onFile={read} />
        </div>
      ) : (
        <form class="card stack beginnings" onSubmit={create}>
          <TextBox name="project.name" label={saved.projectName} value={name} onChange={setName} />
          <div class="actions">
            <button type="button" onClick={() => setName(undefined)}>
              {saved.cancel}
            </button>
            <button type="submit" class="primary">
              {saved.create}
            </button>
          </div>
        </form>
      )}
      {messages}
      <UndoDeletion kind="project" attempt={attempt} />
      <div class="project-cards">
        {projects.map((project) => (
          <ProjectCard
            key={project.key}
            project={project}
            calculations={kept.filter((each) => each.project === project.key)}
            settings={settings}
          />
        ))}
        {orphans.length > 0 && (
          <section class="card stack">
            <h2>{saved.orphans}</h2>
            <ul class="rows-of-work">
              {orphans.map((calculation) => (
                <CalculationRow key={calculation.key} calculation={calculation} settings={settings} attempt={attempt} />
              ))}
            </ul>
            <button
              type="button"
              onClick={() => downloadProject(filed({ name: saved.orphans, author: '', shared: {} }, orphans))}
            >
              {saved.export}
            </button>
          </section>
        )}
      </div>
      <Bin contents={contents} attempt={attempt} />
    </>
  );
}
