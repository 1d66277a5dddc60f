import { isBlank, type EntryRow } from '../../../form/entries.ts';

export const textIn = (row: EntryRow | undefined, column: string): string => row?.[column]?.text.trim() ?? '';

/** One with no name of its own goes by its ends. */
export const linkNameOf = (row: EntryRow): string => textIn(row, 'id') || `${textIn(row, 'from')}-${textIn(row, 'to')}`;

export const isPipe = (kind: string): boolean => ['', 'pipe', 'check-valve'].includes(kind);

const settings: Partial<Record<string, string[]>> = {
  pump: ['setFlow', 'setHead'],
  fcv: ['setFlow'],
  tcv: ['localLossSum'],
};

/** What a link of this kind must be given, besides its size. */
export const figuresOf = (kind: string): string[] => (isPipe(kind) ? ['length'] : (settings[kind] ?? ['setHead']));

/** The two ways to give a size, each with the other. */
export const otherSize: Partial<Record<string, string>> = { pipe: 'bore', bore: 'pipe' };

export const hasSize = (row: EntryRow): boolean => !isBlank(row.pipe) || !isBlank(row.bore);

/** Whether a link of this row's kind has that cell. */
export function linkHas(row: EntryRow, column: string): boolean {
  const kind = textIn(row, 'linkKind');
  if (['length', 'setFlow', 'setHead'].includes(column)) return figuresOf(kind).includes(column);
  if (['roughness', 'hazenWilliamsC', 'servedShare'].includes(column)) return isPipe(kind);
  return kind !== 'pump' || !['pipe', 'bore', 'localLossSum'].includes(column);
}
