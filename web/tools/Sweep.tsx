import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { runJob, summaryRow } from '../../wasm/files/batch.ts';
import { pipeFields, rivalsOf } from '../../wasm/inputs.ts';
import type { Field, Inputs, Row, Term } from '../../wasm/types.ts';
import { plainNumber, roundTo } from '../../wasm/words/numbers.ts';
import { toUnit } from '../../wasm/words/phrasebook.ts';
import { Chart } from '../components/Chart.tsx';
import { useWords } from '../components/context.ts';
import { DataTable } from '../components/DataTable.tsx';
import { Export } from '../components/Export.tsx';
import { PickBox, TextBox } from '../components/Labelled.tsx';
import { inputOf } from '../form/entries.ts';
import type { Form } from '../form/form.ts';
import { impliedByEdit } from '../form/implied.ts';
import type { ToolsLocale } from '../locales/index.ts';
import type { OpenCalculator } from '../view/view.ts';
import { inSlices } from './slices.ts';

const mostValues = 1000;

interface Range {
  id: string;
  /** Kept with the texts, so that picking another unit in the form does not change what they mean. */
  unit: string;
  from: string;
  to: string;
  count: string;
}

/** From half of the value in hand to one and a half times it. */
function rangeAround(form: Form, field: Field): Range {
  const { book } = form.words.value;
  const { unit } = form.entry(field.id);
  const { min = 0, max = 1 } = field;
  const now = Number(form.answer?.inputs[field.id] ?? form.answer?.values[field.id] ?? 0);
  const ends = now === 0 ? [Math.max(min, 0), Math.max(min, 0) + Math.min(10, max / 2)] : [0.5 * now, 1.5 * now];
  const [from = '', to = ''] = ends.map((end) => {
    const shown = toUnit(Math.min(max, Math.max(min, end)), book.unit(field.quantity ?? 'number', unit));
    return plainNumber(roundTo(shown, 3), book.language);
  });
  return { id: field.id, unit, from, to, count: '11' };
}

function valuesOf(form: Form, field: Field, { unit, from, to, count }: Range): number[] {
  const { language } = form.words.value.book;
  const [first, last] = [from, to].map((text) =>
    form.napor.parse(String(inputOf(field, { text, unit }, language) ?? ''), field.quantity ?? 'number'),
  );
  const length = Number(count);
  if (first === undefined || last === undefined || first === last) return [];
  if (!Number.isInteger(length) || length < 2 || length > mostValues) return [];
  const values = Array.from({ length }, (_, i) => first + ((last - first) * i) / (length - 1));
  return field.quantity === 'count' ? [...new Set(values.map(Math.round))] : values;
}

/** The form as it would stand had the value been typed in. */
function inputsWith(form: Form, id: string, value: number): Inputs {
  const rivals = pipeFields.includes(id) ? [] : rivalsOf(form.description, id);
  const all = { ...form.inputs.peek(), ...impliedByEdit(form, id, String(value)), [id]: value };
  return Object.fromEntries(
    Object.entries(all).filter(([key, input]) => input !== undefined && form.field(key) && !rivals.includes(key)),
  ) as Inputs;
}

export function Sweep({ form, view, tools: { sweep } }: OpenCalculator & { tools: ToolsLocale }): JSX.Element {
  const { book } = useWords();
  const { id: calculator, inputs, outputs } = form.description;
  const fields = inputs.filter((field) => field.type === 'number' && form.applies(field));
  const [range, setRange] = useState(() => rangeAround(form, fields.find(({ id }) => form.isFilled(id)) ?? fields[0]!));
  const field = form.field(range.id)!;
  const others = outputs.filter(({ id }) => id !== field.id);
  const headline = others.filter(({ id }) => view.keyResults(form).includes(id));
  const [picked, setPicked] = useState('');
  const chartable = [...headline, ...others].filter((output, i, all) => output.quantity && all.indexOf(output) === i);
  const output = chartable.find(({ id }) => id === picked) ?? chartable[0]!;

  const values = valuesOf(form, field, range);
  const key = JSON.stringify([form.inputs.value, field.id, values]);
  const [done, setDone] = useState<{ key: string; rows: Row[] }>();
  useEffect(() => {
    let wanted = true;
    const rows: Row[] = [];
    const compute = (value: number): void => {
      const job = {
        line: rows.length + 1,
        name: '',
        calculator,
        inputs: inputsWith(form, field.id, value),
        problems: [],
      };
      rows.push({ ...summaryRow(runJob(form.napor, job, book), book), [field.id]: value });
    };
    void inSlices(values, compute, () => wanted).then(() => wanted && setDone({ key, rows }));
    return () => {
      wanted = false;
    };
  }, [key, book]);

  const rows = done?.key === key ? done.rows : [];
  const points = rows.filter((row) => typeof row[output.id] === 'number');
  const texts = (...ids: string[]): Term[] => ids.map((id) => ({ id, type: 'text' }));
  const unit = book.withUnits(() => range.unit).unitLabel(field.quantity ?? 'number');
  const box = (part: 'from' | 'to' | 'count'): JSX.Element => (
    <TextBox
      name={`sweep.${part}`}
      label={[sweep[part], part !== 'count' && unit].filter(Boolean).join(', ')}
      type="decimal"
      narrow
      value={range[part]}
      onChange={(text) => setRange({ ...range, [part]: text })}
    />
  );
  const named = (terms: Term[]): [string, string][] => terms.map(({ id }) => [id, book.name(id)]);
  return (
    <div class="stack">
      <div class="boxes">
        <PickBox
          name="sweep.field"
          label={sweep.field}
          value={field.id}
          options={named(fields)}
          onChange={(id) => setRange(rangeAround(form, form.field(id)!))}
        />
        {box('from')}
        {box('to')}
        {box('count')}
        <PickBox
          name="sweep.output"
          label={sweep.output}
          value={output.id}
          options={named(chartable)}
          onChange={setPicked}
        />
      </div>
      {values.length === 0 && <p class="error">{book.fill(sweep.badRange, { max: mostValues })}</p>}
      {points.length > 1 && (
        <Chart
          spec={{
            title: book.name(output.id),
            x: { id: field.id, quantity: field.quantity ?? 'number' },
            y: { id: output.id, quantity: output.quantity ?? 'number' },
            curves: [{ x: points.map((row) => Number(row[field.id])), y: points.map((row) => Number(row[output.id])) }],
          }}
        />
      )}
      {rows.length > 0 && (
        <>
          <DataTable
            title={sweep.field}
            columns={[...new Set([field, output, ...headline]), ...texts('verdict', 'conditions', 'remarks')]}
            rows={rows}
          />
          <Export
            name={`${calculator}-${field.id}`}
            columns={[field, ...others, ...texts('verdict', 'remarks', 'conditions')]}
            rows={rows}
          />
        </>
      )}
    </div>
  );
}
