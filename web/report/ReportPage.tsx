import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Chart } from '../components/Chart.tsx';
import { useWords } from '../components/context.ts';
import { download } from '../components/files.tsx';
import { TextBox } from '../components/Labelled.tsx';
import type { ToolsLocale } from '../locales/index.ts';
import { go, type Attachment } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import type { OpenCalculator } from '../view/view.ts';
import type { Block } from '../working/blocks.ts';
import { MathLine, WorkingLines } from '../working/Working.tsx';
import { pictureOf } from './figures.ts';
import '../styles/report.css';
import { useHeading } from './heading.ts';
import { exampleNames, noteOf } from './note.ts';

function NoteTable({ head, rows, widths }: Block & { kind: 'table' }): JSX.Element {
  return (
    <table class={widths ? undefined : 'many'}>
      <colgroup>
        {widths?.map((width, index) => (
          <col key={index} style={{ width: `${width}%` }} />
        ))}
      </colgroup>
      {head && (
        <thead>
          <tr>
            {head.map((text, index) => (
              <th key={index}>{text}</th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, index) => (
              <td key={index}>{typeof cell === 'string' ? cell : <MathLine formula={cell} />}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function NoteBlock({ block, figures }: { block: Block; figures: ComponentChildren }): JSX.Element {
  switch (block.kind) {
    case 'title':
      return <h2>{block.text}</h2>;
    case 'heading':
      return <h3>{block.text}</h3>;
    case 'list':
      return (
        <ul>
          {block.items.map((item, index) => (
            <li key={index}>{item}</li>
          ))}
        </ul>
      );
    case 'table':
      return <NoteTable {...block} />;
    case 'working':
      return <WorkingLines lines={block.lines} />;
    case 'figures':
      return <div class="figures">{figures}</div>;
    default:
      return <p class={`note-${block.kind}`}>{block.text}</p>;
  }
}

export function ReportPage({
  form,
  view,
  tools,
  attachment,
}: OpenCalculator & { tools: ToolsLocale; attachment?: Attachment }): JSX.Element {
  const words = useWords();
  const { report } = tools;
  const { description } = form;
  const answer = form.busy ? undefined : form.answer;
  const unfit = view.record && exampleNames(form);
  const paper = useRef<HTMLElement>(null);
  const [heading, setHeading] = useHeading(description.id, attachment);
  const [failed, setFailed] = useState(false);
  const obstacle = form.busy ? words.ui.answer.running : report.invalid;

  const blocks = answer ? noteOf({ form, view }, answer, heading, tools) : [];
  const figures = answer && [
    <div key="sketch">
      <view.Sketch answer={answer} />
    </div>,
    ...(view.charts?.(answer, words) ?? []).map((spec) => (
      <div key={spec.title}>
        <Chart spec={spec} />
      </div>
    )),
  ];

  async function saveDocx(): Promise<void> {
    const drawings = [...(paper.current?.querySelectorAll<SVGSVGElement>('svg.drawing') ?? [])];
    const [{ docxOf }, pictures] = await Promise.all([import('./docx.ts'), Promise.all(drawings.map(pictureOf))]);
    download(
      `${heading.name || description.id}.docx`,
      await docxOf(blocks, pictures, words.book.language, heading.author),
    );
    setFailed(false);
  }

  return (
    <div class="page">
      <div class="card report-controls">
        <div class="boxes">
          {(['project', 'name', 'author', 'date'] as const).map((part) => (
            <TextBox
              key={part}
              name={`report.${part}`}
              label={report[part]}
              type={part === 'date' ? part : undefined}
              value={heading[part]}
              onChange={(text) => setHeading(part, text)}
            />
          ))}
        </div>
        <div class="actions">
          <button type="button" disabled={!answer} onClick={() => print()}>
            {report.print}
          </button>
          <button type="button" disabled={!answer} onClick={() => void saveDocx().catch(() => setFailed(true))}>
            {report.docx}
          </button>
          <button type="button" onClick={() => go(writeLink(description.id, form.draft), attachment, 'pushState')}>
            {report.back}
          </button>
        </div>
        {unfit && (
          <p class="error" data-part="no-record">
            {words.book.fill(report.recordOfExample, { names: unfit })}
          </p>
        )}
        <p class="error" role="alert">
          {answer ? failed && report.failed : obstacle}
        </p>
      </div>
      {answer && (
        <article ref={paper} class="napor report" tabIndex={0}>
          {blocks.map((block, index) => (
            <NoteBlock key={index} block={block} figures={figures} />
          ))}
        </article>
      )}
    </div>
  );
}
