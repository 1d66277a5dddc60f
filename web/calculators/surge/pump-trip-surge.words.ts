import type { Phrases } from '../../locales/phrases.ts';

export default {
  subject: [
    '[{pipe} · ]{trough:bare} to {peak} at the pump[ · min. {minMainPressure} along the main]',
    '[{pipe} · ]у насоса от {trough:bare} до {peak}[ · на трассе от {minMainPressure}]',
  ],
  separates: [
    '[{pipe} · ]column separation, and a peak of {peak} at the pump',
    '[{pipe} · ]разрыв потока, у насоса пик {peak}',
  ],
  profile: ['Profile and pump', 'Профиль и насос'],
} satisfies Phrases;
