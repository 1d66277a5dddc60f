import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { isCalculatorId } from '../../../wasm/napor.ts';
import { Icon, IconButton } from '../../components/Icon.tsx';
import type { HomeLocale, Shell } from '../../locales/index.ts';
import { readLink } from '../../navigation/link.ts';
import { note, recall } from '../../navigation/place.ts';
import { forget, onRemember, readRecent, remember, type Work } from '../../saved/recent.ts';
import type { CalculationRecord } from '../../saved/records.ts';
import { WorkLink } from '../../saved/WorkLink.tsx';
import { unitSystem } from '../settings.ts';

/** More would push the main jobs off a phone's first screen. */
const shownAtFirst = 3;

const takeFocus = (button: HTMLElement | null): void => button?.focus({ preventScroll: true });

/** The records of the work that is saved, by key. Null for one that is deleted or gone. */
function useRecords(list: readonly Work[]): Map<string, CalculationRecord | null> {
  const [records, setRecords] = useState(new Map<string, CalculationRecord | null>());
  useEffect(() => {
    const keys = list.filter(({ name }) => name !== undefined).map(({ id }) => id);
    if (keys.length === 0) return undefined;
    const store = import('../../saved/store.ts');
    async function recordOf(key: string): Promise<[string, CalculationRecord | null]> {
      const found = await store.then(({ readCalculation }) => readCalculation(key)).catch(() => undefined);
      return [key, found && !found.calculation.deleted && !found.project?.deleted ? found.calculation : null];
    }
    const read = (): void => void Promise.all(keys.map(recordOf)).then((all) => setRecords(new Map(all)));
    read();
    const listening = store.then(({ onWrite }) => onWrite(read)).catch(() => undefined);
    return () => void listening.then((stop) => stop?.());
  }, [list]);
  return records;
}

export function Recent({ ui, titles, language, words }: Shell & { words: HomeLocale['recent'] }): JSX.Element | null {
  const [list, setList] = useState(readRecent);
  const [dropped, setDropped] = useState<Work>();
  const [unfolded, setUnfolded] = useState(recall('earlier') !== '');
  const records = useRecords(list);
  const settings = { language, system: unitSystem.value };
  // On a slow connection, the work that was just left is stored after this page has opened.
  useLayoutEffect(() => onRemember(() => (setList(readRecent()), setDropped(undefined))), []);

  function drop(work: Work): void {
    forget(work.id);
    setList(list.filter((each) => each !== dropped));
    setDropped(work);
  }

  const rows = list.flatMap((work) => {
    const { page, inputs, origins } = readLink(work.link);
    const record = records.get(work.id);
    if (!isCalculatorId(page) || !inputs || record === null) return [];
    const saved = work.name !== undefined;
    const link = {
      href: saved ? `#/saved/${work.id}` : `#${work.link.replace(/^#/, '')}`,
      name: (record ?? work).name || titles[page]!,
      changed: (record ?? work).changed,
      question: saved ? record : { calculator: page, inputs, origins },
    };
    return [{ work, link }];
  });
  if (rows.length === 0) return null;

  return (
    <section data-part="recent">
      <div class="titled">
        <h2>{words.title}</h2>
        <a class="button quiet" href="#/projects">
          {words.allProjects}
        </a>
      </div>
      <ul class="rows-of-work">
        {rows.slice(0, unfolded ? undefined : shownAtFirst).map(({ work, link }) =>
          work === dropped ? (
            <li key={work.id} class="dropped">
              <span role="status">{words.dropped}</span>
              <button ref={takeFocus} type="button" class="quiet" onClick={() => remember(work)}>
                {ui.form.undo}
              </button>
            </li>
          ) : (
            <li key={work.id}>
              <WorkLink {...link} settings={settings} ui={ui} />
              <IconButton icon="close" label={`${words.drop}: ${link.name}`} onClick={() => drop(work)} />
            </li>
          ),
        )}
      </ul>
      {rows.length > shownAtFirst && (
        <button
          type="button"
          class="quiet earlier"
          aria-expanded={unfolded}
          onClick={() => (note('earlier', unfolded ? '' : 'open'), setUnfolded(!unfolded))}
        >
          {words.more}
          <Icon icon="down" />
        </button>
      )}
    </section>
  );
}
