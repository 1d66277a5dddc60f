import type { Place } from '../../../drawing/map/scene.ts';
import type { EntryRow } from '../../../form/entries.ts';
import type { Form } from '../../../form/form.ts';
import { setRows } from '../../../form/rows.ts';
import { kindAt } from '../../surge/network/cells.ts';
import { textIn } from './cells.ts';

/** By a place's old name, the names that it has now: none if it is gone, and two if it was cut in two. */
export type Renamed = Map<string, string[]>;

const naming = { node: ['fireNode', 'pathFrom', 'pathTo', 'probeNode'], link: ['brokenLink'] };

/** The cells that name a place of this kind, in each list. */
const namingCells = (kind: Place['kind']): Record<string, (row: EntryRow) => string[]> => ({
  events: (row) => [...(kindAt(row) === kind ? ['at'] : []), ...(kind === 'node' ? ['valveNode'] : [])],
  protections: (row) => (kindAt(row) === kind ? ['at'] : []),
  waveSpeeds: () => (kind === 'link' ? ['id'] : []),
});

/** Has all that names these places follow them. Gives the fields that have lost something with a place that is gone. */
export function follow(form: Form, kind: Place['kind'], renamed: Renamed): string[] {
  const lost = new Set<string>();
  for (const id of naming[kind]) {
    const entry = form.entry(id);
    const names = renamed.get(entry.text.trim());
    if (names) form.edit(id, { ...entry, text: names[0] ?? '' });
    if (names?.length === 0) lost.add(id);
  }
  for (const [id, columnsOf] of Object.entries(namingCells(kind))) {
    const { rows } = form.list(id);
    const columnIn = (row: EntryRow): string | undefined =>
      columnsOf(row).find((column) => renamed.has(textIn(row, column)));
    if (!rows.some(columnIn)) continue;
    const followed = rows.flatMap((row): EntryRow[] => {
      const column = columnIn(row);
      if (!column) return [row];
      const names = renamed.get(textIn(row, column))!;
      if (names.length === 0) lost.add(id);
      // Both halves of a pipe keep its wall, but only one its valve.
      return (id === 'waveSpeeds' ? names : names.slice(0, 1)).map((text) => ({
        ...row,
        [column]: { ...row[column]!, text },
      }));
    });
    setRows(form, id, followed);
  }
  return [...lost];
}
