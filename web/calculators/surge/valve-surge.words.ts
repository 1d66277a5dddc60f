import type { Phrases } from '../../locales/phrases.ts';

export default {
  safeFrom: ['Close in {safeClosingTime} or more', 'Закрывать от {safeClosingTime}'],
  anyTime: ['Any closing time passes', 'Время закрытия любое'],
  subject: [
    '[{pipe} · ]{length} · closure in {closingTime} peaks at {peak}',
    '[{pipe} · ]{length} · при закрытии за {closingTime} пик {peak}',
  ],
  vacuum: [
    '[{pipe} · ]{length} · after closure in {closingTime} the pressure falls to {trough}',
    '[{pipe} · ]{length} · при закрытии за {closingTime} давление падает до {trough}',
  ],
  valve: ['Valve', 'Задвижка'],
  history: ['Pressure at the valve, by the code', 'Давление у задвижки по формулам норм'],
} satisfies Phrases;
