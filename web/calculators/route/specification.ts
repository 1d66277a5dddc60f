import type { Sheet } from '../../../wasm/files/sheets.ts';
import type { AnswerOf, Row, Term } from '../../../wasm/types.ts';
import { roundTo } from '../../../wasm/words/numbers.ts';
import type { Words } from '../../form/form.ts';

/** GOST 21.110-2013, form 1: the columns with their widths in mm. */
const form: [Term, number][] = [
  [{ id: 'formPosition', type: 'number', quantity: 'count' }, 20],
  [{ id: 'formName', type: 'text' }, 130],
  [{ id: 'formType', type: 'text' }, 60],
  [{ id: 'formCode', type: 'text' }, 35],
  [{ id: 'formSupplier', type: 'text' }, 45],
  [{ id: 'measure', type: 'choice' }, 20],
  [{ id: 'amount', type: 'number', quantity: 'number' }, 20],
  [{ id: 'formMass', type: 'number', quantity: 'number' }, 25],
  [{ id: 'formRemark', type: 'text' }, 40],
];

export function specificationOf({ tables }: AnswerOf<'route'>, { book }: Words): Sheet {
  const rows = (tables.specification ?? []).map((line, index): Row => {
    const { item, pipe, size, standard, article, measure, amount, unitMass, pipeCount, pressure } = line;
    const remark =
      pipeCount !== undefined
        ? book.fill(book.word('pipesOfSix'), { count: pipeCount })
        : pressure !== undefined && book.fill(book.word('toOrder'), { pressure });
    return {
      formPosition: index + 1,
      formName: [book.choice('item', item), pipe && book.pipe(pipe), size].filter(Boolean).join(' '),
      formType: standard ? book.source({ reference: standard, standing: 'printed' }) : '',
      formCode: article ?? '',
      formSupplier: '',
      measure,
      amount: measure === 'cubic-metres' ? Math.ceil(amount * 100) / 100 : amount,
      ...(unitMass !== undefined && { formMass: roundTo(unitMass, 4) }),
      formRemark: remark || '',
    };
  });
  return { columns: form.map(([column]) => column), widths: form.map(([, width]) => width), rows };
}
