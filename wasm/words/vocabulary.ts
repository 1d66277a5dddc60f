export type Words = Record<string, string>;

/**
 * The words for what the core returns as ids. Sentences hold `{detail:format}`; `Phrasebook.fill` lists the formats.
 * A name means one thing in every calculator, so one table serves fields, outputs, columns and steps.
 */
export interface Vocabulary {
  titles: Words;
  words: Words;
  units: Words;
  /** The words within a reference, such as a document's name. */
  references: Words;
  standings: Words;
  names: Words;
  /** Filled by `loadPhrasebook` alone. See `help/index.ts`. */
  hints: Words;
  /** By field, then by choice. */
  choices: Record<string, Words>;
  checks: Words;
  remedies: Words;
  errors: Words;
  notes: Words;
  /** What a pass relies on. */
  conditions: Words;
  /** What follows the underscore of a symbol. */
  subscripts: Words;
}

/** The part of a vocabulary that one group of calculators, or one method, adds. */
export type Pack = Partial<Vocabulary>;

/** One table out of the tables that `import.meta.glob` found. */
export const joined = <Entry>(byFile: Record<string, Record<string, Entry>>): Record<string, Entry> =>
  Object.fromEntries(Object.values(byFile).flatMap((table) => Object.entries(table)));

export function mergePacks(packs: readonly Pack[]): Vocabulary {
  const merged = (section: Exclude<keyof Vocabulary, 'choices'>): Words =>
    Object.assign(Object.create(null) as Words, ...packs.map((pack) => pack[section])) as Words;
  const choices = Object.create(null) as Vocabulary['choices'];
  for (const pack of packs) {
    for (const [field, words] of Object.entries(pack.choices ?? {})) {
      choices[field] = Object.assign(choices[field] ?? (Object.create(null) as Words), words);
    }
  }
  return {
    titles: merged('titles'),
    words: merged('words'),
    units: merged('units'),
    references: merged('references'),
    standings: merged('standings'),
    names: merged('names'),
    hints: merged('hints'),
    choices,
    checks: merged('checks'),
    remedies: merged('remedies'),
    errors: merged('errors'),
    notes: merged('notes'),
    conditions: merged('conditions'),
    subscripts: merged('subscripts'),
  };
}
