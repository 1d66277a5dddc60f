import type { Field, Napor } from '../types.ts';
import type { Vocabulary } from '../words/vocabulary.ts';
import { formerChoices, formerNames } from './former-labels.ts';

export interface Heading {
  text: string;
  /** Absent from a column that names no field. */
  field?: Field;
  /** That of a bare number below it; empty for the base unit. */
  unit: string;
  /** It names a field, but what follows is none of its units. */
  badUnit?: boolean;
}

/** What people write besides a field's id and its labels. An id after `=` is the unit that the name implies. */
const otherNames: Partial<Record<string, string[]>> = {
  name: [
    'label',
    'title',
    'id',
    'имя',
    'наименование',
    'участок',
    'обозначение',
    'manhole',
    'колодец',
    'номер колодца',
  ],
  outerDiameter: ['od', 'outside diameter', 'external diameter', 'внешний диаметр', 'диаметр наружный', 'dн'],
  bore: ['inner diameter', 'inside diameter', 'internal diameter', 'диаметр внутренний', 'dвн'],
  wall: ['wall thickness', 'thickness', 'стенка', 'толщина'],
  flow: ['flow rate', 'q'],
  chainage: ['station', 'distance', 'picket', 'пикет', 'пк', 'пикетаж', 'расстояние от начала'],
  ground: ['elevation', 'земля', 'отметка', 'отметка поверхности', 'натурная отметка земли', 'проектная отметка земли'],
  turn: ['angle', 'turn angle', 'deflection', 'угол', 'поворот'],
  axisLevel: ['pipe axis', 'отметка оси', 'ось трубы'],
  undersideLevel: ['underside', 'низ трубы', 'отметка низа', 'проектная отметка низа трубы'],
  drawOff: ['demand', 'offtake', 'отбор воды', 'попутный расход'],
  heatLoad: ['load', 'power', 'нагрузка', 'мощность'],
  groundLevel: ['ground', 'elevation', 'земля', 'отметка', 'проектная отметка земли'],
  inflow: ['flow', 'расход', 'боковой приток'],
  invertLevel: ['invert', 'лоток'],
  id: ['node', 'link', 'узел', 'номер узла', 'участок', 'номер участка', 'название'],
  demand: ['узловой расход', 'расход'],
  elevation: ['ground level', 'отметка земли'],
  pressure: ['давление'],
  temperature: ['температура'],
  pressureClass: ['pn=bar', 'class', 'класс давления', 'класс', 'номинальное давление'],
  massPerMetre: ['mass', 'weight', 'масса', 'вес', 'масса 1 м'],
  article: ['article number', 'sku', 'code', 'код'],
  link: ['url', 'product link', 'ссылка'],
};

/** Lower case, with nothing but letters and digits. */
export const squeezed = (text: string): string =>
  text
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** What stands in `text` after its first `count` letters and digits, without the brackets round it. */
function restAfter(text: string, count: number): string {
  const name = new RegExp(`^(?:[^\\p{L}\\p{N}]*[\\p{L}\\p{N}]){${count}}`, 'u');
  return text
    .normalize('NFC')
    .replace(name, '')
    .replace(/^[\s′,;:_([{]+|[\s)\]}:*]+$/g, '');
}

/** Reads headings in either language, in any case, with a unit after a comma or in brackets. */
export function headingReader(
  napor: Napor,
  fields: readonly Field[],
  vocabularies: readonly Vocabulary[],
): (text: string) => Heading {
  const names = fields
    .flatMap((field) =>
      [
        field.id,
        ...vocabularies.flatMap(({ names }) => names[field.id] ?? []),
        ...(formerNames[field.id] ?? []),
        ...(otherNames[field.id] ?? []),
      ].map((entry) => {
        const [name = '', implied = ''] = entry.split('=');
        return { field, name: squeezed(name), implied };
      }),
    )
    .sort((a, b) => b.name.length - a.name.length);

  return (text) => {
    const whole = squeezed(text.slice(0, 200));
    let nearMiss: Heading | undefined;
    for (const { field, name, implied } of names) {
      if (!whole.startsWith(name)) continue;
      const unit = restAfter(text, name.length);
      if (unit === '' || unit === '-') return { text, field, unit: implied };
      if (!field.quantity) continue;
      if (napor.parse(`1 ${unit}`, field.quantity) !== undefined && !/^\d/.test(unit)) return { text, field, unit };
      if (/[,([]/.test(text) && squeezed(text.split(/[,([]/)[0] ?? '') === name)
        nearMiss ??= { text, field, unit, badUnit: true };
    }
    return nearMiss ?? { text, unit: '' };
  };
}

/** A field's choices by their squeezed labels in either language. A present label outranks a former one. */
export function choicesByLabel(field: Field, vocabularies: readonly Vocabulary[]): Map<string, string> {
  const byLabel = (labelsOf: (id: string) => string[]): [string, string][] =>
    (field.choices ?? []).flatMap((id) => labelsOf(id).map((label): [string, string] => [squeezed(label), id]));
  return new Map([
    ...byLabel((id) => formerChoices[field.id]?.[id] ?? []),
    ...byLabel((id) => vocabularies.map(({ choices }) => choices[field.id]?.[id] ?? id)),
  ]);
}
