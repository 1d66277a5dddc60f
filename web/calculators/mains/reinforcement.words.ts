import type { Phrases } from '../../locales/phrases.ts';

export default {
  partLength: ['Add {run} of ⌀\u00a0{addedBore}', 'Нитка ⌀\u00a0{addedBore}, {run}'],
  wholeLength: ['Add a line ⌀\u00a0≥\u00a0{leastAddedBore}', 'Нитка ⌀\u00a0≥\u00a0{leastAddedBore}'],
  byResistance: ['Add S ≤ {addedResistance} s²/m⁵', 'Нитка S ≤ {addedResistance} с²/м⁵'],
  notNeeded: ['No added line is needed', 'Новая нитка не нужна'],
  weakPumps: ['The pumps fall short', 'Насосов не хватает'],
  tooNarrow: ['Added line is too narrow', 'Новая нитка слишком узка'],
  subject: ['From {flow} to {newFlow}[ · {pipe}, {length}]', 'С {flow} до {newFlow}[ · {pipe}, {length}]'],
  subjectOfPart: [
    'From {flow} to {newFlow} · ⌀ is the bore · the whole length would need {leastAddedBore}',
    'С {flow} до {newFlow} · ⌀ внутренний · на всю длину хватит {leastAddedBore}',
  ],
  subjectOfWhole: [
    'From {flow} to {newFlow} · ⌀ is the bore · over the whole length of {length}',
    'С {flow} до {newFlow} · ⌀ внутренний · на всю длину, {length}',
  ],
  subjectOfResistance: [
    'From {flow} to {newFlow} · a line over the whole length',
    'С {flow} до {newFlow} · на всю длину водовода',
  ],
  existing: ['Existing main', 'Существующий водовод'],
  added: ['Added line', 'Новая нитка'],
  drawing: ['The main and its added line', 'Водовод и новая нитка'],
  lines: ['existing[: {count:count} ×][ {length:length}]', 'существующий[: {count:count} ×][ {length:length}]'],
  addedLine: ['added line', 'новая нитка'],
  now: ['Now', 'Сейчас'],
  wanted: ['Required', 'Требуется'],
  stationLimit: ['limit of the pumps {flow:flow}', 'предел насосов {flow:flow}'],
} satisfies Phrases;
