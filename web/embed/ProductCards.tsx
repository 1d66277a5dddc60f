import type { JSX } from 'preact';
import type { Row } from '../../wasm/types.ts';
import { printedNumber } from '../../wasm/words/numbers.ts';
import { useWords } from '../components/context.ts';
import { said } from '../locales/phrases.ts';
import type { View } from '../view/view.ts';
import words from './embed.words.ts';
import { productsIn } from './products.ts';

function Card({ product, label }: { product: Row; label: string }): JSX.Element {
  const { book } = useWords();
  const { link, price } = product;
  return (
    <li>
      {/* The core has refused every other scheme already. */}
      {typeof link === 'string' && /^https?:\/\//i.test(link) ? (
        <a href={link} target="_blank" rel="noopener">
          {label}
        </a>
      ) : (
        <b>{label}</b>
      )}
      {price && <p class="help">{`${book.name('price')}: ${printedNumber(Number(price), book.language)}`}</p>}
    </li>
  );
}

/** The products that an answer is made of, above the calculator's own details. */
export function productCards(Own: View['Details']): View['Details'] {
  return function ProductCards({ answer, page }) {
    const { book } = useWords();
    const maker = page.form.maker!;
    const products = productsIn(maker, answer).slice(0, 30);
    return (
      <>
        {products.length > 0 && (
          <section class="part" data-part="products">
            <h2>{said(words.fromCatalog, book)}</h2>
            <ul class="products">
              {products.map((product, index) => (
                <Card key={index} product={product} label={maker.label(product)} />
              ))}
            </ul>
          </section>
        )}
        {Own && <Own answer={answer} page={page} />}
      </>
    );
  };
}
