import type { Origin } from '../../../wasm/shapes.ts';
import { spotOf, type Survey } from '../../drawing/profile/survey.ts';
import { isBlank, type EntryRow } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { cellsOf } from '../../form/rows.ts';

/** As a surveyor numbers what is put in later: 2a, 2b. */
const letters = { en: 'abcdefghjklmnpqrstuvwxyz', ru: 'абвгдежиклмнпрстуфхцчшэюя' };

/** `count` rows that part the ground evenly between this row and the next. None, if either lacks a figure. */
export function rowsBetween(form: Form, survey: Survey, index: number, count: number): EntryRow[] {
  const { list, level } = survey;
  const { rows } = form.list(list);
  const ends = [rows[index], rows[index + 1]];
  const [near, far] = ends.map((row) => spotOf(form, survey, row));
  if (!near || !far) return [];
  const ofExample = ends.some((row) => row!.chainage!.from === 'example' || row![level]!.from === 'example');
  const from: Origin = ofExample ? 'example' : 'derived';
  const taken = new Set(rows.map(({ name }) => name?.text));
  const names = isBlank(ends[0]!.name)
    ? []
    : [...letters[form.words.peek().book.language]]
        .map((letter) => ends[0]!.name!.text + letter)
        .filter((name) => !taken.has(name));
  return Array.from({ length: count }, (_, place) => {
    const part = (axis: 0 | 1, perMetre: number): number =>
      Math.round(perMetre * (near[axis] + ((place + 1) * (far[axis] - near[axis])) / (count + 1))) / perMetre;
    const name = names[place];
    const cells = cellsOf(form, list, { chainage: part(0, 100), [level]: part(1, 1000), ...(name && { name }) });
    return Object.fromEntries(Object.entries(cells).map(([column, cell]) => [column, { ...cell!, from }]));
  });
}
