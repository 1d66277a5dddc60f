import type { Phrases } from '../../locales/phrases.ts';

/** By what is sought. */
export const sayings = {
  orificeBore: {
    headline: ['Orifice ⌀\u00a0{orificeBore}', 'Шайба ⌀\u00a0{orificeBore}'],
    subject: ['It takes {pressureDrop} at {massFlow}', 'Гасит {pressureDrop} при расходе {massFlow}'],
  },
  pressureDrop: {
    headline: ['Drop of {pressureDrop}', 'Потери {pressureDrop}'],
    subject: [
      'Across an orifice of ⌀\u00a0{orificeBore} at {massFlow}',
      'На шайбе ⌀\u00a0{orificeBore} при расходе {massFlow}',
    ],
  },
  massFlow: {
    headline: ['Flow of {massFlow}', 'Расход {massFlow}'],
    subject: [
      'Through an orifice of ⌀\u00a0{orificeBore} at {pressureDrop}',
      'Через шайбу ⌀\u00a0{orificeBore} при перепаде {pressureDrop}',
    ],
  },
} satisfies Record<string, Phrases>;

export const failures = {
  clogging: ['The orifice would clog', 'Шайба будет засоряться'],
  'orifice-fits': ['Orifice exceeds the bore', 'Отверстие шире трубы'],
} satisfies Phrases;

export default {
  subjectOfFailure: [
    '⌀\u00a0{orificeBore} · {massFlow} · {pressureDrop}',
    '⌀\u00a0{orificeBore} · {massFlow} · {pressureDrop}',
  ],
  three: ['Any two give the third', 'Любые два дают третье'],
  drawing: ['The plate in its pipe', 'Шайба в трубе'],
  bore: ['pipe ⌀\u00a0{bore:size}', 'труба ⌀\u00a0{bore:size}'],
} satisfies Phrases;
