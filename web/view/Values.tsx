import type { JSX } from 'preact';
import type { Answer, Output } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';

/** The core has refused every other scheme already; a page should not have to rely on that. */
function ProductLink({ address }: { address: string }): JSX.Element {
  if (!/^https?:\/\//i.test(address)) return <>{address}</>;
  return (
    <a href={address} target="_blank" rel="noopener">
      {address.replace(/^https?:\/\//i, '')}
    </a>
  );
}

interface Props {
  /** Without one, each value is a dash. */
  answer?: Answer;
  outputs: readonly Output[];
  /** Those that have their `<output>` in the answer's sentence. */
  named?: ReadonlySet<string>;
  kind: 'key-values' | 'values';
}

export function Values({ answer, outputs, named, kind }: Props): JSX.Element {
  const { book } = useWords();
  return (
    <dl class={kind}>
      {outputs.map((output) => {
        const { id } = output;
        const value = answer?.values[id];
        if (answer && value === undefined) return null;
        const text = value === undefined ? '—' : book.value(output, value);
        return (
          <div key={id}>
            <dt>{book.name(id)}</dt>
            <dd>
              {named?.has(id) ? (
                text
              ) : (
                <output name={id} aria-live="off">
                  {id === 'link' ? <ProductLink address={text} /> : text}
                </output>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
