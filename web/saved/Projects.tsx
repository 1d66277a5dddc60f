import type { JSX } from 'preact';
import { useCallback, useEffect, useState } from 'preact/hooks';
import { loadModulesOf } from '../../wasm/napor.ts';
import type { Napor, UnitSystem } from '../../wasm/types.ts';
import { loadWords } from '../calculators/open.ts';
import { useWords, WordsContext } from '../components/context.ts';
import { Lazy } from '../components/Lazy.tsx';
import { homeLocales, type HomeLocale, type Shell } from '../locales/index.ts';
import { reload } from '../navigation/address.ts';
import { useScrollPlace } from '../navigation/place.ts';
import type { Settings } from './answers.ts';
import { Comparison } from './pages/Comparison.tsx';
import { ProjectList } from './pages/ProjectList.tsx';
import { ProjectPage } from './pages/ProjectPage.tsx';
import { familyOf } from './records.ts';
import { useStore } from './useStore.ts';
import { openSaved } from './variants.ts';
import { useSavedWords } from './words.ts';
import '../styles/projects.css';

/** This calculator has words for every pipe and every soil that a project can share. */
const lender = 'trench';

interface Props {
  /** `projects`, `projects/PROJECT`, `projects/PROJECT/FAMILY` or `saved/CALCULATION`. */
  page: string;
  settings: Settings;
  napor: Napor;
  home: HomeLocale;
}

function Pages({ page, settings, napor, home }: Props): JSX.Element {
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
      {project && variants.length === 0 && (
        <ProjectPage {...{ project, calculations, settings, napor, home, attempt }} />
      )}
      {contents && !project && <ProjectList contents={contents} settings={settings} attempt={attempt} />}
      {!family && !persistent && Boolean(contents?.projects.length) && <p class="help">{saved.notPersistent}</p>}
    </div>
  );
}

export function Projects({ language, ui, page, system }: Shell & { page: string; system: UnitSystem }): JSX.Element {
  const load = useCallback(
    () => Promise.all([loadWords(lender, language), loadModulesOf([lender], { language }), homeLocales[language]()]),
    [language],
  );
  return (
    <Lazy load={load} ui={ui} retry={reload}>
      {([words, napor, home]) => (
        <WordsContext.Provider value={words}>
          <Pages page={page} settings={{ language, system }} napor={napor} home={home.default} />
        </WordsContext.Provider>
      )}
    </Lazy>
  );
}
