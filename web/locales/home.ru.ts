import { joined, type Purposes } from '../../wasm/words/vocabulary.ts';
import type en from './home.en.ts';

// The query makes a second copy of each group's file, of which the bundler keeps this export alone.
const purposes = import.meta.glob<Purposes>(['../../wasm/words/ru/*.ts', '!**/common.ts', '!**/shared.ts'], {
  query: '?purposes',
  import: 'purposes',
  eager: true,
});

export default {
  topics: {
    pressure: 'Напорные трубопроводы',
    mains: 'Водоводы и сети',
    sewer: 'Самотечная канализация',
    ground: 'В грунте',
    surge: 'Гидравлический удар',
    site: 'На стройке',
    heating: 'Отопление',
  },
  purposes: joined(purposes),
} satisfies typeof en;
