import type { AnswerOf, Inputs, Row } from '../../../wasm/types.ts';
import { isBlank } from '../../form/entries.ts';
import { originOfResults } from '../../form/example.ts';
import type { Form } from '../../form/form.ts';
import { cellsOf } from '../../form/rows.ts';

type Answer = AnswerOf<'heating-system'>;
type List = keyof typeof shapes;

/** The columns that lay a system out. */
const shapes = {
  branches: ['id', 'fromBranch', 'length', 'returnLength'],
  risers: ['id', 'branch', 'length'],
  radiators: ['id', 'riser', 'heatLoad', 'elevation'],
};

const sizes = {
  branches: ['mainSize'],
  risers: ['mainSize', 'returnSize'],
  radiators: ['riserSize', 'returnSize', 'connectionSize', 'bypassSize'],
};

const lists = Object.keys(shapes) as List[];

const rowsOf = ({ tables }: Answer, id: List): Row[] => tables[id] ?? [];

const only = (row: Row, ids: readonly string[]): Row =>
  Object.fromEntries(Object.entries(row).filter(([id]) => ids.includes(id)));

/** The answer, unless it lags behind what has been typed. */
export const currentAnswer = (form: Form): Answer | undefined => (form.busy ? undefined : (form.answer as Answer));

/** A solved system's layout as the three lists. */
export const listsOf = (answer: Answer): Inputs =>
  Object.fromEntries(lists.map((id) => [id, rowsOf(answer, id).map((row) => only(row, shapes[id]))]));

/** One list, with every size and setting that was found for it. */
export function builtRowsOf(answer: Answer, id: List): Row[] {
  const deviceOf = (row: Row): string =>
    ['presetting', 'orificeBore'].find((column) => column in row) ?? (answer.inputs.balancing === 'valves' ? 'kv' : '');
  return rowsOf(answer, id).map((row) => only(row, [...shapes[id], ...sizes[id], deviceOf(row)]));
}

/** Writes every size and setting that was found into the lists, in one step. A cell that was filled stays as it is. */
export function takeAsExisting(form: Form, answer: Answer): void {
  const { scheme } = answer.inputs;
  const from = originOfResults(form);
  form.change(() => {
    for (const id of lists) {
      const list = form.list(id);
      const rows = builtRowsOf(answer, id).map((row, index) => {
        const found = cellsOf(form, id, row);
        const given = (scheme === 'lists' && list.rows[index]) || {};
        return Object.fromEntries([
          ...Object.entries(found).map(([column, cell]) => [column, { ...cell!, from }] as const),
          ...Object.entries(given).filter(([, cell]) => !isBlank(cell)),
        ]);
      });
      form.edit(id, { ...list, rows });
    }
    form.assign({ scheme: 'lists', find: 'flows' });
    form.assign({ availableDrop: Math.max(0, answer.values.systemDrop) }, from);
  });
}
