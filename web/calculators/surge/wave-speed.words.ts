import type { Phrases } from '../../locales/phrases.ts';

export default {
  speed: ['Wave speed {waveSpeed}', 'Скорость волны {waveSpeed}'],
  subject: [
    '[{pipe} · ]Joukowsky surge {directSurgePressure}[ · wave period {phaseTime}]',
    '[{pipe} · ]прямой удар {directSurgePressure}[ · фаза удара {phaseTime}]',
  ],
  perVelocity: [
    '[{pipe} · ]{surgePerVelocity} for each 1 m/s stopped[ · wave period {phaseTime}]',
    '[{pipe} · ]{surgePerVelocity} на каждый 1 м/с скорости[ · фаза удара {phaseTime}]',
  ],
  main: ['Pipe and flow', 'Труба и расход'],
  laying: ['Laying', 'Укладка'],
  materials: ['Wall and liquid', 'Стенка и жидкость'],
  wave: ['A pressure wave running up the pipe', 'Волна давления в трубе'],
  rigid: ['in a rigid pipe {speed:velocity}', 'в жёсткой трубе {speed:velocity}'],
  byWall: ['Wave speed against wall thickness', 'Скорость волны в зависимости от стенки'],
} satisfies Phrases;
