import type { JSX } from 'preact';
import { useCallback, useRef, useState } from 'preact/hooks';
import type { CalculatorId } from '../../wasm/types.ts';
import { topicOf } from '../calculators/index.ts';
import { Icon, IconButton } from '../components/Icon.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { homeLocales, type HomeLocale, type Shell } from '../locales/index.ts';
import { reload } from '../navigation/address.ts';
import { note, recall, useScrollPlace } from '../navigation/place.ts';
import { readRecent } from '../saved/recent.ts';
import { Picture } from './home/pictures.tsx';
import { Recent } from './home/Recent.tsx';
import type { Search } from './home/search.ts';
import '../styles/home.css';

interface Props extends Shell {
  words: HomeLocale;
}

let searching: Promise<Search | undefined> | undefined;

/** Fetched when the search is first wanted. Undefined if it could not be. */
const loadSearch = (): Promise<Search | undefined> =>
  (searching ??= import('./home/search.ts').then((loaded) => loaded.loadSearch()).catch(() => undefined));

function CalculatorLinks({ ids, titles, words }: Props & { ids: string[] }): JSX.Element {
  return (
    <>
      {ids.map((id) => (
        <li key={id}>
          <a class="onward" href={`#/${id}`}>
            <span>
              <b>{titles[id]}</b> <small>{words.purposes[id as CalculatorId].task}</small>
            </span>
            <Icon icon="forward" />
          </a>
        </li>
      ))}
    </>
  );
}

function Topics(props: Props): JSX.Element {
  const { topics, purposes } = props.words;
  return (
    <div class="topics">
      {Object.entries(topics).map(([topic, heading]) => (
        <section key={topic}>
          <h2>{heading}</h2>
          <ul>
            <CalculatorLinks {...props} ids={Object.keys(purposes).filter((id) => topicOf(id) === topic)} />
          </ul>
        </section>
      ))}
    </div>
  );
}

function Start(props: Props): JSX.Element {
  const { ui, words } = props;
  const [unfolded, setUnfolded] = useState(recall('all') !== '');
  function toggle(open: boolean): void {
    note('all', open ? 'open' : '');
    setUnfolded(open);
  }
  return (
    <>
      <Recent {...props} words={words.recent} />
      <section>
        <div class="titled">
          <h2>{words.quick}</h2>
          <a class="button quiet" href="#/projects">
            {ui.app.projects}
          </a>
        </div>
        <ul class="tiles jobs">
          {Object.entries(words.jobs).map(([id, name]) => (
            <li key={id}>
              <a href={`#/${id}`}>
                <Picture id={id} />
                <b>{name}</b> <small>{words.purposes[id as CalculatorId].task}</small>
              </a>
            </li>
          ))}
        </ul>
      </section>
      <section>
        <h2>{words.design}</h2>
        <ul class="systems">
          {Object.entries(words.systems).map(([id, { name, about }]) => (
            <li key={id}>
              <a class="onward" href={`#/${id}`}>
                <Picture id={id} />
                <span>
                  <b>{name}</b> <small>{about}</small>
                </span>
              </a>
            </li>
          ))}
        </ul>
      </section>
      <details data-part="all" open={unfolded} onToggle={(event) => toggle(event.currentTarget.open)}>
        <summary>{words.all}</summary>
        {unfolded && <Topics {...props} />}
      </details>
    </>
  );
}

function HomePage({ missing, loaded, ...props }: Props & { missing: boolean; loaded?: Search }): JSX.Element {
  const { ui, words } = props;
  const box = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState(missing ? '' : recall('query'));
  const [search, setSearch] = useState(() => loaded);
  const [newcomer] = useState(() => readRecent().length === 0);
  // If the search cannot be fetched it finds nothing, which shows every calculator.
  const prepare = (): void => void loadSearch().then((ready) => setSearch(() => ready ?? (() => [])));
  useScrollPlace('home', !missing);

  function type(text: string): void {
    prepare();
    note('query', text);
    setQuery(text);
  }

  const found = query.trim() ? search?.(query) : undefined;
  function openFirst(event: Event): void {
    event.preventDefault();
    // On a phone the key only puts the keyboard away, to show what was found.
    if (found?.[0] && matchMedia('(pointer: fine)').matches) location.hash = `#/${found[0]}`;
    else box.current!.blur();
  }

  return (
    <div class="home">
      {missing && <p class="banner bad">{ui.app.notFound}</p>}
      <div class="welcome">
        {newcomer && <p>{words.about}</p>}
        <form role="search" onSubmit={openFirst}>
          <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d="M15 15l5 5M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0" />
          </svg>
          <input
            ref={box}
            id="search"
            type="search"
            aria-label={words.search}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            placeholder={words.searchExample}
            value={query}
            onFocus={prepare}
            onInput={(event) => type(event.currentTarget.value)}
          />
          {query && (
            <IconButton icon="close" label={words.clearSearch} onClick={() => (type(''), box.current!.focus())} />
          )}
        </form>
      </div>
      <div role="status" class={found?.length ? 'unseen' : 'pending'}>
        {found && (found.length > 0 ? `${words.found}: ${found.length}` : words.nothing)}
      </div>
      {!found && <Start {...props} />}
      {found?.length === 0 && <Topics {...props} />}
      {found && found.length > 0 && (
        <ul class="tiles found">
          <CalculatorLinks {...props} ids={found} />
        </ul>
      )}
    </div>
  );
}

export function Home(props: Shell & { missing: boolean }): JSX.Element {
  const { ui, language } = props;
  // A search that was left comes back with its results, so that there is a place to return to.
  const load = useCallback(
    () => Promise.all([homeLocales[language](), recall('query') ? loadSearch() : undefined]),
    [language],
  );
  return (
    <Lazy load={load} ui={ui} retry={reload}>
      {([{ default: words }, search]) => <HomePage {...props} words={words} loaded={search} />}
    </Lazy>
  );
}
