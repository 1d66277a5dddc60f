import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CalculatorId } from '../../wasm/types.ts';
import { topicOf } from '../calculators/index.ts';
import { Lazy } from '../components/Lazy.tsx';
import { homeLocales, type HomeLocale, type Shell } from '../locales/index.ts';

const folded = (text: string): string => text.toLowerCase().replaceAll('ё', 'е');

/** Endings are dropped from longer words, so that «глубину» finds «глубина» and "losses" finds "loss". */
function matches(query: string, text: string): boolean {
  const stems = folded(query)
    .split(/[\s,.?]+/)
    .map((word) => word.slice(0, Math.max(4, word.length - 2)));
  return stems.every((stem) => folded(text).includes(stem));
}

/** These design a whole system, and head their topics. The rest follow in the order of their words. */
const leading = ['route', 'network'];

function Found({ ui, titles, words, query }: Shell & { words: HomeLocale; query: string }): JSX.Element {
  const found = [...new Set([...leading, ...Object.keys(titles)])].filter((id) =>
    matches(
      query,
      [id, titles[id], words.purposes[id as CalculatorId].task, words.purposes[id as CalculatorId].keywords].join(' '),
    ),
  );
  const groups = Object.entries(words.topics)
    .map(([topic, heading]) => ({ topic, heading, ids: found.filter((id) => topicOf(id) === topic) }))
    .filter(({ ids }) => ids.length > 0);
  return (
    <>
      <p role="status">{groups.length === 0 && ui.home.nothing}</p>
      {groups.map(({ topic, heading, ids }) => (
        <section key={topic}>
          <h2>{heading}</h2>
          <ul class="tiles">
            {ids.map((id) => (
              <li key={id}>
                <a class="card" href={`#/${id}`}>
                  <b>{titles[id]}</b>
                  <span>{words.purposes[id as CalculatorId].task}</span>
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}

export function Home({ missing, ...shell }: Shell & { missing: boolean }): JSX.Element {
  const { ui, language } = shell;
  const [query, setQuery] = useState('');
  return (
    <div class="home">
      {missing && <p class="banner bad">{ui.app.notFound}</p>}
      <div class="field">
        <label for="search">{ui.home.search}</label>
        <input
          id="search"
          type="search"
          value={query}
          placeholder={ui.home.searchExample}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      </div>
      <Lazy load={homeLocales[language]} ui={ui}>
        {({ default: words }) => <Found {...shell} words={words} query={query} />}
      </Lazy>
    </div>
  );
}
