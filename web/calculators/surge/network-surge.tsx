import '../../styles/map.css';
import type { ViewOf } from '../../view/view.ts';
import { frictionFields, titles } from '../groups.ts';
import { InpField } from '../mains/InpField.tsx';
import { layoutOf } from '../mains/layout.ts';
import { linkList, nodeList } from '../mains/network/lists.ts';
import listWords from '../mains/network/lists.words.ts';
import words from './network-surge.words.ts';
import { suits } from './network/cells.ts';
import { recordedOf } from './network/charts.ts';
import { Explorer } from './network/Explorer.tsx';
import { Offers } from './network/Offers.tsx';
import { Plates } from './network/Plates.tsx';
import { say } from './network/say.ts';
import { suggestions } from './network/Suggestions.tsx';
import { SurgeCanvas } from './network/SurgeCanvas.tsx';

export default {
  background: 'always',
  wide: true,
  say,
  leadChecks: ['surge'],
  keyResults: () => ['maxPressure', 'minPressure', 'worstNode', 'lowestNode'],
  asks: [
    ['nodes', 'inp'],
    ['pipes', 'inp'],
    'events',
    // A pipe from the catalogue brings its own class, and only the lists name such pipes.
    ['pressureClass', 'pipes', 'waveSpeeds'],
    ['material', 'inp', 'frictionLaw'],
  ],
  groups: [
    { title: words.happens, fields: ['events', 'protections'] },
    {
      title: words.walls,
      fields: ['waveSpeed', 'pressureClass', 'allowedVacuum', 'material'],
      more: ['waveSpeeds', 'surgeFrequency', 'surgeAllowance'],
    },
    { title: listWords.network, fields: ['nodes', 'pipes'] },
    { title: listWords.file, fields: ['inp'] },
    { title: words.consumers, fields: ['distributedFlow', 'demandModel'] },
    {
      title: words.devices,
      more: [
        'reverseVelocity',
        'valveCurve',
        'pumpEfficiency',
        'vesselReserve',
        'polytropicExponent',
        'dischargeCoefficient',
      ],
    },
    { title: words.waves, more: ['restraint', 'surroundingSoil', 'axisDepth', 'bulkModulus', 'gasFraction'] },
    { title: titles.friction, more: [...frictionFields, 'manningN', 'temperature'] },
    { title: words.run, more: ['duration', 'timeStep', 'pathFrom', 'pathTo', 'probeNode'] },
  ],
  editors: { inp: InpField },
  lists: {
    events: { row: words.eventRow, add: words.addEvent, suits, suggestions },
    protections: {
      row: words.protectionRow,
      add: words.addProtection,
      columns: [
        'protection',
        'at',
        'airVolume',
        'connectionBore',
        'tankDiameter',
        'setPressure',
        'inletBore',
        'outletBore',
      ],
      suits,
      suggestions,
    },
    waveSpeeds: { add: words.addWall, columns: ['id', 'pipe', 'waveSpeed', 'pressureClass'], suggestions },
    nodes: nodeList,
    pipes: { ...linkList, columns: ['from', 'to', 'length', 'pipe'] },
  },
  Sketch: Plates,
  Canvas: SurgeCanvas,
  Advice: Offers,
  advised: ['vessel-of-size'],
  Details: Explorer,
  charts: recordedOf,
  next: ['network', 'surge-simulation', 'surge-protection'],
  handsOn: { network: layoutOf },
} satisfies ViewOf<'network-surge'>;
