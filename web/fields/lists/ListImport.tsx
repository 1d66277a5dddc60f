import type { JSX } from 'preact';
import { useCallback, useLayoutEffect, useMemo } from 'preact/hooks';
import { previewList, type ListPreview } from '../../../wasm/files/lists.ts';
import { problemText } from '../../../wasm/files/problem-text.ts';
import type { Problem } from '../../../wasm/files/problems.ts';
import type { ReadOptions } from '../../../wasm/files/reading.ts';
import { metresIn } from '../../../wasm/files/survey/cells.ts';
import { levelOf } from '../../../wasm/files/survey/roles.ts';
import { loadWordsOf } from '../../../wasm/napor.ts';
import type { Field } from '../../../wasm/types.ts';
import { Chart } from '../../components/Chart.tsx';
import { narrowSheet, SheetWidth, useWords } from '../../components/context.ts';
import { bytesOf, useImport } from '../../components/files.tsx';
import { Plan } from '../../components/Plan.tsx';
import { ImportPreview } from '../../components/preview/ImportPreview.tsx';
import words from '../../components/preview/preview.words.ts';
import { editList } from '../../form/edits.ts';
import { listEntryOf } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import { hasHeadings, linesOf, pasteCells, type Landing } from './pasting.ts';

/** A file, or text that was pasted: into a cell if it has `at`. */
export interface Arrival {
  source: File | string;
  at?: Landing;
}

interface Props {
  form: Form;
  field: Field;
  arrival: Arrival;
  onClose: () => void;
}

/** These bear on the answer. The preview has shown the others, which only tell how the file was read. */
const lasting =
  /^(gps-heights|line-|level-|remarks-|legs-disagree|turns-|wall-|natural-for-design|hidden-rows|station-equations|several-codes)/;

const staysInSight = ({ code, resembles }: Problem): boolean => resembles !== undefined || lasting.test(code);

async function doubtsOf({ description }: Form, { id }: Field, warnings: readonly Problem[]): Promise<string[]> {
  const [en, ru] = await Promise.all(
    (['en', 'ru'] as const).map((language) => loadWordsOf([description.id], { language })),
  );
  return warnings.map((warning) =>
    [id, ...[en!, ru!].map((book) => problemText(warning, book).replace(/[\n\t]+/g, ' '))].join('\n'),
  );
}

/** The ground, and the plan if the file has one. */
function Drawn({ form, field, read }: Pick<Props, 'form' | 'field'> & { read: ListPreview }): JSX.Element | null {
  const { book } = useWords();
  const level = levelOf(field.columns!);
  if (!level) return null;
  const graded = read.rows.some((row) => row.naturalLevel !== undefined);
  const curves = (graded ? [level, 'naturalLevel'] : [level]).map((id) => {
    const spots = read.rows
      .map((row) => [row.chainage, row[id] ?? row[level]].map((cell) => metresIn(form.napor, cell)))
      .filter((spot) => spot.every((value) => Math.abs(value) < 1e8));
    return {
      x: spots.map(([along]) => along!),
      y: spots.map(([, up]) => up!),
      ...(graded && { label: book.name(id) }),
    };
  });
  const { plan } = read.reading;
  return (
    <SheetWidth.Provider value={narrowSheet}>
      {curves[0]!.x.length > 1 && (
        <Chart
          spec={{
            title: said(words.profile, book),
            x: { id: 'chainage', quantity: 'length' },
            y: { id: level, quantity: 'length' },
            curves,
          }}
        />
      )}
      {plan && plan.length > 1 && <Plan points={plan} oriented />}
    </SheetWidth.Provider>
  );
}

/** A table with its headings, a drawing or a map replaces the list once it has been looked over. */
function Replacement({ form, field, arrival: { source }, onClose }: Props): JSX.Element {
  const { book } = useWords();
  const read = useCallback(
    async (options: ReadOptions) => {
      const content = typeof source === 'string' ? source : await bytesOf(source);
      const preview = await previewList(form.napor, content, {
        ...options,
        calculator: form.description.id,
        field: field.id,
      });
      return {
        ...preview,
        count: preview.rows.length,
        doubts: await doubtsOf(form, field, preview.warnings.filter(staysInSight)),
      };
    },
    [form, field, source],
  );
  return (
    <ImportPreview
      name={field.id}
      title={typeof source === 'string' ? said(words.pasted, book) : source.name}
      read={read}
      onTake={({ rows, doubts }) => editList(form, field.id, { ...listEntryOf(field, rows, book), doubts })}
      onClose={onClose}
    >
      {(preview) => <Drawn {...{ form, field }} read={preview} />}
    </ImportPreview>
  );
}

export function ListImport(props: Props): JSX.Element {
  const { form, field, arrival, onClose } = props;
  const { source, at } = arrival;
  const [start, messages] = useImport();
  const cells = useMemo(() => {
    const lines = at && linesOf(source as string);
    return lines && !hasHeadings(lines, at) ? lines : undefined;
  }, [arrival]);
  useLayoutEffect(() => {
    if (cells) start(() => Promise.resolve().then(() => (pasteCells(form, field, cells, at!), onClose())));
  }, [cells]);
  return cells ? messages : <Replacement {...props} />;
}
