import type { Phrases } from '../../locales/phrases.ts';

export default {
  block: [
    '{builtWidth:bare} × {builtHeight:bare} × {builtLength}',
    '{builtWidth:bare} × {builtHeight:bare} × {builtLength}',
  ],
  collar: [
    '{builtOverallWidth:bare} × {builtHeight:bare} × {builtLength}',
    '{builtOverallWidth:bare} × {builtHeight:bare} × {builtLength}',
  ],
  noBlock: ['No block will hold', 'Упор невозможен'],
  subject: [
    '{fitting}[ {angle}], {pipe} · thrust {thrust}[ · {builtVolume} of concrete]',
    '{fitting}[ {angle}], {pipe} · усилие {thrust}[ · {builtVolume} бетона]',
  ],
  fitting: ['Pipe and fitting', 'Труба и фасонная часть'],
  pressure: ['Pressure', 'Давление'],
  shape: ['Size of the block', 'Размеры упора'],
  sheet: ['Dimensioned sheet', 'Чертёж с размерами'],
  drawing: ['Plan and section of the block', 'План и разрез упора'],
  caption: ['{shape:@blockShape} · sizes in {unit:text}', '{shape:@blockShape} · размеры, {unit:text}'],
} satisfies Phrases;
