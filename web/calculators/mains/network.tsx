import type { ListLook } from '../../fields/lists/look.ts';
import { said } from '../../locales/phrases.ts';
import '../../styles/map.css';
import type { ViewOf } from '../../view/view.ts';
import { frictionFields, titles } from '../groups.ts';
import { InpField } from './InpField.tsx';
import { layoutOf } from './layout.ts';
import words from './network.words.ts';
import { ExportField } from './network/ExportField.tsx';
import { linkList, nodeList } from './network/lists.ts';
import listWords from './network/lists.words.ts';
import { NetworkCanvas } from './network/NetworkCanvas.tsx';
import { NetworkPlates } from './network/NetworkMap.tsx';
import { RaiseSource } from './network/RaiseSource.tsx';
import { readingsOf, type NetworkAnswer } from './network/readings.ts';
import { remarkOn } from './network/remarks.ts';
import { say } from './network/say.ts';

/** For the peak hour. Beside a file the rows play no part. */
const remarkOf =
  (kind: 'node' | 'link'): ListLook['remark'] =>
  (any, index, { book }) => {
    const answer = any as NetworkAnswer;
    const id = answer.inputs.inp ? undefined : answer.tables[`${kind}s`]?.[index]?.id;
    return id && remarkOn(readingsOf(answer, 'peak'), kind, id, book);
  };

export default {
  background: 'always',
  wide: true,
  say,
  leadChecks: ['free-head', 'fire-head', 'emergency-head'],
  keyResults: () => ['freeHead', 'dictatingNode', 'neededHead', 'totalDemand', 'greatestVelocity'],
  asks: [['nodes', 'inp'], ['pipes', 'inp'], 'requiredHead', ['material', 'inp', 'frictionLaw']],
  groups: [
    { title: words.consumers, fields: ['requiredHead', 'distributedFlow'] },
    { title: words.pipes, fields: ['material', 'sizing', 'economicFactor'], more: ['catalog'] },
    { title: words.cases, fields: ['fireNode', 'fireFlow', 'brokenLink'], more: ['fireHead', 'emergencyShare'] },
    { title: listWords.network, fields: ['nodes', 'pipes'], more: ['pathTo'] },
    { title: listWords.file, fields: ['inp', 'exportInp'] },
    { title: titles.limits, more: ['maxVelocity', 'maxPressure'] },
    { title: titles.friction, more: [...frictionFields, 'manningN', 'temperature'] },
  ],
  editors: { inp: InpField, exportInp: ExportField },
  lists: { nodes: { ...nodeList, remark: remarkOf('node') }, pipes: { ...linkList, remark: remarkOf('link') } },
  Sketch: NetworkPlates,
  Canvas: NetworkCanvas,
  Advice: RaiseSource,
  advised: ['raise-head'],
  charts: ({ series, inputs, values }, { book }) =>
    series.chainage
      ? [
          {
            title: said(words.gradeLine, book, { node: inputs.pathTo ?? values.dictatingNode }),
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
  openTables: ['regimes', 'shortNodes'],
  next: ['network-surge'],
  handsOn: { 'network-surge': layoutOf },
} satisfies ViewOf<'network'>;
