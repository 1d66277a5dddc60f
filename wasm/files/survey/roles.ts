import type { Field, QuantityId } from '../../types.ts';
import type { Role } from '../table/headings.ts';

/** The unit of a column that counts pickets of 100 m. */
export const pickets = 'pickets';

const stems = (list: string): RegExp => new RegExp(`^(?:${list.replaceAll(' ', '|')})`);
const joining = 'of$ the$ at$ in$ from$ to$ по$ в$ от$ до$ на$';
const wording = (may: string, ...needs: string[]): Role['wording'] => ({
  needs: needs.map(stems),
  may: stems(`${may} ${joining}`.trim()),
});

const level = 'отм высот уров абс level elev ele$ height alt rl$ z$ h$ н$';
const ground = 'земл поверхн рельеф ground surface terrain';
const design = 'проект красн планир design finish propos fg$ fgl$';
const natural = 'натур черн сущ факт exist natural origin eg$ egl$ ogl$ ngl$';
const datum = 'бс$ бсв$ балт точк point aod$ asl$';
const pipe = 'труб pipe';
const turn = 'угол угл уг$ поворот turn angle defl bend';
const inPlan = 'план гориз трасс велич horiz plan';
const distance = 'расст длин dist length';
const leg = 'между участ отрез прям частн leg segment between prev предыд';
const axes = 'коорд coord';

const hasWord = (heading: string, list: string): boolean =>
  heading
    .toLowerCase()
    .split(/\P{L}+/u)
    .some((word) => stems(list).test(word));

export const isDesignLevel = (heading: string): boolean => hasWord(heading, design);

/** "Design level" alone may be the ground's or the pipe's. */
export const isOfAnything = (heading: string): boolean =>
  hasWord(heading, 'проект design propos') && !hasWord(heading, `${ground} красн планир`);

const groundWords = { wording: wording(`${design} ${datum}`, `${level} ${ground} ${design}`) };
const naturalWords = { wording: wording(`${level} ${ground} ${datum}`, natural) };

/** The ways in which a survey heads the list's own columns. */
const ofFields: Partial<Record<string, Partial<Role>>> = {
  chainage: {
    units: [pickets],
    names: ['sta', 'ch', 'pk', 'км=km', 'km=km', 'километраж=km', 'пикетажное положение', 'пикетажное значение'],
    wording: wording(
      `${distance} плюс plus начал start трасс точк вершин угла$ номер`,
      'пк$ пикет picket chainage station нараст cumul',
    ),
  },
  name: {
    names: ['point', 'pt', 'p', 'точка', 'название', 'вершина', '№ точки', '№ вершины', '№ колодца'],
    wording: wording('n$ no$ номер имя назв наимен number name id$', 'точк point верш колод manhole'),
  },
  ground: groundWords,
  groundLevel: groundWords,
  naturalLevel: naturalWords,
  turn: { wording: wording(`${inPlan} град deg`, turn) },
  turnSide: { wording: wording(turn, 'сторон направл side direction hand') },
  axisLevel: { wording: wording(`${level} ${design} ${pipe}`, 'ось$ оси$ axis centre center') },
  undersideLevel: { wording: wording(`${level} ${design} ${pipe}`, 'низ underside bottom bop$') },
  crossingLevel: { wording: wording('низ underside', level, 'коммуник пересе utility crossing') },
  invertLevel: { wording: wording(`${level} ${design} ${pipe}`, 'лотк лоток invert il$') },
};

const numeric = (id: string, quantity: QuantityId, more: Partial<Role>): Role => ({
  id,
  type: 'number',
  quantity,
  required: false,
  advanced: false,
  ...more,
});
const text = (id: string, more: Partial<Role>): Role => ({
  id,
  type: 'text',
  required: false,
  advanced: false,
  ...more,
});

/** m. No leg of a survey is longer, so that 350,125 is not one of 350 km. */
const longestLeg = 50_000;

const alongLine: Role[] = [
  numeric('plus', 'length', { max: 1000, names: ['плюсовка', 'плюсовая точка'] }),
  numeric('legLength', 'length', {
    max: longestLeg,
    names: ['length', 'длина', 'l', 'leg'],
    wording: wording(`${distance} точк пикет колод верш point station manhole горизонт`, leg),
  }),
  numeric('legAhead', 'length', {
    max: longestLeg,
    wording: wording(`${distance} точк колод point manhole`, 'след next'),
  }),
  numeric('northing', 'length', { wording: wording(axes, 'north север x$ х$') }),
  numeric('easting', 'length', { wording: wording(axes, 'east восто y$ у$ e$') }),
  numeric('latitude', 'angle', { max: 90, wording: wording(`${axes} сев wgs 84$`, 'широт lat') }),
  numeric('longitude', 'angle', { max: 180, wording: wording(`${axes} вост wgs 84$`, 'долгот lon lng$') }),
  text('pointCode', { names: ['code', 'код', 'description', 'desc', 'описание'] }),
];

const ofTurns: Role[] = [
  numeric('azimuth', 'angle', { max: 360, wording: wording(`${turn} град deg`, 'дирекц азимут azimuth bearing$') }),
  numeric('turnLeft', 'angle', { max: 180, wording: wording(`${turn} ${inPlan} град deg`, 'лев влев налев left л$') }),
  numeric('turnRight', 'angle', {
    max: 180,
    wording: wording(`${turn} ${inPlan} град deg`, 'прав вправ направо right п$'),
  }),
  numeric('turnMinutes', 'number', {
    max: 60,
    wording: wording(`${turn} ${inPlan} лев влев left прав вправ right`, 'мин min'),
  }),
];

/** The id of a list's column of ground levels, if it is a survey. */
export const levelOf = (columns: readonly Field[]): string | undefined =>
  columns.some(({ id }) => id === 'chainage')
    ? columns.find(({ id }) => id === 'ground' || id === 'groundLevel')?.id
    : undefined;

/** A survey's own columns, and those that a surveyor gives in their place. */
export function surveyRoles(columns: readonly Field[]): Role[] {
  const has = (id: string): boolean => columns.some((column) => column.id === id);
  return [
    ...columns.map((column) => ({ ...column, ...ofFields[column.id] })),
    ...alongLine,
    ...(has('turn') ? ofTurns : []),
  ];
}
