import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { Fold } from '../components/Fold.tsx';
import type { ToolsLocale } from '../locales/index.ts';
import { go } from '../navigation/address.ts';
import { calculated } from '../saved/answers.ts';
import type { ProjectNoteProps } from '../saved/Projects.tsx';
import { projectHost } from '../saved/stamps.ts';
import { projectPageOf, projectRestOf, type Choices, type Entry } from './note.ts';
import { NoteView, Tick } from './NoteView.tsx';
import { sectionsOf } from './sections.ts';

type Props = ProjectNoteProps & { tools: ToolsLocale };

/** Every calculation, worked out afresh. Undefined until the last is. */
function useEntries({ calculations, settings, home, tools }: Props): (Entry & { key: string })[] | undefined {
  const [entries, setEntries] = useState<(Entry & { key: string })[]>();
  const revisions = calculations.map(({ key, revision, name }) => [key, revision, name].join()).join();
  useEffect(() => {
    const wanted = new AbortController();
    setEntries(undefined);
    const all = calculations.map(async (calculation) => {
      const { key, name } = calculation;
      const { answer, ...found } = (await calculated(calculation, settings, wanted.signal)) ?? {};
      if (!answer || !('form' in found)) return { key, name, fault: tools.report.noAnswer };
      return {
        key,
        name,
        subject: { ...found, answer, key, tools, task: home.purposes[found.form.description.id].task },
      };
    });
    void Promise.all(all).then((done) => wanted.signal.aborted || setEntries(done));
    return () => wanted.abort();
  }, [revisions, settings.language, settings.system, tools, home]);
  return entries;
}

/** A whole project as one note. */
export function ProjectNote(props: Props): JSX.Element {
  const { project, calculations, tools } = props;
  const { report } = tools;
  const { book, ui } = useWords();
  const host = useMemo(() => projectHost(project.key, project), [project.key, project.changed]);
  const stamp = host.stamp.value;
  const [choices, setChoices] = useState<Choices>({});
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const all = useEntries(props);
  const entries = useMemo(() => all?.filter(({ key }) => !leftOut.includes(key)) ?? [], [all, leftOut]);
  const rest = useMemo(() => projectRestOf(entries, choices, tools), [entries, choices]);
  const chapters = useMemo(
    () => (entries.length > 0 ? [projectPageOf(entries, { stamp, tools, book }), ...rest] : []),
    [rest, stamp],
  );
  const sections = useMemo(() => {
    const own = entries.flatMap(({ subject }) => (subject ? sectionsOf(subject, true) : []));
    // One box serves that section of every calculation, and is clear if any is too long to go in unasked.
    return [...new Set(own.map(({ id }) => id))].map(
      (id) => own.find((each) => each.id === id && !each.usual) ?? own.find((each) => each.id === id)!,
    );
  }, [entries]);
  return (
    <NoteView
      {...{ chapters, host, choices, tools, sections }}
      title={report.title}
      fileName={project.name || 'project'}
      asked={['project', 'author', 'date']}
      onChoices={setChoices}
      back={{ label: report.backToProject, go: () => go(`#/projects/${project.key}`, undefined, 'pushState') }}
    >
      <Fold name="calculations" title={report.calculations}>
        {() =>
          calculations.map(({ key, name }, index) => (
            <Tick
              key={key}
              name={`report.calculation.${index + 1}`}
              label={name}
              checked={!leftOut.includes(key)}
              onChange={(checked) => setLeftOut(checked ? leftOut.filter((other) => other !== key) : [...leftOut, key])}
            />
          ))
        }
      </Fold>
      <p class="help" role="status">
        {!all && ui.answer.running}
      </p>
    </NoteView>
  );
}
