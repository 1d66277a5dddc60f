import type { Phrases } from '../../../locales/phrases.ts';

export default {
  sheets: ['Sheet of the block', 'Чертёж упора'],
  title: ['Thrust block[ {mark:text}]. Plan and section', 'Упор[ {mark:text}]. План и разрез'],
  plan: ['Plan (1:{scale:text})', 'План (1:{scale:text})'],
  section: ['Section (1:{scale:text})', 'Разрез (1:{scale:text})'],
  none: ['No block will hold here.', 'Упор здесь невозможен.'],
  fitting: [
    '{fitting:@fitting}[ {angle:angle}][ from {inclineIn:angle} to {inclineOut:angle}][, to {other:size},] on a pipe of {diameter:size}[ at {chainage:chainage}][, {count:count} alike].',
    '{fitting:@fitting}[ {angle:angle}][ с {inclineIn:angle} на {inclineOut:angle}][ на {other:size},] на трубе {diameter:size}[, {chainage:chainage}][, одинаковых: {count:count}].',
  ],
  loads: [
    'Thrust {thrust:force} at {pressure:pressure}.[ The soil bears {bearing:load}.][ Concrete {volume:volume^}.]',
    'Усилие {thrust:force} при {pressure:pressure}.[ Сопротивление грунта {bearing:load}.][ Бетон {volume:volume^}.]',
  ],
  shared: [
    'The block holds {count:count} fittings at this place, and the thrust is theirs together. The governing one is drawn.',
    'Упор общий для фасонных частей в этом месте (всего {count:count}), усилие дано суммарное. Показана определяющая.',
  ],
  units: [
    'Sizes in mm. Hatched faces are undisturbed soil. The grade of concrete and any steel are not designed here.',
    'Размеры в мм. Штриховкой показан ненарушенный грунт. Класс бетона и стальные детали здесь не рассчитаны.',
  ],
} satisfies Phrases;
