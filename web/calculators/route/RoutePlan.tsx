import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PlanPoint } from '../../../wasm/files/reading.ts';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Plan } from '../../components/Plan.tsx';
import { said } from '../../locales/phrases.ts';
import words from './route.words.ts';

type Route = AnswerOf<'route'>;

/** The rows as they are typed give the plan, so it follows every edit. Nothing, unless each turn has its side. */
function planOf(rows: Route['inputs']['points']): { points: PlanPoint[]; corners: number[] } | undefined {
  const corners = rows.flatMap(({ turn }, index) => (turn && index > 0 && index < rows.length - 1 ? index : []));
  if (corners.length === 0 || corners.some((index) => !rows[index]!.turnSide)) return undefined;
  let [east, north, heading] = [0, 0, 0];
  const points = rows.map(({ chainage, turn = 0, turnSide }, index): PlanPoint => {
    const leg = chainage - (rows[index - 1]?.chainage ?? chainage);
    east += leg * Math.cos(heading);
    north += leg * Math.sin(heading);
    heading += ((turnSide === 'left' ? 1 : -1) * Math.abs(turn) * Math.PI) / 180;
    return [east, north];
  });
  return { points, corners };
}

export function RoutePlan({ answer, selected }: { answer: Route; selected?: number }): JSX.Element | undefined {
  const { book } = useWords();
  return useMemo(() => {
    const plan = planOf(answer.inputs.points);
    const names = new Map(
      plan?.corners.map((index, place) => [index, said(words.turnNumber, book, { number: place + 1 })]),
    );
    return plan && <Plan points={plan.points} names={names} selected={selected} />;
  }, [answer, selected, book]);
}
