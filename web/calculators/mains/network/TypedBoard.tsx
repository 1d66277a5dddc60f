import type { ComponentProps, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Board } from './Board.tsx';
import { isSized, typedPlan } from './plan.ts';

/** The network of the lists, as far as it is typed. */
export function TypedBoard(props: Omit<ComponentProps<typeof Board>, 'plan'>): JSX.Element {
  const { form } = props;
  const plan = useMemo(() => typedPlan(form), [form, form.list('nodes'), form.list('pipes'), isSized(form)]);
  return <Board {...props} plan={plan} />;
}
