import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useWords } from '../../../components/context.ts';
import { said } from '../../../locales/phrases.ts';
import type { OnPage } from '../../../view/view.ts';
import { Board } from './Board.tsx';
import words from './map.words.ts';
import { solvedPlan } from './plan.ts';
import { leadRegimeOf, readingsOf, regimesOf, type NetworkAnswer, type Regime } from './readings.ts';
import { TypedBoard } from './TypedBoard.tsx';
import { Unsolved } from './Unsolved.tsx';

/** The network with the figures of one design case. That of a file is read, and not edited. */
export function NetworkCanvas({ form, editable }: OnPage): JSX.Element {
  const { book } = useWords();
  const filed = form.isFilled('inp');
  const last = form.lastAnswer as NetworkAnswer | undefined;
  const answer = Boolean(last?.inputs.inp) === filed ? last : undefined;
  const plan = useMemo(() => (answer && filed ? solvedPlan(answer) : undefined), [answer, filed]);

  // A case that was chosen gives way once another is the one that fails.
  const [choice, setChoice] = useState<{ regime: Regime; over: Regime }>();
  const regimes = answer ? regimesOf(answer) : [];
  const lead = answer ? leadRegimeOf(answer) : 'peak';
  const regime =
    choice && (lead === 'peak' || lead === choice.over) && regimes.includes(choice.regime) ? choice.regime : lead;
  const readings = answer && readingsOf(answer, regime);
  const cases = regimes.length > 1 && (
    <select
      name="map.regime"
      aria-label={book.name('regime')}
      value={regime}
      onChange={(event) => setChoice({ regime: event.currentTarget.value as Regime, over: lead })}
    >
      {regimes.map((each) => (
        <option key={each} value={each}>
          {book.choice('regime', each)}
        </option>
      ))}
    </select>
  );

  if (!filed) return <TypedBoard {...{ form, editable, readings }}>{cases}</TypedBoard>;
  if (!plan) return <Unsolved form={form} />;
  return (
    <Board key={`${plan.nodes.length} ${plan.nodes[0]?.id}`} {...{ form, plan, readings }} editable={false}>
      {cases || <p class="help">{said(words.filed, book)}</p>}
    </Board>
  );
}
