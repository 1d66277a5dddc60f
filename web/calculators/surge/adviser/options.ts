import type { Sheet } from '../../../../wasm/files/sheets.ts';
import type { AnswerOf, Napor, Row, Term } from '../../../../wasm/types.ts';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import type { Words } from '../../../form/form.ts';
import { adviserWords } from './words.ts';

export type Option = NonNullable<AnswerOf<'surge-protection'>['tables']['options']>[number];

/** Every other column is a size. */
const outcome = ['option', 'passed', 'whyNot', 'maxPressure', 'minPressure', 'part'];

export const optionColumnsOf = (napor: Napor): readonly Term[] =>
  napor
    .describe()
    .flatMap(({ id, tables }) => (id === 'surge-protection' ? tables : []))
    .find(({ id }) => id === 'options')?.columns ?? [];

export const passingFirst = ({ tables: { options = [] } }: AnswerOf<'surge-protection'>): Option[] =>
  [...options].sort((a, b) => Number(b.passed) - Number(a.passed));

export function sizesOf(option: Row, columns: readonly Term[], book: Phrasebook): [name: string, value: string][] {
  return columns.flatMap((column) => {
    const cell = option[column.id];
    return cell === undefined || outcome.includes(column.id) ? [] : [[book.name(column.id), book.value(column, cell)]];
  });
}

/** Few sizes apply to any one option, so on paper they share a cell. */
export function optionSheet(answer: AnswerOf<'surge-protection'>, { book }: Words, columns: readonly Term[]): Sheet {
  const rows = passingFirst(answer).map((option): Row => {
    const sizes = sizesOf(option, columns, book).map((size) => size.join(': '));
    const tried = sizes.length > 0 && !option.passed ? [`${adviserWords[book.language].tried}:`] : [];
    const why = option.whyNot ? [book.choice('whyNot', option.whyNot)] : [];
    return { ...option, remarks: [...why, ...tried, ...sizes].join('\n') };
  });
  const kept = columns.filter(({ id }) => ['option', 'passed', 'maxPressure', 'minPressure'].includes(id));
  return { columns: [...kept, { id: 'remarks', type: 'text' }], rows };
}
