import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { useWords } from '../../components/context.ts';
import { pageName } from '../../navigation/address.ts';
import { checkText, quotedCheck } from '../../view/sentence.ts';
import { calculated, type Calculated, type Settings } from '../answers.ts';
import type { CalculationRecord, ProjectRecord } from '../records.ts';
import { useSavedWords } from '../words.ts';
import { Headline, Verdict } from '../WorkLink.tsx';
import { differingInputs, keyResults, type Line } from './differences.ts';

interface Props {
  project: ProjectRecord;
  variants: CalculationRecord[];
  settings: Settings;
}

/** It grows as each variant is calculated. */
function useCalculated({ variants, settings }: Props): (Calculated | undefined)[] {
  const key = JSON.stringify([settings, variants.map(({ key, revision }) => [key, revision])]);
  const [done, setDone] = useState<{ key: string; list: (Calculated | undefined)[] }>();
  useEffect(() => {
    const wanted = new AbortController();
    const list: (Calculated | undefined)[] = [];
    for (const variant of variants) {
      void calculated(variant, settings, wanted.signal).then((calculator) => {
        list.push(calculator);
        if (!wanted.signal.aborted) setDone({ key, list: [...list] });
      });
    }
    return () => wanted.abort();
  }, [key]);
  return done?.key === key ? done.list : [];
}

/** What the verdict rests on: the check that is quoted, and the conditions. */
function groundsOf({ form, view, answer }: Calculated): string[] {
  if (!answer) return [];
  const words = form.words.value;
  const check = quotedCheck(answer, view.leadChecks);
  return [...(check ? [checkText(check, words)] : []), ...answer.conditions.map((each) => words.book.condition(each))];
}

/** A line's name stands above its figures, which leaves a phone's whole width to the variants. */
export function Comparison(props: Props): JSX.Element {
  const { project, variants } = props;
  const saved = useSavedWords();
  const words = saved.variants;
  const { ui } = useWords();
  const calculators = useCalculated(props);
  const outcomes = calculators.map((each) => each?.outcome ?? 'unavailable');
  const whole = calculators.filter((each) => each !== undefined);
  useLayoutEffect(() => {
    pageName.value = { name: words.title, remark: project.name };
    return () => (pageName.value = undefined);
  }, [words, project.name]);

  const across = (kind: string, text: ComponentChildren): JSX.Element => (
    <tr class={kind}>
      <th scope="rowgroup" colSpan={variants.length}>
        <span>{text}</span>
      </th>
    </tr>
  );
  const part = (name: string, title: string, lines: Line[]): JSX.Element[] =>
    lines.map(({ id, label, cells }, index) => (
      <tbody key={id} data-line={`${name}.${id}`}>
        {index === 0 && across('heading', title)}
        {across('label', label)}
        {cells.length > 0 && (
          <tr>
            {cells.map((cell, at) => (
              <td key={at} class={cell === cells[0] ? undefined : 'differs'}>
                {cell}
              </td>
            ))}
          </tr>
        )}
      </tbody>
    ));

  const ready = whole.length === variants.length;
  const inputs = ready
    ? differingInputs(
        whole.map(({ form }) => form),
        words,
      )
    : [];
  const grounds = whole.map(groundsOf);
  return (
    <div class="scroll comparison" role="region" aria-label={words.title} tabIndex={0}>
      <table style={{ '--count': variants.length }}>
        <thead>
          <tr>
            {variants.map(({ key, name }) => (
              <th key={key} scope="col">
                <a href={`#/saved/${key}`}>{name || saved.unnamed}</a>
              </th>
            ))}
          </tr>
        </thead>
        <tbody data-line="answer">
          <tr>
            {variants.map(({ key }, at) => (
              <td key={key}>
                <p class="work-answer">
                  <Headline outcome={outcomes[at]} ui={ui} />
                </p>
                <Verdict outcome={outcomes[at]} ui={ui} />
              </td>
            ))}
          </tr>
        </tbody>
        {ready && part('input', words.inputs, inputs.length > 0 ? inputs : [{ id: '', label: words.same, cells: [] }])}
        {ready && part('result', words.results, keyResults(whole))}
        {ready && grounds.flat().length > 0 && (
          <tbody data-line="grounds">
            {across('heading', words.grounds)}
            <tr>
              {grounds.map((texts, at) => (
                <td key={at} class="help stack">
                  {texts.map((text, index) => (
                    <p key={index}>{text}</p>
                  ))}
                </td>
              ))}
            </tr>
          </tbody>
        )}
      </table>
    </div>
  );
}
