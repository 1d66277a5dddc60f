import type { Form } from '../../../form/form.ts';
import { said } from '../../../locales/phrases.ts';
import type { ViewOf } from '../../../view/view.ts';
import { titles } from '../../groups.ts';
import { curvePoints } from '../lists.ts';
import common from '../surge.words.ts';
import { Envelope } from './Envelope.tsx';
import words from './line.words.ts';
import { sayOfLine } from './say.ts';
import { Sections } from './Sections.tsx';

/** An even fall of the flow flatters a valve, so the page starts from a gate. The core's default stays, for links. */
const lawOfEvent: Form['implied'] = (form, id, event) => {
  if (id !== 'event') return {};
  const ofValve = !['', 'linear', 'pump-curve'].includes(form.entry('flowLaw').text);
  if (event.startsWith('valve-') && !ofValve) return { flowLaw: 'gate' };
  return event.startsWith('pump-') && ofValve ? { flowLaw: undefined } : {};
};

const goals: Partial<Record<string, ('safeEventTime' | 'leastAirVolume')[]>> = {
  'event-time': ['safeEventTime'],
  'air-volume': ['leastAirVolume'],
};

/** What the two pages of a simulated line have in common. */
export const lineView = {
  say: sayOfLine,
  leadChecks: ['surge'],
  keyResults: (form) => [
    'maxPressure',
    'minPressure',
    ...(goals[form.entry('find').text] ?? []),
    ...(form.entry('protection').text === 'air-vessel' ? (['vesselSize', 'precharge'] as const) : []),
  ],
  modes: ['event'],
  asks: [['flow', 'pumpCurve'], ['eventTime', 'pumpInertia', 'find'], 'startElevation'],
  groups: [
    {
      title: words.event,
      fields: [
        'event',
        'flow',
        'eventTime',
        'flowLaw',
        'valve',
        'firstStageShare',
        'firstStageClosure',
        'valveCurve',
        'pumpCurve',
        'pumpInertia',
        'pumpSpeed',
      ],
      more: ['suctionHead', 'outletHead', 'reverseVelocity', 'pumpEfficiency', 'endLoss'],
    },
    { title: words.profile, fields: ['startElevation', 'reservoirHead', 'sections'] },
    {
      title: words.protection,
      fields: ['protection', 'airVolume', 'tankDiameter', 'setPressure', 'connectionBore'],
      more: [
        'airValves',
        'find',
        'vesselSize',
        'protectionChainage',
        'vesselReserve',
        'inwardZeta',
        'outwardZeta',
        'polytropicExponent',
        'dischargeCoefficient',
      ],
    },
    { title: titles.limits, more: ['allowedVacuum', 'surgeFrequency', 'surgeAllowance', 'temperature'] },
    { title: common.laying, more: ['surroundingSoil', 'axisDepth', 'restraint'] },
    { title: titles.friction, more: ['frictionLaw', 'hazenWilliamsC', 'kinematicViscosity', 'bulkModulus', 'density'] },
    { title: words.simulation, more: ['probeChainage', 'duration', 'reaches', 'unsteadyFriction', 'gasFraction'] },
  ],
  editors: { sections: Sections },
  lists: {
    airValves: { row: words.airValve, add: words.addAirValve },
    pumpCurve: curvePoints,
    valveCurve: curvePoints,
  },
  remedies: {
    'take-longer': ({ time }) => ({ eventTime: time }),
    // More air may need a larger shell, which the core then chooses.
    'larger-vessel': ({ volume }) => ({ airVolume: volume, vesselSize: undefined }),
    'vessel-of-size': ({ volume }) => ({ vesselSize: volume }),
  },
  advised: ['protect-at', 'stronger-section'],
  Sketch: Envelope,
  charts: ({ series }, { book }) => [
    {
      title: said(words.history, book),
      x: { id: 'time', quantity: 'time' },
      y: { id: 'frameHead', quantity: 'head' },
      curves: (['deviceHead', 'probeHead'] as const).map((id) => ({
        x: series.time ?? [],
        y: series[id] ?? [],
        label: book.name(id),
      })),
    },
  ],
  implied: lawOfEvent,
} satisfies ViewOf<'surge-simulation'>;
