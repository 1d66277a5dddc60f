import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { sceneOf } from '../../drawing/map/scene.ts';
import type { OnPage, ViewOf } from '../../view/view.ts';
import { layoutOf } from '../mains/layout.ts';
import { InpField } from '../mains/InpField.tsx';
import { placedRows } from './network/cells.ts';
import { recordedOf } from './network/charts.ts';
import { Explorer } from './network/Explorer.tsx';
import { OfferEvent } from './network/OfferEvent.tsx';
import type { SurgeAnswer } from './network/places.ts';
import { Plates } from './network/Plates.tsx';

/** Room for the marks and names that stand beside the outermost nodes. */
const margin = 30;

function Sketch({ answer, page }: { answer: SurgeAnswer; page?: OnPage }): JSX.Element {
  const scene = useMemo(() => sceneOf(answer.tables.nodes ?? [], answer.tables.links ?? [], margin), [answer]);
  return page ? <Explorer answer={answer} scene={scene} page={page} /> : <Plates answer={answer} scene={scene} />;
}

export default {
  background: 'always',
  keyResults: () => ['maxPressure', 'minPressure'],
  Sketch,
  Advice: ({ form, editable }) => editable && <OfferEvent form={form} />,
  charts: recordedOf,
  editors: { inp: InpField },
  lists: { events: placedRows, protections: placedRows },
  next: ['network', 'surge-simulation', 'surge-protection'],
  handsOn: { network: layoutOf },
} satisfies ViewOf<'network-surge'>;
