import type { ComponentType, JSX } from 'preact';
import { useCallback, useEffect, useState } from 'preact/hooks';
import { loadModulesOf } from '../../wasm/napor.ts';
import type { Napor, UnitSystem } from '../../wasm/types.ts';
import { loadWords } from '../calculators/open.ts';
import { useWords, WordsContext } from '../components/context.ts';
import { Lazy } from '../components/Lazy.tsx';
import { Tool } from '../components/Tool.tsx';
import { homeLocales, type HomeLocale, type Shell, type ToolsLocale } from '../locales/index.ts';
import { reload } from '../navigation/address.ts';
import { useScrollPlace } from '../navigation/place.ts';
import type { Settings } from './answers.ts';
import { Comparison } from './pages/Comparison.tsx';
import { ProjectList } from './pages/ProjectList.tsx';
import { ProjectPage } from './pages/ProjectPage.tsx';
import { familyOf, type CalculationRecord, type ProjectRecord } from './records.ts';
import { useStore } from './useStore.ts';
import { openSaved } from './variants.ts';
import { useSavedWords } from './words.ts';
import '../styles/projects.css';

/** This calculator has words for every pipe and every soil that a project can share. */
const lender = 'trench';

export interface ProjectNoteProps {
  project: ProjectRecord;
  calculations: CalculationRecord[];
  settings: Settings;
  home: HomeLocale;
}

/** The note is made by a layer above this one. */
type LoadNote = () => Promise<{ ProjectNote: ComponentType<ProjectNoteProps & { tools: ToolsLocale }> }>;

interface Props {
  loadNote: LoadNote;
  /** `projects`, `projects/PROJECT`, `projects/PROJECT/report`, `projects/PROJECT/FAMILY` or `saved/CALCULATION`. */
  page: string;
  settings: Settings;
  napor: Napor;
  home: HomeLocale;
}

function Pages({ page, settings, napor, home, loadNote }: Props): JSX.Element {
  const saved = useSavedWords();
  const { book, ui } = useWords();
  const { contents, fault, attempt } = useStore();
  const [kind, key, family] = page.split('/');
  useScrollPlace(page, contents !== undefined);

  const wanted = kind === 'saved' ? contents?.calculations.find((each) => each.key === key) : undefined;
  useEffect(() => wanted && openSaved(wanted, 'replaceState'), [wanted]);
  const [persistent, setPersistent] = useState(true);
  useEffect(() => void navigator.storage?.persisted?.().then(setPersistent, () => undefined), []);
  if (wanted || (!contents && !fault)) return <p class="muted pending">{ui.app.loading}</p>;

  const project = contents?.projects.find((each) => each.key === key && !each.deleted);
  const calculations = contents?.calculations.filter((each) => each.project === key && !each.deleted) ?? [];
  const variants = calculations.filter((each) => familyOf(each) === family);
  const alerts = [
    fault && saved[fault],
    contents && key && !project && (kind === 'saved' ? saved.missing : saved.missingProject),
    !project && contents?.unreadable && book.fill(saved.unreadable, { count: contents.unreadable }),
  ];
  return (
    <div class="page projects">
      {alerts.filter(Boolean).map((text) => (
        <p key={text} class="banner bad" role="alert">
          {text}
        </p>
      ))}
      {project && variants.length > 0 && <Comparison project={project} variants={variants} settings={settings} />}
      {project && family === 'report' && (
        <Tool load={loadNote}>
          {({ ProjectNote }, tools) => <ProjectNote {...{ project, calculations, settings, home, tools }} />}
        </Tool>
      )}
      {project && family !== 'report' && variants.length === 0 && (
        <ProjectPage {...{ project, calculations, settings, napor, home, attempt }} />
      )}
      {contents && !project && <ProjectList contents={contents} settings={settings} attempt={attempt} />}
      {!family && !persistent && Boolean(contents?.projects.length) && <p class="help">{saved.notPersistent}</p>}
    </div>
  );
}

export function Projects({
  language,
  ui,
  page,
  system,
  loadNote,
}: Shell & Pick<Props, 'page' | 'loadNote'> & { system: UnitSystem }): JSX.Element {
  const load = useCallback(
    () => Promise.all([loadWords(lender, language), loadModulesOf([lender], { language }), homeLocales[language]()]),
    [language],
  );
  return (
    <Lazy load={load} ui={ui} retry={reload}>
      {([words, napor, home]) => (
        <WordsContext.Provider value={words}>
          <Pages {...{ page, loadNote }} settings={{ language, system }} napor={napor} home={home.default} />
        </WordsContext.Provider>
      )}
    </Lazy>
  );
}
