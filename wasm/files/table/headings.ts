import { distance } from 'fastest-levenshtein';
import type { Field, Napor } from '../../types.ts';
import type { Vocabulary } from '../../words/vocabulary.ts';
import { formerChoices, formerNames } from './former-labels.ts';
import { otherNames } from './other-names.ts';

/** What a column can be taken for: a field, or something from which fields are worked out. */
export interface Role extends Field {
  /** Headings besides its labels. An id after `=` is the unit that the heading implies. */
  names?: readonly string[];
  /** A heading in any wording: it has a word that fits each of `needs`, and its other words fit `may`. */
  wording?: { needs: readonly RegExp[]; may: RegExp };
  /** Beside those of its quantity. */
  units?: readonly string[];
}

export interface Heading {
  text: string;
  /** Absent from a column that names no role. */
  role?: Role;
  /** That of a bare number below it; empty for the base unit. */
  unit: string;
  /** It names a role, but what follows is none of its units. */
  badUnit?: boolean;
}

export interface HeadingReader {
  read: (text: string) => Heading;
  /** The role whose name is nearly this, that alone has its unit, or that shares a long word with it. */
  likest: (text: string) => Role | undefined;
}

/** Lower case, with nothing but letters and digits. */
export const squeezed = (text: string): string =>
  text
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** What stands in `text` after its first `count` letters and digits, without the brackets round it. */
function restAfter(text: string, count: number): string {
  const whole = text.normalize('NFC');
  const last = [...whole.matchAll(/[\p{L}\p{N}]/gu)][count - 1];
  return whole.slice(last ? last.index + last[0].length : 0).replace(/^[\s′,;:_([{]+|[\s)\]}:*]+$/g, '');
}

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFC')
    .split(/[^\p{L}\p{N}]+/u)
    .map(squeezed)
    .filter(Boolean);

/** What stands after the last comma or in the last brackets, which is where a unit goes. */
export function splitTail(text: string): [words: string, tail: string] {
  const [, words = text, tail = ''] = /^(.*\S)\s*[,([]\s*([^,([]*?)[\s)\]]*$/s.exec(text.slice(0, 200)) ?? [];
  return [words, tail];
}

export function isUnitOf(napor: Napor, { quantity, units }: Role, unit: string): boolean {
  if (units?.includes(unit)) return true;
  return quantity !== undefined && !/^\d./.test(unit) && napor.parse(`1 ${unit}`, quantity) !== undefined;
}

function fits({ wording }: Role, text: string): boolean {
  const words = wordsOf(text);
  if (!wording?.needs.every((need) => words.some((word) => need.test(word)))) return false;
  return words.every((word) => wording.may.test(word) || wording.needs.some((need) => need.test(word)));
}

function readByWording(napor: Napor, roles: readonly Role[], text: string): Heading | undefined {
  const [words, tail] = splitTail(text);
  // A datum may follow the unit, as in "м БС".
  const [unit = '', ...datum] = tail.split(' ');
  const [, spaced = '', last = ''] = /^(.*\S)\s+(\S+)$/s.exec(text) ?? [];
  for (const role of roles) {
    if (unit && isUnitOf(napor, role, unit) && fits(role, [words, ...datum].join(' '))) return { text, role, unit };
    if (last && isUnitOf(napor, role, last) && fits(role, spaced)) return { text, role, unit: last };
    if (fits(role, text)) return { text, role, unit: '' };
  }
  return undefined;
}

/** Reads headings in either language, in any case, with a unit after a comma or in brackets. */
export function headingReader(
  napor: Napor,
  roles: readonly Role[],
  vocabularies: readonly Vocabulary[],
): HeadingReader {
  const names = roles
    .flatMap((role) =>
      [
        role.id,
        ...vocabularies.flatMap(({ names }) => names[role.id] ?? []),
        ...(role.names ?? []),
        ...(formerNames[role.id] ?? []),
        ...(otherNames[role.id] ?? []),
      ].map((entry) => {
        const [name = '', implied = ''] = entry.split('=');
        return { role, name: squeezed(name), words: wordsOf(name), implied };
      }),
    )
    .sort((a, b) => b.name.length - a.name.length);

  function readAnew(text: string): Heading {
    if (text.length > 200) return { text, unit: '' };
    const whole = squeezed(text);
    let nearMiss: Heading | undefined;
    for (const { role, name, implied } of names) {
      if (!whole.startsWith(name)) continue;
      const unit = restAfter(text, name.length);
      if (/^[-.]?$/.test(unit)) return { text, role, unit: implied };
      if (!role.quantity) continue;
      if (isUnitOf(napor, role, unit) && !/^\d/.test(unit)) return { text, role, unit };
      if (/[,([]/.test(text) && squeezed(text.split(/[,([]/)[0] ?? '') === name)
        nearMiss ??= { text, role, unit, badUnit: true };
    }
    return readByWording(napor, roles, text) ?? nearMiss ?? { text, unit: '' };
  }

  function likest(text: string): Role | undefined {
    const bare = squeezed(splitTail(text)[0]);
    const stems = wordsOf(text.slice(0, 200)).flatMap((word) => (word.length >= 3 ? word.slice(0, 5) : []));
    const shared = ({ words }: (typeof names)[number]): number =>
      words.filter((word) => stems.includes(word.slice(0, 5))).length ** 2 / words.length;
    const misspelt = names.find(({ name }) => name.length > 3 && distance(name, bare) <= (name.length > 5 ? 2 : 1));
    const related = names.reduce((best, other) => (shared(other) > shared(best) ? other : best));
    const [, unit] = splitTail(text);
    const measured = unit === '' ? [] : roles.filter((role) => isUnitOf(napor, role, unit));
    return misspelt?.role ?? (measured.length === 1 ? measured[0] : shared(related) > 0 ? related.role : undefined);
  }

  const known = new Map<string, Heading>();
  const read = (text: string): Heading => known.get(text) ?? known.set(text, readAnew(text)).get(text)!;
  return { read, likest };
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
