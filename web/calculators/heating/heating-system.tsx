import type { JSX } from 'preact';
import type { Answer, AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import type { ListLook } from '../../fields/lists/look.ts';
import type { Form } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import { titles } from '../groups.ts';
import { heatingWords, pipeFailures, presettingList, sloped } from './common.ts';
import words, { failures, sayings } from './heating-system.words.ts';
import { currentAnswer, listsOf, takeAsExisting } from './lists.ts';
import { Scheme } from './Scheme.tsx';

function Actions({ form }: { form: Form }): JSX.Element | null {
  const { book } = useWords();
  if (!form.lastAnswer || form.entry('find').text === 'flows') return null;
  const answer = currentAnswer(form);
  function take(button: HTMLElement): void {
    // The button is about to go, and a screen reader with it.
    button.closest('.calculator')?.querySelector<HTMLElement>('.answer-bar')?.focus({ preventScroll: true });
    if (answer) takeAsExisting(form, answer);
  }
  return (
    <div class="actions">
      <button type="button" name="as-existing" disabled={!answer} onClick={(event) => take(event.currentTarget)}>
        {said(words.asExisting, book)}
      </button>
    </div>
  );
}

const remarkOn =
  (id: 'radiators' | 'risers'): ListLook['remark'] =>
  (answer: Answer, index, { book }) => {
    const row = (answer as AnswerOf<'heating-system'>).tables[id]?.[index];
    return row && said(words.remark, book, { ...row, flow: row.settledFlow ?? row.massFlow });
  };

/** A new row goes on from the one above it, on the same riser or branch. */
const alongside =
  (id: string, column: string): ListLook['newRow'] =>
  (form, index) => {
    const above = form.list(id).rows[index - 1]?.[column];
    return above ? { [column]: { text: above.text, unit: above.unit } } : {};
  };

const cards = {
  pump: ['pumpHead', 'pumpDrop', 'massFlow', 'heatLoad', 'greatestFlowDeviation', 'greatestVelocity'],
  sizes: ['systemDrop', 'surplusDrop', 'massFlow', 'heatLoad', 'greatestFlowDeviation', 'greatestVelocity'],
  flows: ['settledFlow', 'massFlow', 'greatestFlowDeviation', 'heatLoad'],
} as const;

export default {
  say: (answer) => {
    const { headline, subject } = sayings[answer.inputs.find ?? 'pump'];
    return {
      headline: failureOf(answer, { ...pipeFailures, ...failures }) ?? headline,
      subject,
      details: { count: String(answer.tables.radiators?.length ?? 0) },
    };
  },
  leadChecks: ['design-flow'],
  keyResults: (form) => [
    ...(Object.entries(cards).find(([find]) => find === form.lastAnswer?.inputs.find)?.[1] ?? cards.pump),
  ],
  modes: ['find', 'scheme'],
  asks: ['availableDrop', 'storeys', 'riserCount', 'radiatorLoad', 'risers', 'radiators'],
  groups: [
    {
      title: words.task,
      fields: ['find', 'availableDrop', 'system', 'layout', 'supplyTemperature', 'returnTemperature'],
    },
    {
      title: words.building,
      fields: ['scheme', 'storeys', 'riserCount', 'radiatorLoad', 'branchCount', 'branches', 'risers', 'radiators'],
      more: [
        'storeyHeight',
        'riserSpacing',
        'firstElevation',
        'feedLength',
        'supplyElevation',
        'returnElevation',
        'connectionLength',
        'bypassLength',
        'emitter',
      ],
    },
    {
      title: words.pipes,
      fields: ['range', 'vented'],
      more: ['mainSize', 'riserSize', 'connectionSize', 'riserRange', 'sdr', 'roughness', 'laidLevel'],
    },
    {
      title: words.balancing,
      fields: ['thermostat', 'presettings', 'balancing'],
      more: [
        'halfSteps',
        'lockshieldKv',
        'minThermostatDrop',
        'maxThermostatDrop',
        'minBalancingDrop',
        'minOrifice',
        'flowTolerance',
      ],
    },
    { title: heatingWords.fluid, fields: ['fluid', 'glycolShare'], more: ['roomTemperature'] },
    { title: words.pressure, more: ['sourceDrop', 'reserve', 'naturalShare'] },
    { title: titles.limits, more: ['maxDropPerMetre', 'maxVelocity', 'minSize', 'largeResistances'] },
    { title: heatingWords.own, more: ['catalog'] },
  ],
  lists: {
    branches: { row: words.branch, add: words.addBranch },
    risers: {
      row: words.riser,
      add: words.addRiser,
      remark: remarkOn('risers'),
      newRow: alongside('risers', 'branch'),
    },
    radiators: {
      row: words.radiator,
      add: words.addRadiator,
      columns: ['riser', 'heatLoad', 'elevation'],
      remark: remarkOn('radiators'),
      newRow: alongside('radiators', 'riser'),
    },
    presettings: presettingList,
  },
  remedies: {
    'more-pressure': ({ drop }) => ({ availableDrop: drop }),
    // Beside thermostatic valves they go on the risers alone, and do nothing for a radiator.
    'fit-balancing-valves': (_, { inputs, checks }) =>
      (inputs.thermostat === 'none' ||
        !checks.some(({ remedies }) => remedies.some(({ code }) => code === 'throttle-the-radiator'))) && {
        balancing: 'valves',
      },
    'slope-section': sloped,
  },
  Sketch: Scheme,
  charts: ({ series }, { book }) => [
    {
      title: said(words.chart, book),
      x: { id: 'ringDistance', quantity: 'length' },
      y: { id: 'ringPressure', quantity: 'drop' },
      curves: [{ x: series.ringDistance ?? [], y: series.ringPressure ?? [] }],
    },
  ],
  openTables: ['settings', 'pipeLengths'],
  Actions,
  // Switching to lists starts from the system on the screen.
  implied: (form, id, text) => {
    const answer = id === 'scheme' && text === 'lists' && !form.isFilled('radiators') && currentAnswer(form);
    return answer ? listsOf(answer) : {};
  },
  background: 'always',
  apart: true,
  wide: true,
} satisfies ViewOf<'heating-system'>;
