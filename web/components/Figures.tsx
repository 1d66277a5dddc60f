import type { JSX } from 'preact';

/** Named figures that are no outputs of the calculator: those of one option, or of one place. */
export function Figures({ figures }: { figures: readonly (readonly [name: string, value: string])[] }): JSX.Element {
  return (
    <dl class="values">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
