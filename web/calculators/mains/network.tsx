import { NetworkMap } from '../../drawing/map/NetworkMap.tsx';
import type { ViewOf } from '../../view/view.ts';
import { InpField } from './InpField.tsx';
import { layoutOf } from './layout.ts';

export default {
  background: 'always',
  keyResults: () => ['freeHead', 'dictatingNode'],
  Sketch: NetworkMap,
  editors: { inp: InpField },
  charts: ({ series }, { book, ui }) =>
    series.chainage
      ? [
          {
            title: ui.drawing.gradeLine,
            x: { id: 'chainage', quantity: 'length' },
            y: { id: 'head', quantity: 'head' },
            curves: (['head', 'elevation'] as const).map((id) => ({
              x: series.chainage ?? [],
              y: series[id] ?? [],
              label: book.name(id),
            })),
          },
        ]
      : [],
  next: ['network-surge'],
  handsOn: { 'network-surge': layoutOf },
} satisfies ViewOf<'network'>;
