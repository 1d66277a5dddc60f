import { go } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import { familyOf, newCalculation, type CalculationRecord } from './records.ts';
import { add, readAll } from './store.ts';

type Going = Parameters<typeof go>[2];

export function openSaved(calculation: CalculationRecord, how: Going): void {
  const { calculator, key, revision } = calculation;
  go(writeLink(calculator, calculation), { key, revision }, how);
}

/** Duplicates a calculation as "NAME, variant 2", and opens that. `word` is the word for a variant. */
export async function beginVariant(source: CalculationRecord, word: string, how: Going): Promise<void> {
  const family = familyOf(source);
  const { calculations } = await readAll();
  const taken = calculations.filter((each) => familyOf(each) === family && !each.deleted).map(({ name }) => name);
  const stem = source.name.replace(new RegExp(`, ${word} \\d+$`), '');
  const named = (number: number): string => `${stem}, ${word} ${number}`;
  let number = Math.max(taken.length, 1) + 1;
  while (taken.includes(named(number))) number++;
  const variant = newCalculation(source.project, { ...source, name: named(number) }, family);
  await add(variant);
  openSaved(variant, how);
}
