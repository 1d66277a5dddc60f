import type { Phrases } from '../../locales/phrases.ts';

export default {
  oneSide: ['Restrain {restrainedLength}', 'Закрепить {restrainedLength}'],
  bothSides: ['Restrain 2 × {restrainedLength}', 'Закрепить 2 × {restrainedLength}'],
  weak: ['The pipe is too weak', 'Нужна труба прочнее'],
  subject: ['{fitting}[ {angle}], {pipe} · {where}', '{fitting}[ {angle}], {pipe} · {where}'],
  weakSubject: [
    '{fitting}[ {angle}], {pipe} · its class does not hold this pressure',
    '{fitting}[ {angle}], {pipe} · класс трубы не держит такое давление',
  ],
  fitting: ['Pipe and fitting', 'Труба и фасонная часть'],
  pressure: ['Pressure', 'Давление'],
  jointForce: ['pull on a joint', 'усилие в соединении'],
} satisfies Phrases;
