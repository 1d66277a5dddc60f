import type { JSX } from 'preact';
import type { Answer } from '../../wasm/types.ts';
import { Chart } from '../components/Chart.tsx';
import { useWords } from '../components/context.ts';
import type { View } from './view.ts';

export function Charts({ view, answer }: { view: View; answer: Answer }): JSX.Element {
  return (
    <>
      {view.charts?.(answer, useWords()).map((spec) => (
        <section key={spec.title} class="part">
          <h2>{spec.title}</h2>
          <Chart spec={spec} />
        </section>
      ))}
    </>
  );
}
