import type { Phrase } from '../../locales/phrases.ts';
import type { jobs } from './jobs.ts';

export default {
  'village-gravity': ['Village gravity main in PVC-U', 'Самотечный водовод села, НПВХ'],
  'rising-over-hill': ['Pumped PE main over a hill', 'Водовод из ПЭ через холм'],
  'sewage-force-main': ['Sewage rising main', 'Напорная канализация'],
  'iron-trunk': ['Iron trunk main under a road', 'Водовод из ВЧШГ под дорогой'],
  'flat-irrigation': ['Flat irrigation line with draw-offs', 'Полив на равнине, с отборами'],
  'long-descent': ['Descent of 280 m', 'Спуск с перепадом 280 м'],
} satisfies Record<keyof typeof jobs, Phrase>;
