import type { Phrases } from '../../locales/phrases.ts';

export default {
  stands: ['Stands intensity {intensity}', 'Выдержит {intensity} {points}'],
  fails: ['Fails at intensity {intensity}', 'Не выдержит {intensity} {points}'],
  ringOnly: ['Joints are not checked', 'Стыки не проверены'],
  subject: [
    '{pipe} · safety factor against buckling {bucklingSafety}[ · a joint opens {pullOut}]',
    '{pipe} · запас устойчивости {bucklingSafety}[ · выход из раструба {pullOut}]',
  ],
  quake: ['Pipe and earthquake', 'Труба и сейсмичность'],
  loads: ['Loads and surround', 'Нагрузки и обсыпка'],
  joints: ['Wave and joints', 'Волна и стыки'],
  drawing: ['The pipe in an earthquake', 'Труба при землетрясении'],
  load: ['load', 'нагрузка'],
  opening: ['the joint opens', 'выход из раструба'],
  unchecked: ['not checked', 'не проверен'],
  ofTravel: ['{opening:text} of {travel:size}', '{opening:text} из {travel:size}'],
} satisfies Phrases;
