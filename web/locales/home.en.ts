import { joined, type Purposes } from '../../wasm/words/vocabulary.ts';

// The query makes a second copy of each group's file, of which the bundler keeps this export alone.
const purposes = import.meta.glob<Purposes>(['../../wasm/words/en/*.ts', '!**/common.ts', '!**/shared.ts'], {
  query: '?purposes',
  import: 'purposes',
  eager: true,
});

export default {
  /** By folder of `web/calculators`, in the order of the home page. */
  topics: {
    pressure: 'Pressure mains',
    mains: 'Mains and networks',
    sewer: 'Gravity sewers',
    ground: 'In the ground',
    surge: 'Water hammer',
    site: 'On site',
    heating: 'Heating',
  },
  purposes: joined(purposes),
};
