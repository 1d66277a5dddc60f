import type { Language } from '../../wasm/types.ts';
import type { Vocabulary } from '../../wasm/words/vocabulary.ts';

// Two of our sources and one valve are other makers'. On a manufacturer's page they go by their documents' numbers.

const renamings: Record<Language, [RegExp, string][]> = {
  en: [
    [/Chemkor/g, 'Guide 2018'],
    [/ProKan(?= SN|\b.{0,3}DN| is corrugated)/g, 'Corrugated PP'],
    [/ProKan/g, 'MP 173-08'],
    [/Danfoss /g, ''],
  ],
  ru: [
    [/«?Хемкор»?/g, 'МР 2018'],
    [/ProKan(?= SN|\b.{0,3}DN)/g, 'Гофрированная ПП'],
    [/ProKan/g, 'МП 173-08'],
    [/Danfoss /g, ''],
  ],
};

export const neutralText = (text: string, language: Language): string =>
  renamings[language].reduce((own, [name, other]) => own.replace(name, other), text);

/** In place. A form's words are its own, so no other calculator on the page is touched. */
export function neutralise({ choices, ...sections }: Vocabulary, language: Language): void {
  const { references } = sections;
  references.ProKan ??= 'ProKan';
  references.Danfoss = language === 'ru' ? 'Паспорт' : 'Data sheet';
  for (const table of [...Object.values(sections), ...Object.values(choices)]) {
    for (const [id, text] of Object.entries(table)) table[id] = neutralText(text, language);
  }
}
