import type { Sheet } from '../../../../wasm/files/sheets.ts';
import type { AnswerOf, Napor, Row, Term } from '../../../../wasm/types.ts';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import type { Words } from '../../../form/form.ts';
import { said, type Phrase } from '../../../locales/phrases.ts';
import protections from '../line/protections.words.ts';
import words from './adviser.words.ts';
import terms from './terms.words.ts';

export type Advice = AnswerOf<'surge-protection'>;

export type Option = NonNullable<Advice['tables']['options']>[number];

/** Every other column is a size. */
const outcome = ['option', 'passed', 'whyNot', 'maxPressure', 'minPressure', 'part'];

export const optionColumnsOf = (napor: Napor): readonly Term[] =>
  napor
    .describe()
    .flatMap(({ id, tables }) => (id === 'surge-protection' ? tables : []))
    .find(({ id }) => id === 'options')?.columns ?? [];

const passingFirst = ({ tables: { options = [] } }: Advice): Option[] =>
  [...options].sort((a, b) => Number(b.passed) - Number(a.passed));

export function sizesOf(option: Row, columns: readonly Term[], book: Phrasebook): [name: string, value: string][] {
  return columns.flatMap((column) => {
    const cell = option[column.id];
    return cell === undefined || outcome.includes(column.id) ? [] : [[book.name(column.id), book.value(column, cell)]];
  });
}

/** The places of the air valves that an option adds to the line's own. */
export const ventsOf = (option: Option, { parts }: Advice): number[] =>
  ((option.airValveCount && (parts[option.part!]?.inputs.airValves as Row[] | undefined)) || [])
    .slice(-option.airValveCount!)
    .map(({ chainage }) => Number(chainage));

function titleOf({ option, pipe }: Option, { inputs: { event } }: Advice): Phrase {
  if (option === 'thicker-wall') return pipe ? words.wall : words.wallClass;
  return protections[(option === 'slower' ? event : option) as keyof typeof protections];
}

/** An option that passes, in two lines: what it is with its main size, and its other sizes. */
export function offerOf(option: Option, advice: Advice, columns: readonly Term[], book: Phrasebook): string[] {
  const vents = ventsOf(option, advice).map((place) => book.measure(place, 'chainage'));
  const cells: Partial<Record<string, string>> = {
    places: vents.length > 2 ? `${vents[0]} – ${vents.at(-1)}` : vents.join(', '),
  };
  for (const column of columns) {
    const cell = (option as Row)[column.id];
    if (cell !== undefined) cells[column.id] = book.value(column, cell);
  }
  return [titleOf(option, advice), terms[option.option as keyof typeof terms]].map((phrase) =>
    book.fill(said(phrase, book).replaceAll('}', ':text}'), cells),
  );
}

/** Few sizes apply to any one option, so on paper they share a cell. */
export function optionSheet(answer: Advice, { book }: Words, columns: readonly Term[]): Sheet {
  const rows = passingFirst(answer).map((option): Row => {
    const sizes = sizesOf(option, columns, book).map((size) => size.join(': '));
    const tried = sizes.length > 0 && !option.passed ? [`${said(words.tried, book)}:`] : [];
    const why = option.whyNot ? [book.choice('whyNot', option.whyNot)] : [];
    return { ...option, remarks: [...why, ...tried, ...sizes].join('\n') };
  });
  const kept = columns.filter(({ id }) => ['option', 'passed', 'maxPressure', 'minPressure'].includes(id));
  return { columns: [...kept, { id: 'remarks', type: 'text' }], rows };
}
