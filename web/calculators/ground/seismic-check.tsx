import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, NamedFigure, PipeRun } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, pipeSizes, titles } from '../groups.ts';
import words from './seismic-check.words.ts';

const [surface, axis, bottom] = [28, 136, 180];

/** The section under its load, and a joint drawn open by the share of its travel that is used. */
function Sketch({ answer: { inputs, values, checks } }: { answer: AnswerOf<'seismic-check'> }): JSX.Element {
  const { book } = useWords();
  const { pullOut, bucklingLoad, bucklingSafety } = values;
  const toneOf = (id: string): 'bad' | undefined =>
    checks.some((check) => check.id === id && !check.passed) ? 'bad' : undefined;
  const squash = Math.min(0.35, 0.3 / bucklingSafety);
  const used = checks.find(({ id }) => id === 'pull-out')?.utilisation;
  const [seat, mouth] = [232, 276];
  const tip = seat + 3 + (mouth - seat - 3) * Math.min(1.2, used ?? 0);
  const opening =
    pullOut === undefined || used === undefined
      ? said(words.unchecked, book)
      : said(words.ofTravel, book, { opening: book.figure(pullOut, 'size'), travel: inputs.jointTravel });
  return (
    <Drawing title={said(words.drawing, book)} height={bottom + 8}>
      <path class="soil" d={box(8, surface, 144, bottom) + box(156, surface, 352, bottom)} />
      <path class="outline" d={`M8 ${surface}H144M156 ${surface}H352`} />
      <Label at={[76, 20]} align="middle">{`↕ ${book.measure(values.verticalAcceleration, 'acceleration')}`}</Label>
      <Label at={[254, 20]} align="middle">{`↔ ${book.measure(values.horizontalAcceleration, 'acceleration')}`}</Label>
      <NamedFigure at={[76, 52]} align="middle" name={said(words.load, book)} tone={toneOf('buckling')}>
        {book.measure(bucklingLoad, 'load')}
      </NamedFigure>
      {[56, 76, 96].map((x) => (
        <Arrow key={x} from={[x, 74]} to={[x, 98]} />
      ))}
      <ellipse class="ring" cx={76} cy={axis} rx={33 * (1 + squash)} ry={33 * (1 - squash)} stroke-width={3} />

      <NamedFigure at={[254, 52]} align="middle" name={said(words.opening, book)} tone={toneOf('pull-out')}>
        {opening}
      </NamedFigure>
      <path class="water" d={box(seat - 2, axis - 21, mouth, axis + 21)} />
      {[
        [156, seat],
        [tip, 352],
      ].map(([from = 0, to = 0]) => (
        <PipeRun
          key={to}
          points={[
            [from, axis],
            [to, axis],
          ]}
          width={36}
        />
      ))}
      <path
        class="main"
        d={`M${seat - 8} ${axis - 17}l6 -5H${mouth}M${seat - 8} ${axis + 17}l6 5H${mouth}M${tip} ${axis - 17}v34`}
      />
      {used !== undefined && <Dimension from={[seat, axis - 32]} to={[tip, axis - 32]} />}
      <Arrow from={[210, 86]} to={[176, 86]} />
      <Arrow from={[298, 86]} to={[332, 86]} />
    </Drawing>
  );
}

export default {
  say: ({ inputs: { intensity }, checks }) => {
    const passing = checks.some(({ id }) => id === 'pull-out') ? words.stands : words.ringOnly;
    return {
      headline: checks.some(({ passed }) => !passed) ? words.fails : passing,
      subject: words.subject,
      details: { points: new Intl.PluralRules('ru').select(intensity) === 'many' ? 'баллов' : 'балла' },
    };
  },
  leadChecks: ['buckling', 'pull-out'],
  keyResults: () => ['bucklingSafety', 'pullOut', 'bucklingLoad', 'criticalPressure'],
  asks: [anyPipe, 'intensity', 'liveLoad', 'wavePeriod', 'waveVelocity', 'jointSpacing', 'jointTravel'],
  groups: [
    { title: words.quake, fields: ['pipe', 'intensity'], more: [...pipeSizes, 'ringStiffness'] },
    { title: words.loads, fields: ['soilLoad', 'liveLoad', 'backfillModulus', 'supportFactor', 'buoyancyFactor'] },
    { title: words.joints, fields: ['wavePeriod', 'waveVelocity', 'jointSpacing', 'jointTravel'] },
    { title: titles.factors, more: ['safetyFactor', 'verticalFactor', 'protectionFactor', 'ownPeriod'] },
  ],
  remedies: {
    // A typed stiffness never raises a pipe's own, so of the two ways the surround is taken.
    'stiffer-ring-or-soil': ({ modulus }, _, form) =>
      Number(modulus) <= form.field('backfillModulus')!.max! && { backfillModulus: modulus },
    'longer-socket': ({ travel }) => ({ jointTravel: travel }),
  },
  Sketch,
} satisfies ViewOf<'seismic-check'>;
