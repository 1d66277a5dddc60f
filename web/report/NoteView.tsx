import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useWords, type PaperHost, type Stamp } from '../components/context.ts';
import { download } from '../components/files.tsx';
import { Fold } from '../components/Fold.tsx';
import { addStyles } from '../components/styles.ts';
import type { ToolsLocale } from '../locales/index.ts';
import { printApart } from '../paper/printing.ts';
import { withCode } from '../paper/stamp.ts';
import { StampBoxes, StampFold } from '../paper/StampBoxes.tsx';
import '../styles/paper.css';
import '../styles/report.css';
import { isChosen, type Chapter, type Choices } from './note.ts';
import { Pages, usePages } from './Pages.tsx';
import type { Section } from './sections.ts';

interface Props {
  /** Empty while there is nothing to tell of. */
  chapters: readonly Chapter[];
  /** In the title block. */
  title: string;
  fileName: string;
  host: PaperHost;
  /** The parts of the title block that are asked for in the open. */
  asked: readonly (keyof Stamp)[];
  sections: readonly Section[];
  choices: Choices;
  onChoices: (choices: Choices) => void;
  tools: ToolsLocale;
  back: { label: string; go: () => void };
  /** Within a host's page it is printed apart, with these styles. */
  styles?: string;
  /** What else can be chosen, and what stands in its way. */
  children?: ComponentChildren;
}

const pageRule = '@page { size: A4; margin: 0 }';
const otherParts = ['designation', 'stage', 'building', 'organisation', 'checker', 'chief'] as const;

export function Tick({
  name,
  label,
  checked,
  onChange,
}: {
  name: string;
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): JSX.Element {
  return (
    <label class="tick">
      <input type="checkbox" name={name} checked={checked} onChange={() => onChange(!checked)} />
      {label}
    </label>
  );
}

/** A note as it will be printed, under the choices of what goes in. */
export function NoteView(props: Props): JSX.Element {
  const {
    chapters,
    title,
    fileName,
    host,
    asked,
    sections,
    choices,
    onChoices,
    tools: { report },
    back,
    styles,
  } = props;
  const { book } = useWords();
  const element = useRef<HTMLDivElement>(null);
  const stamp = host.stamp.value;
  const [wantsFrame, setFramed] = useState<boolean>();
  const framed = wantsFrame ?? Boolean(stamp.designation);
  const [failed, setFailed] = useState(false);
  const { pages, gauge } = usePages(chapters, framed, book.language);
  const frame = framed ? { title, stamp: withCode(stamp, 'РР', book) } : undefined;
  const paper = <Pages pages={pages.flat()} frame={frame} book={book} />;
  const ready = chapters.length > 0;
  useLayoutEffect(() => (styles === undefined ? addStyles(document, pageRule) : undefined), [styles]);

  async function saveDocx(): Promise<void> {
    const [{ docxOf }, { picturesIn }] = await Promise.all([import('./docx/document.ts'), import('./pictures.ts')]);
    const scaled = chapters.map(({ blocks }, index) => ({ blocks, scale: pages[index]![0]!.scale }));
    download(
      `${fileName}.docx`,
      await docxOf(scaled, await picturesIn(element.current!), { frame, author: stamp.author, book }),
    );
    setFailed(false);
  }

  return (
    <div ref={element} class="note-room">
      <div class="card report-controls">
        <StampBoxes name="report" host={host} parts={asked} />
        <Tick name="report.frame" label={report.frame} checked={framed} onChange={setFramed} />
        <StampFold name="report" host={host} parts={otherParts} />
        <Fold name="contents" title={report.contents}>
          {() =>
            sections.map((section) => (
              <Tick
                key={section.id}
                name={`report.with.${section.id}`}
                label={
                  section.rows
                    ? book.fill(report.withRows, { name: section.title, count: section.rows })
                    : section.title
                }
                checked={isChosen(section, choices)}
                onChange={(checked) => onChoices({ ...choices, [section.id]: checked })}
              />
            ))
          }
        </Fold>
        {props.children}
        <div class="actions">
          <button
            type="button"
            class="primary"
            disabled={!ready}
            onClick={() =>
              styles === undefined
                ? print()
                : printApart('napor-note', paper, `${styles} ${pageRule}`, element.current!)
            }
          >
            {report.print}
          </button>
          <button type="button" disabled={!ready} onClick={() => void saveDocx().catch(() => setFailed(true))}>
            {report.docx}
          </button>
          <button type="button" onClick={back.go}>
            {back.label}
          </button>
          <p class="help" role="status">
            {failed ? report.failed : ready && book.fill(report.pages, { count: pages.flat().length })}
          </p>
        </div>
      </div>
      {ready && pages.length > 0 && paper}
      {gauge}
    </div>
  );
}
