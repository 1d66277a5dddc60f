import type { JSX } from 'preact';
import { useCallback, useEffect, useState } from 'preact/hooks';
import { projectFile, projectOf } from '../../wasm/files/project.ts';
import { decodeText, parseJson } from '../../wasm/files/text.ts';
import { loadWords } from '../calculators/open.ts';
import { useWords, WordsContext } from '../components/context.ts';
import { bytesOf, download, FileButton, useImport } from '../components/files.tsx';
import { TextBox } from '../components/Labelled.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { type Shell } from '../locales/index.ts';
import { go, reload } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import {
  addProject,
  amend,
  erase,
  onOtherTabWrite,
  readAll,
  storageFault,
  type AnyRecord,
  type CalculationRecord,
  type Contents,
  type ProjectRecord,
} from './store.ts';
import { savedWords, type SavedWords } from './words.ts';

type Saved = SavedWords;

interface CardProps {
  saved: Saved;
  project?: ProjectRecord;
  calculations: CalculationRecord[];
  change: (work: Promise<unknown>) => void;
  remove: (record: AnyRecord) => void;
}

function ProjectCard({ saved, project, calculations, change, remove }: CardProps): JSX.Element {
  const { book } = useWords();
  // What is being typed runs ahead of what is stored.
  const [typed, setTyped] = useState<Partial<ProjectRecord>>({});
  const { key = '', name = saved.orphans, author = '' } = { ...project, ...typed };
  const box = (part: 'name' | 'author', label: string, value: string): JSX.Element => (
    <TextBox
      name={`project.${part}`}
      id={`${key}-${part}`}
      label={label}
      value={value}
      onChange={(text) => {
        setTyped({ ...typed, [part]: text });
        change(amend(key, () => ({ [part]: text })));
      }}
    />
  );
  return (
    <section class="card" data-project={name}>
      {project ? (
        <div class="boxes">
          {box('name', saved.projectName, name)}
          {box('author', saved.author, author)}
        </div>
      ) : (
        <h2>{name}</h2>
      )}
      <ul class="checks">
        {calculations.map((calculation) => (
          <li key={calculation.key} class="named">
            <a href={`#/saved/${calculation.key}`}>
              <b>{calculation.name}</b>{' '}
              <span class="help">{book.vocabulary.titles[calculation.calculator] ?? calculation.calculator}</span>
            </a>
            <button
              type="button"
              class="quiet"
              aria-label={book.fill(saved.removeNamed, { name: calculation.name })}
              onClick={() => remove(calculation)}
            >
              ✕
            </button>
          </li>
        ))}
      </ul>
      <div class="actions">
        <button
          type="button"
          onClick={() => download(`${name}.napor.json`, projectFile({ name, author, calculations }))}
        >
          {saved.export}
        </button>
        {project && (
          <button type="button" onClick={() => remove({ ...project, name })}>
            {saved.remove}
          </button>
        )}
      </div>
    </section>
  );
}

function ProjectList({ saved, opening }: { saved: Saved; opening: string }): JSX.Element {
  const { book, ui } = useWords();
  const [contents, setContents] = useState<Contents>();
  const [fault, setFault] = useState<'full' | 'blocked'>();
  const [removed, setRemoved] = useState<AnyRecord>();
  const [persistent, setPersistent] = useState(true);
  const [start, messages] = useImport();

  const change = (work: Promise<unknown>): void =>
    void work.then(readAll).then(
      (read) => (setContents(read), setFault(undefined)),
      (error) => setFault(storageFault(error)),
    );
  useEffect(() => {
    change(Promise.resolve());
    navigator.storage?.persisted?.().then(setPersistent, () => undefined);
    return onOtherTabWrite(() => change(Promise.resolve()));
  }, []);

  const { projects = [], calculations = [], unreadable = 0 } = contents ?? {};
  const wanted = calculations.find(({ key }) => key === opening);
  useEffect(() => {
    if (wanted)
      go(writeLink(wanted.calculator, wanted), { key: wanted.key, revision: wanted.revision }, 'replaceState');
  }, [wanted]);

  function setDeleted(record: AnyRecord, deleted: boolean): void {
    setRemoved(deleted ? record : undefined);
    change(amend(record.key, () => ({ deleted })));
  }

  function purge({ key }: AnyRecord): void {
    setRemoved(undefined);
    change(erase([key, ...calculations.filter(({ project }) => project === key).map((child) => child.key)]));
  }

  function read(file: File): void {
    start(async () => {
      change(addProject(projectOf(parseJson(decodeText(await bytesOf(file))))));
      return [];
    });
  }

  const kept = calculations.filter(({ deleted }) => !deleted);
  const orphans = kept.filter(({ project }) => !projects.some(({ key }) => key === project));
  const bin = [...projects, ...calculations].filter(({ deleted }) => deleted);
  const shared = { saved, change, remove: (record: AnyRecord) => setDeleted(record, true) };
  const alerts = [
    fault && saved[fault],
    contents && opening && !wanted && saved.missing,
    unreadable > 0 && book.fill(saved.unreadable, { count: unreadable }),
  ];
  return (
    <div class="page">
      {alerts.map(
        (text, index) =>
          text && (
            <p key={index} class="banner bad" role="alert">
              {text}
            </p>
          ),
      )}
      {removed && (
        <p class="banner named" role="status">
          <span>{book.fill(saved.removed, { name: removed.name })}</span>
          <button type="button" onClick={() => setDeleted(removed, false)}>
            {ui.form.undo}
          </button>
        </p>
      )}
      {contents && projects.length + calculations.length === 0 && <p>{saved.none}</p>}
      {projects.map(
        (project) =>
          !project.deleted && (
            <ProjectCard
              key={project.key}
              {...shared}
              project={project}
              calculations={kept.filter((child) => child.project === project.key)}
            />
          ),
      )}
      {orphans.length > 0 && <ProjectCard {...shared} calculations={orphans} />}
      <div class="actions">
        <FileButton name="project.file" label={saved.import} onFile={read} />
      </div>
      {messages}
      {projects.length > 0 && !persistent && <p class="help">{saved.notPersistent}</p>}
      {bin.length > 0 && (
        <details class="card">
          <summary>{saved.bin}</summary>
          {bin.map((record) => (
            <div key={record.key} class="actions">
              <p class="help">{record.name}</p>
              <button type="button" onClick={() => setDeleted(record, false)}>
                {saved.restore}
              </button>
              <button type="button" onClick={() => purge(record)}>
                {saved.purge}
              </button>
            </div>
          ))}
        </details>
      )}
    </div>
  );
}

/** `opening` is the key of a calculation to go on to, or empty. */
export function Projects({ language, ui, opening }: Shell & { opening: string }): JSX.Element {
  const load = useCallback(() => Promise.all([loadWords('pipe-sizing', language)]), [language]);
  return (
    <Lazy load={load} ui={ui} retry={reload}>
      {([words]) => (
        <WordsContext.Provider value={words}>
          <ProjectList saved={savedWords[language]} opening={opening} />
        </WordsContext.Provider>
      )}
    </Lazy>
  );
}
