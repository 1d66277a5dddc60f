import type { Phrases } from '../../locales/phrases.ts';

export default {
  peak: ['Start peaks at {peak}', 'Пик пуска {peak}'],
  tooHard: ['The start is too hard', 'Пуск слишком резкий'],
  subject: [
    '[{pipe} · ]working {workingPressure}, against a closed valve {shutoffPressure}',
    '[{pipe} · ]рабочее {workingPressure}, при закрытой задвижке {shutoffPressure}',
  ],
  pump: ['Pump', 'Насос'],
  pressure: ['Pressure at the pump', 'Давление у насоса'],
  curves: ['The pump and the main', 'Насос и водовод'],
} satisfies Phrases;
