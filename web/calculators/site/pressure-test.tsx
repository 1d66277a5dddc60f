import type { AnswerOf } from '../../../wasm/types.ts';
import { verdictOf } from '../../../wasm/verdict.ts';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { Remedies } from '../../view/remedies.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, pipeSizes } from '../groups.ts';
import words from './pressure-test.words.ts';
import { TestDrawing, timeOf } from './TestDrawing.tsx';

type Answer = AnswerOf<'pressure-test'>;

const readings = ['inspection', 'addedVolume'] as const;

const isMade = ({ inputs }: { inputs: Partial<Record<(typeof readings)[number], unknown>> }): boolean =>
  readings.some((id) => inputs[id] !== undefined);

function headlineOf(answer: Answer): Phrase {
  const verdict = verdictOf(answer);
  if (verdict !== 'failed') {
    if (answer.inputs.purpose === 'plan') return words.plan;
    return verdict === 'passed' ? words.passed : words.unjudged;
  }
  if (!isMade(answer)) return words.badPlan;
  const leaks = answer.checks.some(({ id, passed }) => !passed && (id === 'inspection' || id === 'leakage'));
  return leaks ? words.failed : words.invalid;
}

function subjectOf({ inputs }: Answer): Phrase {
  if (inputs.purpose === 'plan') return words.planned;
  return inputs.addedVolume === undefined ? words.awaited : words.measured;
}

/** Once there are readings the form tells what was done, and no tap may rewrite that into a pass. */
const beforeTheTest =
  (remedy: NonNullable<Remedies[string]>): Remedies[string] =>
  (figures, answer, form) =>
    !isMade(answer) && remedy(figures, answer, form);

export default {
  say: (answer, { book }) => ({
    headline: headlineOf(answer),
    subject: subjectOf(answer),
    details: { where: answer.inputs.gaugeHeight === 0 ? undefined : said(words.lowestPoint, book) },
  }),
  leadChecks: ['leakage'],
  keyResults: () => ['preliminaryPressure', 'finalPressure', 'allowedVolume', 'leakage', 'fillVolume', 'endThrust'],
  modes: ['purpose'],
  asks: [anyPipe, ...readings, 'measuringTime'],
  measured: readings,
  groups: [
    {
      title: words.section,
      fields: ['purpose', 'pipe', 'length', 'pressure', 'gaugeHeight'],
      more: [...pipeSizes, 'longSectionJustified', 'leakagePerKilometre', 'temperature', 'pressureClass'],
    },
    { title: words.readings, fields: [...readings, 'measuringTime'] },
    { title: words.papers, more: ['sectionName', 'gaugeName'] },
  ],
  remedies: {
    'test-in-sections': beforeTheTest(({ length }) => ({ length })),
    'hold-longer': beforeTheTest((_, { checks }) => ({
      measuringTime: checks.find(({ id }) => id === 'hold-time')!.limit,
    })),
    'lower-pressure': beforeTheTest(({ pressure }) => ({ pressure })),
    'pipe-passes': beforeTheTest(({ pipe }) => ({ pipe })),
    'cooler-water': beforeTheTest(({ temperature }) => ({ temperature })),
  },
  Sketch: TestDrawing,
  openTables: ['stages'],
  record: ({ tables }, { book }, { record }) => ({
    title: record.title,
    blocks: [
      { kind: 'heading', text: record.log },
      {
        kind: 'table',
        head: [
          book.name('stage'),
          book.name('holdTime'),
          book.name('gaugePressure'),
          record.start,
          record.end,
          record.reading,
        ],
        rows: (tables.stages ?? []).map(({ stage, holdTime, gaugePressure }) => [
          book.choice('stage', stage),
          timeOf(holdTime, book),
          book.measure(gaugePressure, 'pressure'),
          '',
          '',
          '',
        ]),
        widths: [35, 10, 16, 12, 12, 15],
      },
      {
        kind: 'table',
        head: [record.party, record.person, record.signature],
        rows: [record.contractor, record.client, record.operator].map((party) => [party, '', '']),
        widths: [35, 40, 25],
      },
    ],
  }),
  next: ['thrust-block', 'laying'],
} satisfies ViewOf<'pressure-test'>;
