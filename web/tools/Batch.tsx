import type { JSX } from 'preact';
import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { previewBatch, runJob, summaryColumns, summaryRow, type Job } from '../../wasm/files/batch.ts';
import type { Problem } from '../../wasm/files/problems.ts';
import type { ReadOptions } from '../../wasm/files/reading.ts';
import { csvOf } from '../../wasm/files/sheets.ts';
import { isCalculatorId, loadNapor, loadPhrasebook } from '../../wasm/napor.ts';
import type { Row, Term } from '../../wasm/types.ts';
import { useWords, WordsContext } from '../components/context.ts';
import { DataTable } from '../components/DataTable.tsx';
import { Export } from '../components/Export.tsx';
import { FileButton } from '../components/FileButton.tsx';
import { bytesOf, download, useImport } from '../components/files.tsx';
import { ImportPreview } from '../components/preview/ImportPreview.tsx';
import { Problems } from '../components/Problems.tsx';
import type { Words } from '../form/form.ts';
import type { ToolsLocale } from '../locales/index.ts';
import type { OpenCalculator } from '../view/view.ts';
import { inSlices } from './slices.ts';

interface Finished {
  columns: Term[];
  rows: Row[];
  /** The rows that failed a check, and those refused. */
  faults: Row[];
  refused: number;
  count: number;
  words: Words;
  warnings: Problem[];
}

export function Batch({ form, view, tools: { batch } }: OpenCalculator & { tools: ToolsLocale }): JSX.Element {
  const { book, ui } = useWords();
  const { id, inputs: fields } = form.description;
  const [start, messages] = useImport();
  const [file, setFile] = useState<File>();
  const [progress, setProgress] = useState<{ done: number; count: number }>();
  const [finished, setFinished] = useState<Finished>();
  const [onlyFaults, setOnlyFaults] = useState(false);
  const running = useRef(false);
  useEffect(() => () => (running.current = false), []);

  async function compute(jobs: Job[], warnings: Problem[]): Promise<void> {
    // A JSON file may name other calculators than this page's.
    const calculators = [...new Set([id, ...jobs.map((job) => job.calculator).filter(isCalculatorId)])];
    const options = { language: book.language, calculators };
    const [napor, plain] = await Promise.all([loadNapor(options), loadPhrasebook(options)]);
    const words = { ui, book: plain.withUnits((quantity) => book.unit(quantity).id) };
    const columns = summaryColumns(napor.describe(), jobs);
    const result: Finished = { columns, rows: [], faults: [], refused: 0, count: jobs.length, words, warnings };
    const work = (job: Job): void => {
      const outcome = runJob(napor, job, words.book);
      const row = summaryRow(outcome, words.book);
      result.rows.push(row);
      if (outcome.verdict === 'failed' || outcome.verdict === 'refused') result.faults.push(row);
      if (outcome.verdict === 'refused') result.refused++;
    };
    running.current = true;
    setProgress({ done: 0, count: jobs.length });
    await inSlices(jobs, work, (done) => (setProgress({ done, count: jobs.length }), running.current));
    setProgress(undefined);
    setFinished(result);
  }

  const read = useCallback(
    async (options: ReadOptions) => {
      const preview = await previewBatch(form.napor, await bytesOf(file!), { ...options, calculator: id });
      const { jobs, problems } = preview;
      const ofRows = jobs.flatMap((job) => job.problems);
      return { ...preview, count: jobs.length, legible: problems.length === 0, problems: [...problems, ...ofRows] };
    },
    [form, id, file],
  );

  function saveTemplate(): void {
    const used = form.answer?.inputs ?? form.description.example;
    const given = fields.filter((field) => field.id in used && field.id in form.inputs.value);
    const cells = given.map(({ id: field }) => [
      field,
      typeof used[field] === 'object' ? JSON.stringify(used[field]) : used[field],
    ]);
    const rows = [{ name: '1', ...(Object.fromEntries(cells) as Row) }];
    download(`${id}.csv`, csvOf({ columns: [{ id: 'name', type: 'text' }, ...given], rows }, book));
  }

  const brief = ['line', 'name', 'calculator', 'verdict', 'conditions', ...view.keyResults(form), 'remarks'];
  return (
    <div class="stack">
      <p class="help">{batch.about}</p>
      {progress ? (
        <div class="actions">
          <progress max={progress.count} value={progress.done} aria-label={book.fill(batch.progress, progress)} />
          {book.fill(batch.progress, progress)}
          <button type="button" onClick={() => (running.current = false)}>
            {batch.stop}
          </button>
        </div>
      ) : (
        <div class="actions">
          <FileButton
            name="batch.file"
            label={batch.open}
            onFile={(chosen) => (setFinished(undefined), setFile(chosen))}
          />
          <button type="button" onClick={saveTemplate}>
            {batch.template}
          </button>
        </div>
      )}
      {file && (
        <ImportPreview
          name="batch"
          title={file.name}
          read={read}
          take={batch.run}
          onTake={({ jobs, warnings }) => start(() => compute(jobs, warnings))}
          onClose={() => setFile(undefined)}
        />
      )}
      {messages}
      {finished && (
        <WordsContext.Provider value={finished.words}>
          <p role="status">
            {book.fill(batch.summary, {
              done: finished.rows.length,
              count: finished.count,
              failed: finished.faults.length - finished.refused,
              refused: finished.refused,
            })}
          </p>
          <div class="help doubt">
            <Problems problems={finished.warnings} />
          </div>
          <label class="actions">
            <input type="checkbox" checked={onlyFaults} onChange={() => setOnlyFaults(!onlyFaults)} />
            {batch.onlyFaults}
          </label>
          <DataTable
            title={ui.answer.batch}
            columns={brief.flatMap((id) => finished.columns.filter((column) => column.id === id))}
            rows={onlyFaults ? finished.faults : finished.rows}
          />
          <Export name={`${id}-results`} columns={finished.columns} rows={finished.rows} />
        </WordsContext.Provider>
      )}
    </div>
  );
}
