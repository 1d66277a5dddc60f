import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, Dimension, Drawing, fit, Label, PipeRun, ValveSymbol } from '../../drawing/parts.tsx';
import { twoOfThree } from '../../form/implied.ts';
import type { ViewOf } from '../../view/view.ts';

const scaleLine = 128;

function Sketch({ answer: { values, tables } }: { answer: AnswerOf<'valve-kv'> }): JSX.Element {
  const { book, ui } = useWords();
  const { presettings = [] } = tables;
  const x = fit([0, values.kv, ...presettings.map(({ kv }) => kv)], 20, 330);
  let lastLabel = -Infinity;
  const labelled = presettings.filter(({ kv }) => x(kv) - lastLabel >= 18 && (lastLabel = x(kv)));
  return (
    <Drawing title={ui.drawing.valveScale} height={presettings.length > 0 ? 152 : 96}>
      <PipeRun
        points={[
          [20, 40],
          [340, 40],
        ]}
      />
      <ValveSymbol at={[180, 40]} />
      <Arrow from={[30, 24]} to={[80, 24]} />
      <Label at={[30, 14]}>{book.measure(values.flow, 'flow')}</Label>
      <Label at={[200, 24]}>{`Kv ${book.measure(values.kv, 'kv')}`}</Label>
      <Dimension from={[150, 64]} to={[210, 64]} side="after">
        {book.measure(values.pressureDrop, 'drop')}
      </Dimension>
      {presettings.length > 0 && (
        <>
          <path
            class="thin"
            d={`M20 ${scaleLine}H340${presettings.map(({ kv }) => `M${x(kv)} ${scaleLine - 4}v8`).join('')}`}
          />
          {presettings.map(
            ({ kv, chosen }) => chosen && <circle key={kv} class="solid" cx={x(kv)} cy={scaleLine} r={4} />,
          )}
          {labelled.map(({ kv, presetting }) => (
            <Label key={kv} at={[x(kv), scaleLine + 19]} align="middle">
              {presetting.slice(0, 4)}
            </Label>
          ))}
          <Arrow from={[x(values.kv), scaleLine - 30]} to={[x(values.kv), scaleLine - 7]} />
        </>
      )}
    </Drawing>
  );
}

export default {
  keyResults: (form) => {
    const sought = form.isFilled('kv') ? (form.isFilled('pressureDrop') ? 'flow' : 'pressureDrop') : 'kv';
    return form.answer?.values.presetting === undefined ? [sought] : [sought, 'presetting'];
  },
  Sketch,
  implied: twoOfThree(['kv'], ['pressureDrop'], ['flow', 'massFlow', 'heatLoad']),
  apart: true,
} satisfies ViewOf<'valve-kv'>;
