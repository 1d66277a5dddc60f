import type { JSX } from 'preact';
import { useCallback, useMemo, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { Lazy } from '../components/Lazy.tsx';
import { homeLocales, type HomeLocale, type ToolsLocale } from '../locales/index.ts';
import { usePaperHost } from '../paper/stamp.ts';
import type { OpenCalculator } from '../view/view.ts';
import { firstPageOf, restOf, titleOf, type Choices } from './note.ts';
import { NoteView } from './NoteView.tsx';
import { sectionsOf } from './sections.ts';
import { exampleNames, type Subject } from './subject.ts';

interface Props extends OpenCalculator {
  tools: ToolsLocale;
  onBack: () => void;
  /** Within a host's page it is printed apart, with these styles. */
  styles?: string;
}

function Note({ form, view, tools, onBack, styles, home }: Props & { home: HomeLocale }): JSX.Element {
  const words = useWords();
  const { book, ui } = words;
  const { report } = tools;
  const { id } = form.description;
  const host = usePaperHost();
  const stamp = host.stamp.value;
  const [choices, setChoices] = useState<Choices>({});
  const answer = form.busy ? undefined : form.answer;
  const subject = useMemo(
    (): Subject | undefined =>
      answer && {
        form,
        view,
        answer,
        tools,
        key: 'note',
        keyResults: view.keyResults(form),
        task: home.purposes[id].task,
      },
    [form, answer, words, tools, home],
  );
  const rest = useMemo(() => (subject ? restOf(subject, choices) : []), [subject, choices]);
  const chapters = useMemo(
    () => (subject ? [firstPageOf(subject, { stamp, brand: host.brand, tools, book }), ...rest] : []),
    [rest, stamp],
  );
  const unfit = view.record && exampleNames(form);
  return (
    <NoteView
      {...{ chapters, host, choices, tools, styles }}
      title={[stamp.name, subject && titleOf(subject)].filter(Boolean).join('. ')}
      fileName={stamp.name || id}
      asked={['project', 'name', 'author', 'date']}
      sections={useMemo(() => (subject ? sectionsOf(subject, true) : []), [subject])}
      onChoices={setChoices}
      back={{ label: report.back, go: onBack }}
    >
      {unfit && (
        <p class="error" data-part="no-record">
          {book.fill(report.recordOfExample, { names: unfit })}
        </p>
      )}
      <p class="error" role="alert">
        {!answer && (form.busy ? ui.answer.running : report.invalid)}
      </p>
    </NoteView>
  );
}

export function CalculationNote(props: Props): JSX.Element {
  const { book, ui } = useWords();
  // Both languages, so that switching between them keeps what was chosen.
  const load = useCallback(() => Promise.all([homeLocales.en(), homeLocales.ru()]), []);
  return (
    <Lazy load={load} ui={ui}>
      {([en, ru]) => <Note {...props} home={(book.language === 'ru' ? ru : en).default} />}
    </Lazy>
  );
}
