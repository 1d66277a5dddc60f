import { PartFull } from '../../drawing/PartFull.tsx';
import type { ViewOf } from '../../view/view.ts';

export default {
  keyResults: (form) => ['pipe', form.entry('slope').text.trim() === '' ? 'slope' : 'fill'],
  Sketch: ({ answer }) => <PartFull {...answer.values} />,
  next: ['gravity-pipe', 'buried-pipe', 'trench'],
} satisfies ViewOf<'gravity-sizing'>;
