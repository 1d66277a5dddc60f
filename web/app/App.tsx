import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { version } from '../../package.json';
import { isCalculatorId } from '../../wasm/napor.ts';
import type { UnitSystem } from '../../wasm/types.ts';
import { Lazy } from '../components/Lazy.tsx';
import { homeLocales, loadShell, type Shell } from '../locales/index.ts';
import { reload, route } from '../navigation/address.ts';
import { offlineReady, UpdateOffer } from '../offline/updates.tsx';
import { CalculatorPage } from './CalculatorPage.tsx';
import { language, unitSystem, unitSystems } from './settings.ts';
import { TopBar } from './TopBar.tsx';

/** The one-file edition has no address that a snippet could point to. */
const hosted = import.meta.env.MODE === 'site';
const loadHome = () => Promise.all([import('./Home.tsx'), homeLocales[language.peek()]()]).then(([home]) => home);
const loadProjects = () => import('../saved/Projects.tsx');
const loadNote = () => import('../report/ProjectNote.tsx');
const loadDemo = () => import('../embed/Demo.tsx');

function Footer({ ui, language: shown }: Shell): JSX.Element {
  const other = shown === 'ru' ? 'en' : 'ru';
  return (
    <footer class="help">
      <p class="actions">
        <select
          name="units"
          aria-label={ui.app.units}
          value={unitSystem.value}
          onChange={(event) => (unitSystem.value = event.currentTarget.value as UnitSystem)}
        >
          {unitSystems.map((system) => (
            <option key={system} value={system}>
              {ui.systems[system]}
            </option>
          ))}
        </select>
        <button type="button" name="language" lang={other} onClick={() => (language.value = other)}>
          {other === 'ru' ? 'Русский' : 'English'}
        </button>
        <a class="button" href="#/projects">
          {ui.app.projects}
        </a>
        {hosted && (
          <a class="button" href="#/embedding">
            {ui.app.embedding}
          </a>
        )}
      </p>
      <p>{`${ui.app.name} ${version}. ${ui.app.footer} ${offlineReady.value ? ui.app.offlineReady : ''}`}</p>
    </footer>
  );
}

function Pages(shell: Shell): JSX.Element {
  const { ui, titles } = shell;
  const link = route.value;
  const [page = '', part = ''] = link.page.split('/');
  const ownTitles: Partial<Record<string, string>> = {
    projects: ui.app.projects,
    saved: ui.app.projects,
    ...(hosted && { embedding: ui.app.embedding }),
  };
  const title = isCalculatorId(page) ? titles[page] : Object.hasOwn(ownTitles, page) && ownTitles[page];
  const heading = useRef<HTMLHeadingElement>(null);
  const firstPage = useRef(true);
  // A calculator leads back to the list that it was opened from, and any other page to the one that it is part of.
  const list = useRef('');
  if (!title) list.current = '';
  if (page === 'projects') list.current = link.page;
  const parent = page === 'saved' ? 'projects' : link.page.split('/').slice(0, -1).join('/');

  useLayoutEffect(() => {
    document.documentElement.lang = shell.language;
    document.title = title ? `${title} — ${ui.app.name}` : `${ui.app.name} — ${ui.app.tagline}`;
  }, [shell.language, title, ui]);
  useLayoutEffect(() => {
    // A screen reader hears of a new page only if the focus moves to it.
    if (!firstPage.current) heading.current?.focus({ preventScroll: true });
    firstPage.current = false;
    scrollTo(0, 0);
  }, [link.page]);

  return (
    <>
      <TopBar
        {...shell}
        title={title || undefined}
        heading={heading}
        above={isCalculatorId(page) && !part ? list.current : parent}
      />
      <main>
        <UpdateOffer ui={ui} />
        {isCalculatorId(page) && <CalculatorPage id={page} link={link} ui={ui} />}
        {(page === 'projects' || page === 'saved') && (
          <Lazy load={loadProjects} ui={ui} retry={reload}>
            {({ Projects }) => (
              <Projects {...shell} key={link.page} page={link.page} system={unitSystem.value} loadNote={loadNote} />
            )}
          </Lazy>
        )}
        {page === 'embedding' && hosted && (
          <Lazy load={loadDemo} ui={ui} retry={reload}>
            {({ Demo }) => <Demo {...shell} />}
          </Lazy>
        )}
        {!title && (
          <Lazy load={loadHome} ui={ui} retry={reload}>
            {({ Home }) => <Home {...shell} missing={page !== ''} />}
          </Lazy>
        )}
      </main>
      <Footer {...shell} />
    </>
  );
}

export function App(): JSX.Element | null {
  const [shell, setShell] = useState<Shell>();
  const [failed, setFailed] = useState(false);
  const chosen = language.value;
  useEffect(() => {
    loadShell(chosen).then(
      (loaded) => loaded.language === language.peek() && setShell(loaded),
      () => setFailed(true),
    );
  }, [chosen]);

  if (shell) return <Pages {...shell} />;
  // No locale has arrived, so this alone is said in both languages.
  return failed ? (
    <p class="banner bad">Check the connection and reload. Проверьте связь и обновите страницу.</p>
  ) : null;
}
