import type { JSX } from 'preact';
import type { Answer, Output } from '../../wasm/types.ts';
import { useWords } from './context.ts';

/** The core has refused every other scheme already; a page should not have to rely on that. */
function ProductLink({ address }: { address: string }): JSX.Element {
  if (!/^https?:\/\//i.test(address)) return <>{address}</>;
  return (
    <a href={address} target="_blank" rel="noopener">
      {address.replace(/^https?:\/\//i, '')}
    </a>
  );
}

export function Values({ answer, outputs }: { answer: Answer; outputs: Output[] }): JSX.Element {
  const { book, ui } = useWords();
  return (
    <section class="card">
      <h2>{ui.answer.results}</h2>
      <dl class="values">
        {outputs.map((output) => {
          const value = answer.values[output.id];
          return (
            value !== undefined && (
              <div key={output.id}>
                <dt>{book.name(output.id)}</dt>
                <dd>
                  <output name={output.id} aria-live="off">
                    {output.id === 'link' ? <ProductLink address={String(value)} /> : book.value(output, value)}
                  </output>
                </dd>
              </div>
            )
          );
        })}
      </dl>
    </section>
  );
}
