import { expect, test } from 'vitest';
import { loadVocabulary } from '../../wasm/words/packs.ts';
import { loadSearch } from '../../web/app/home/search.ts';

const search = await loadSearch();

/** What an engineer would type, under the calculator that answers it. */
const queries = {
  'pipe-sizing': [
    'ПНД',
    'полиэтилен',
    'полиэтиленовая труба',
    'подобрать трубу',
    'какой диаметр трубы нужен на 12 л/с',
    'труба ПЭ100 110',
    'HDPE',
    'what size pipe do I need',
    'uPVC',
  ],
  'pressure-pipe': [
    'Шевелев',
    'таблицы Шевелева',
    'по Шевелёву',
    'Shevelev',
    'потери напора',
    'потеря давления в трубе',
    'гидравлический расчёт',
    '1000i',
    'head losses',
    'Hazen-Williams',
    'Darcy Weisbach',
    'pressure drop',
    'скорость воды в трубе',
    'сколько воды пройдёт по трубе 110',
    'flow rate',
  ],
  'pressure-rating': ['SDR 17', 'PN10', 'толщина стенки', 'вес трубы', 'temperature derating'],
  'buried-pipe': [
    'под дорогой',
    'труба под автодорогой',
    'глубина заложения',
    'овальность',
    'всплытие трубы',
    'pipe under a road',
    'minimum cover',
    'deflection',
  ],
  'thrust-block': ['отвод 45', 'отвод 90°', 'упоры', 'бетон на повороте', 'тройник', '45 degree bend', 'anchor block'],
  'restrained-length': ['замковые соединения ВЧШГ', 'restrained joints'],
  route: ['водовод', 'продольный профиль водовода', 'спецификация', 'напорная канализация', 'rising main'],
  network: ['кольцевая сеть', 'увязка сети', 'EPANET', 'пожарный расход', 'looped network'],
  'surge-protection': [
    'гидравлический удар',
    'гидроудар',
    'гидроудара',
    'water hammer',
    'surge vessel',
    'воздушный колпак',
  ],
  'valve-surge': ['время закрытия задвижки', 'valve closing time'],
  'pump-trip-surge': ['отключение насоса', 'power failure'],
  'pump-start-surge': ['пуск насоса'],
  'network-surge': ['гидроудар в сети'],
  'surge-simulation': ['метод характеристик', 'transient analysis'],
  'wave-speed': ['формула Жуковского', 'celerity'],
  'gravity-pipe': ['таблицы Лукиных', 'Lukinykh', 'наполнение', 'Manning', 'h/d'],
  'gravity-sizing': ['ливнёвка', 'ливневая канализация', 'уклон канализации', 'storm drain', 'гофра'],
  'sewer-line': ['manhole', 'колодцы', 'отметка лотка', 'профиль канализации', 'invert levels'],
  trench: ['земляные работы', 'ширина траншеи', 'excavation volume'],
  'wheel-load': ['нагрузка от колеса'],
  'seismic-check': ['сейсмика 8 баллов', 'earthquake'],
  'pressure-test': [
    'опрессовка',
    'акт опрессовки',
    'гидроиспытания',
    'hydrotest',
    'leak test',
    'испытание на прочность',
  ],
  laying: ['радиус изгиба', 'монтаж зимой'],
  'chemical-resistance': ['серная кислота', 'химстойкость'],
  'water-demand': ['водопотребление посёлка', 'peak hour'],
  storage: ['водонапорная башня', 'РЧВ', 'water tower'],
  'pump-duty': ['рабочая точка', 'параллельная работа насосов', 'pump curve', 'подбор насоса', 'pump sizing'],
  'economic-diameter': ['экономически выгодный диаметр'],
  'cross-connections': ['перемычки'],
  reinforcement: ['лупинг'],
  draining: ['мокрый колодец', 'washout'],
  'air-valve': ['вантузы', 'воздушный клапан', 'air release'],
  'heating-system': ['отопление', 'балансировка стояков', 'радиаторы', 'петля Тихельмана', 'central heating'],
  'heating-pipe': ['гликоль', 'диаметр труб отопления'],
  'valve-kv': ['Kvs', 'radiator valve', 'преднастройка термоклапана'],
  orifice: ['шайба', 'диафрагма'],
};

const cases = Object.entries(queries).flatMap(([id, texts]) => texts.map((text) => [text, id]));

test.each(cases)('“%s” finds %s first', (query, id) => {
  expect(search(query)[0]).toBe(id);
});

test.each(['en', 'ru'])('every calculator is found first by its title in %s', async (language) => {
  const { titles } = await loadVocabulary(language, []);
  expect(Object.values(titles).map((title) => search(title)[0])).toEqual(Object.keys(titles));
});

test.each([
  ['опресовка', 'pressure-test'],
  ['гидроудра', 'surge-protection'],
  ['вантус', 'air-valve'],
  ['трашнея', 'trench'],
  ['manhol', 'sewer-line'],
  ['thurst', 'thrust-block'],
  ['water hamer', 'surge-protection'],
])('one slip in “%s” is forgiven', (query, id) => {
  expect(search(query)[0]).toBe(id);
});

test.each([
  ['опре', 'pressure-test'],
  ['вант', 'air-valve'],
  ['thru', 'thrust-block'],
])('“%s” is found while it is being typed', (query, id) => {
  expect(search(query)[0]).toBe(id);
});

test('a word that is known is not taken for a slip', () => {
  expect(search('упор')).not.toContain('surge-protection');
  expect(search('sewer')).not.toContain('storage');
});

test.each(['газ', 'борщ', 'кабель', 'invoice', 'constructor', '45', 'и на', '(*', ''])(
  '“%s” finds nothing',
  (query) => {
    expect(search(query)).toEqual([]);
  },
);

test('a topic brings all of its calculators', () => {
  expect(search('гидроудар')).toEqual(
    expect.arrayContaining(['valve-surge', 'pump-trip-surge', 'pump-start-surge', 'network-surge', 'surge-simulation']),
  );
});
