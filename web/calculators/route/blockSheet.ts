import type { Sheet } from '../../../wasm/files/sheets.ts';
import type { AnswerOf, Term } from '../../../wasm/types.ts';
import type { Words } from '../../form/form.ts';

/** What is set out on site. */
const built = [
  'chainage',
  'fitting',
  'builtWidth',
  'builtHeight',
  'builtLength',
  'builtVolume',
  'blockShape',
  'turn',
  'thrust',
  'fittingCount',
  'addedThrust',
];

export const builtOf = (columns: readonly Term[]): Term[] =>
  built.flatMap((id) => columns.filter((column) => column.id === id));

/** The sizes to build come first, and the figures behind them follow. */
export function blocksOf({ tables }: AnswerOf<'route'>, _: Words, columns: readonly Term[]): Sheet {
  return {
    columns: [...builtOf(columns), ...columns.filter(({ id }) => !built.includes(id))],
    rows: tables.blocks ?? [],
  };
}
