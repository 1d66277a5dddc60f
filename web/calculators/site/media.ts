// Names of chemicals that differ by a letter are different substances, so nothing here forgives a misspelling.

export interface Found {
  /** `named`: the text names these. `begun`: it is a part of their names. `short`: there is too little to go by. */
  kind: 'named' | 'begun' | 'absent' | 'short';
  ids: string[];
}

const synonyms: Partial<Record<string, string[]>> = {
  'acetic-acid': ['vinegar', 'уксус'],
  'ammonia-water': ['ammonium hydroxide', 'аммиачная вода'],
  'bromine-water': ['бромная вода'],
  glycerol: ['glycerine', 'glycerin'],
  'hydrogen-peroxide': ['пероксид водорода'],
  methanol: ['methyl alcohol', 'метиловый спирт'],
  'propylene-oxide': ['оксид пропилена'],
  'sodium-bicarbonate': ['baking soda', 'гидрокарбонат натрия', 'пищевая сода'],
  'sodium-carbonate': ['кальцинированная сода'],
  'sodium-hydroxide': ['каустическая сода', 'каустик'],
  urea: ['карбамид'],
};

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replaceAll('й', 'и')
    .replaceAll('sulph', 'sulf')
    .match(/\p{L}+/gu) ?? [];

/** Substances that the table lacks, though each is a word, or the start of one, in a name that it has. */
const lookalikes = wordsOf(`
  азот бор бром водород йод калий магний медь мышьяк натрий свинец серебро фосфор хлор хром цинк
  вода газ олеин пропилен силикон соль стеарин циан этан этилен
  arsenic bromine carbon copper hydrogen lead magnesium potassium silicon silver sodium sulphur zinc
  ethylene gas propylene salt tartar water`).concat('раствор соли', 'salt solution');

const fillers = wordsOf('раствор раствора водный водного в с без solution aqueous of in with');

const endings = [
  '',
  ...wordsOf('s es а я о е ы и у ю ь ью ом ем ой ей ый ий ая ое ые ие ую ого ых их ым ия ию ием ов ев'),
];

const sameWord = (one: string, other: string): boolean =>
  one === other ||
  (one[0] === other[0] &&
    endings.some((ending) => {
      const stem = one.slice(0, one.length - ending.length);
      return (
        one.endsWith(ending) && stem.length > 2 && other.startsWith(stem) && endings.includes(other.slice(stem.length))
      );
    }));

/** The words that say which substance it is, and those that only say in what state. */
interface Name {
  own: string[];
  state: string[];
}

const telling = (text: string): string[] => wordsOf(text).filter((word) => !fillers.includes(word));

/** A name in brackets is another name of the same. */
function namesOf(id: string, labels: readonly string[]): Name[] {
  const texts = labels.flatMap((label) => [
    label,
    label.replace(/\(.*\)/, ''),
    ...(/(?<=\().*(?=\))/.exec(label) ?? []),
  ]);
  return [...texts, ...(synonyms[id] ?? [])].map((text) => {
    const [own = '', ...state] = text.split(/, | (?:in|with|с|без) /);
    return { own: telling(own), state: telling(state.join(' ')) };
  });
}

const fewestLetters = 3;

/** `labelsOf` gives a medium's label in each language that is at hand. */
export function searchOf(ids: readonly string[], labelsOf: (id: string) => string[]): (text: string) => Found {
  const media = ids.map((id) => ({ id, names: namesOf(id, labelsOf(id)) }));
  const idsWhere = (fits: (name: Name) => boolean): string[] =>
    media.filter(({ names }) => names.some(fits)).map(({ id }) => id);

  return (text) => {
    const typed = telling(text);
    const last = typed.at(-1) ?? '';
    if (text.trim().length < fewestLetters) return { kind: 'short', ids: [] };
    if (lookalikes.includes(wordsOf(text).join(' '))) return { kind: 'absent', ids: [] };

    const isIn = (words: string[], word: string): boolean => words.some((other) => sameWord(word, other));
    const named = idsWhere(
      ({ own, state }) =>
        own.every((word) => isIn(typed, word)) && typed.every((word) => isIn([...own, ...state], word)),
    );
    if (named.length > 0) return { kind: 'named', ids: named };

    const beginsIn = (words: string[], word: string): boolean =>
      isIn(words, word) || (word === last && words.some((other) => other.startsWith(word)));
    const begun = idsWhere(
      ({ own, state }) =>
        typed.some((word) => beginsIn(own, word)) && typed.every((word) => beginsIn([...own, ...state], word)),
    );
    return { kind: begun.length > 0 ? 'begun' : 'absent', ids: begun };
  };
}
