import { noLimit } from './when.js';

export default {
  'heating-pipe': { notApplying: { 'available-drop': noLimit('availableDrop') } },
  'valve-kv': { notApplying: { authority: noLimit('minAuthority') } },
};
