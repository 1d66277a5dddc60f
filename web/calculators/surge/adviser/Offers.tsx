import type { JSX } from 'preact';
import type { Term } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import { Figures } from '../../../components/Figures.tsx';
import { adopt } from '../../../form/adopt.ts';
import type { Form } from '../../../form/form.ts';
import { said } from '../../../locales/phrases.ts';
import type { OnPage } from '../../../view/view.ts';
import { pressureText, toKilopascal } from '../figures.ts';
import { lineView } from '../line/view.ts';
import words from './adviser.words.ts';
import { offerOf, sizesOf, ventsOf, type Advice, type Option } from './options.ts';

interface Props extends OnPage {
  advice: Advice;
  /** Of the table `options`. */
  columns: readonly Term[];
}

/** The usual title, unless other remedies follow under it. */
export function headingOf(form: Form): string {
  const { book, ui } = form.words.value;
  const remedies = form.lastAnswer?.checks.flatMap((check) => check.remedies) ?? [];
  return remedies.every(({ code }) => lineView.advised.includes(code)) ? ui.answer.remedies : said(words.title, book);
}

function Offer({ option, advice, columns, form, editable }: Props & { option: Option }): JSX.Element {
  const { book, ui } = useWords();
  const { minPressure = 0, maxPressure = 0, allowedVacuum, connectionBore } = option;
  const [title, sizes] = offerOf(option, advice, columns, book);
  const pressures = {
    lowest: book.figure(toKilopascal(minPressure), 'pressure'),
    highest: pressureText(maxPressure, book),
  };
  const vacuum = allowedVacuum ?? (minPressure <= -1 ? -minPressure : undefined);
  const vents = ventsOf(option, advice).map((place, index): [string, string] => [
    said(words.airValve, book, { number: index + 1 }),
    book.measure(place, 'chainage'),
  ]);

  function apply({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    // The button is about to go, and a screen reader with it.
    currentTarget.closest('.calculator')?.querySelector<HTMLElement>('.answer-bar')?.focus({ preventScroll: true });
    adopt(form, advice.parts[option.part!]!.inputs, advice.inputs);
  }
  return (
    <li class="protection" data-option={option.option} data-passed="true">
      <details>
        <summary>
          <b>{title}</b>
          <small class="muted">{said(words.pressures, book, pressures)}</small>
          <small class="muted">{sizes}</small>
          {vacuum && <small class="doubt">{said(words.standsVacuum, book, { vacuum })}</small>}
          {connectionBore && advice.inputs.protection !== 'none' && (
            <small class="doubt">{said(words.replaces, book)}</small>
          )}
        </summary>
        <Figures
          figures={[
            [book.name('option'), book.choice('option', option.option)],
            ...sizesOf(option, columns, book),
            ...vents,
          ]}
        />
        <p class="footnotes">{book.note({ code: 'options-are-ours' })}</p>
      </details>
      {editable && (
        <button type="button" aria-label={`${ui.answer.apply}: ${title}`} disabled={form.busy} onClick={apply}>
          {ui.answer.apply}
        </button>
      )}
    </li>
  );
}

/** The protections that make the line pass, each with its button, and folded under them those that do not. */
export function Offers(props: Props): JSX.Element {
  const { book } = useWords();
  const { maker } = props.form;
  // A thicker wall is offered only as a pipe that the maker sells.
  const options = (props.advice.tables.options ?? []).filter(
    ({ option, pipe }) => !maker || option !== 'thicker-wall' || maker.productOf({ pipe }),
  );
  const passing = options.filter(({ passed }) => passed);
  const failing = options.filter(({ passed }) => !passed);
  const nameOf = ({ option }: Option): string => book.choice('option', option);
  // The core sizes nothing for a pump that is off its curve.
  if (options.length === 0) return <p>{book.note({ code: 'duty-comes-first' })}</p>;
  return (
    <>
      {passing.length === 0 && <p role="status">{said(words.none, book)}</p>}
      <ul class="offers">
        {passing.map((option) => (
          <Offer key={option.option} option={option} {...props} />
        ))}
      </ul>
      {failing.length > 0 && (
        <details class="more" open={passing.length === 0}>
          <summary>
            <b>{said(words.failing, book, { count: failing.length })}</b>
            <small>{failing.map(nameOf).join(' · ')}</small>
          </summary>
          <ul class="offers">
            {failing.map((option) => (
              <li key={option.option} data-option={option.option} data-passed="false">
                <p>
                  {`${nameOf(option)}. `}
                  <span class="help">{book.choice('whyNot', option.whyNot!)}</span>
                </p>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
