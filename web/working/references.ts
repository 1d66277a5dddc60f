import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { said, type Phrases } from '../locales/phrases.ts';

/** By the word that cites each. The first five have their titles as on their first pages. */
const documents = {
  Chemkor: [
    'Recommendations for the design and laying of external water and pressure sewer networks of socketed PVC pipes (in Russian). AO Chemkor, 2018, after SP 40-102-2000.',
    'Методические рекомендации по проектированию и монтажу наружных водопроводных и напорных канализационных сетей из поливинилхлоридных раструбных труб. АО «ХЕМКОР», 2018 г., по СП 40-102-2000.',
  ],
  TKP: [
    'External water networks and structures. Design rules (in Russian). Ministry of Architecture and Construction of Belarus, Minsk, 2011; approved on 7 June 2010.',
    'Наружные водопроводные сети и сооружения. Правила проектирования. Министерство архитектуры и строительства Республики Беларусь, Минск, 2011 г.; утверждён 7 июня 2010 г.',
  ],
  ProKan: [
    'MP 173-08. Gravity foul and storm sewers of Polytron ProKan two-layer corrugated polypropylene pipes. Design materials (in Russian), 2012.',
    'МП 173-08. Конструкции безнапорных трубопроводов хозяйственно-бытовой и дождевой канализации с применением полипропиленовых двухслойных гофрированных труб Polytron ProKan. Материалы для проектирования, 2012 г.',
  ],
  Dobromyslov: [
    'A. Ya. Dobromyslov. Tables for the hydraulic design of gravity pipelines of polymers (in Russian). Moscow, 2004.',
    'Добромыслов А. Я. Таблицы для гидравлических расчетов безнапорных трубопроводов из полимерных материалов. Москва, 2004 г.',
  ],
  Heating: [
    'E. V. Umerenkova, E. V. Umerenkov. Hydraulic design of water heating systems (in Russian). South-West State University, Kursk, 2022, after SP 60.13330.2020.',
    'Умеренкова Э. В., Умеренков Е. В. Гидравлический расчет систем водяного отопления: методические указания. ЮЗГУ, Курск, 2022 г., по СП 60.13330.2020.',
  ],
  Danfoss: [
    'Kv of Danfoss RA-N thermostatic valves, as their maker publishes them.',
    'Kv термостатических клапанов Danfoss RA-N по опубликованным данным изготовителя.',
  ],
  DIPRA: [
    'Design methods of the Ductile Iron Pipe Research Association, from open publications.',
    'Методы расчёта Ductile Iron Pipe Research Association, по открытым публикациям.',
  ],
  IAPWS: ['Properties of water, fitted to IAPWS-95.', 'Свойства воды, аппроксимация IAPWS-95.'],
  Melinder: [
    'Properties of glycol solutions after Melinder, 2010.',
    'Свойства растворов гликоля по Мелиндеру, 2010 г.',
  ],
} satisfies Phrases;

const formulas = [
  'Shevelev',
  'Colebrook',
  'Altshul',
  'Hazen–Williams',
  'Manning',
  'Pavlovsky',
  'Fyodorov',
  'Korteweg',
  'Boussinesq',
  'Vardy–Brown',
];

const words = {
  formulas: [
    'Formulas cited by their authors’ names, in their common form: {names:text}.',
    'Формулы, названные по авторам, в общепринятой записи: {names:text}.',
  ],
  standards: [
    'Standards cited by their numbers, from open publications and not from the originals: {names:text}.',
    'Стандарты и нормы, указанные по обозначениям; данные взяты из открытых публикаций, с оригиналами не сверены: {names:text}.',
  ],
} satisfies Phrases;

const standard = /(?<!\p{L})(?:(?:GOST|ГОСТ)(?: R| Р| ISO)?|SP|СП|SNiP|СНиП|ISO|EN|DIN|AWWA) [A-Z]?\d+(?:[-.]\d+)*/gu;

/** Every source that this text cites, in the words of the books that it was written with. */
export function referencesIn(text: string, books: readonly Phrasebook[]): string[] {
  const book = books[0]!;
  const nameOf = (id: string): string => books.map(({ vocabulary }) => vocabulary.references[id]).find(Boolean) ?? id;
  const listed = (phrase: (typeof words)[keyof typeof words], names: string[]): string[] =>
    names.length > 0 ? [said(phrase, book, { names: names.join(', ') })] : [];
  // "Heating" is a common word too, and cites its document only with a clause.
  const cites = (id: string): boolean =>
    id === 'Heating' && nameOf(id) === id ? /Heating (\(|\d|table|appendix)/.test(text) : text.includes(nameOf(id));
  return [
    ...Object.entries(documents).flatMap(([id, title]) => (cites(id) ? `${nameOf(id)} — ${said(title, book)}` : [])),
    ...listed(words.formulas, formulas.filter(cites).map(nameOf)),
    ...listed(words.standards, [...new Set(text.match(standard))].sort()),
  ];
}
