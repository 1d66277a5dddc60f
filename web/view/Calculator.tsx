import { useComputed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { AnswerBar } from '../components/AnswerBar.tsx';
import { Chart } from '../components/Chart.tsx';
import { Checks } from '../components/Checks.tsx';
import { AllConditions } from '../components/Conditions.tsx';
import { useWords, WordsContext } from '../components/context.ts';
import { DataTable } from '../components/DataTable.tsx';
import { Export } from '../components/Export.tsx';
import { Fields, type Restrictions } from '../components/Fields.tsx';
import { Fold } from '../components/Fold.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { Notes } from '../components/Notes.tsx';
import { Settled } from '../components/Settled.tsx';
import { Values } from '../components/Values.tsx';
import { isShown, type OnPage, type OpenCalculator } from './view.ts';

interface Props extends OpenCalculator {
  restrictions?: Restrictions;
  /** What the page around adds under the fields, and under the results. */
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

const loadWorking = () => import('../working/Working.tsx');

function Results({
  form,
  view,
  headline,
  editable,
}: OpenCalculator & OnPage & { headline: readonly string[] }): JSX.Element {
  const words = useWords();
  const { book, ui } = words;
  const { answer, description } = form;
  const { Sketch, tables: Tables = {} } = view;
  const outputs = description.outputs.filter((output) => isShown(output) && !headline.includes(output.id));
  // The folds stay while the input is bad, emptied, so that they are still open once it is corrected.
  return (
    <>
      {answer && (
        <>
          <AllConditions answer={answer} />
          <Notes answer={answer} kinds={['warning']} />
          <Settled class="card figure">
            <Sketch answer={answer} page={{ form, editable }} />
          </Settled>
          <Settled>
            <Checks answer={answer} />
          </Settled>
          <Values answer={answer} outputs={outputs} />
          {view.charts?.(answer, words).map((spec) => (
            <Settled key={spec.title} class="card figure">
              <h2>{spec.title}</h2>
              <Chart spec={spec} />
            </Settled>
          ))}
        </>
      )}
      {description.tables.filter(isShown).map(({ id, columns }, index) => {
        const rows = answer?.tables[id];
        const Table = Tables[id];
        return (
          <div key={id} hidden={!rows}>
            <Fold name={id} title={book.name(id)} open={index === 0 && !view.tablesFolded}>
              {() => {
                if (!answer || !rows) return null;
                const sheet = view.sheets?.[id]?.(answer, words, columns) ?? { columns, rows };
                return (
                  <Settled>
                    {Table ? (
                      <Table answer={answer} columns={columns} />
                    ) : (
                      <DataTable title={book.name(id)} {...sheet} />
                    )}
                    <Export name={`${description.id}-${id}`} {...sheet} />
                  </Settled>
                );
              }}
            </Fold>
          </div>
        );
      })}
      {answer && (
        <Settled>
          <Notes answer={answer} kinds={['assumption', 'advice']} />
        </Settled>
      )}
      <div hidden={!answer}>
        <Fold name="working" title={ui.answer.working}>
          {() => (
            <Lazy load={loadWorking} ui={ui}>
              {({ Working }) =>
                answer && (
                  <Settled>
                    <Working answer={answer} description={description} />
                  </Settled>
                )
              }
            </Lazy>
          )}
        </Fold>
      </div>
    </>
  );
}

/** One calculator, whole. It keeps no state outside its `form`, and touches neither the address nor storage. */
export function Calculator({ form, view, restrictions, actions, children }: Props): JSX.Element {
  const busy = useComputed(() => form.busy && form.progress === undefined && form.answer !== undefined);
  // A calculator's own controls would get round what a host page has locked or hidden.
  const restricted = Boolean(restrictions?.locked.length || restrictions?.hidden.length);
  const headline = useComputed(() => view.headline(form).join(' ')).value.split(' ');
  return (
    <WordsContext.Provider value={form.words.value}>
      <div class="calculator" aria-busy={busy}>
        <AnswerBar form={form} headline={headline}>
          {view.Offer && !restricted && <view.Offer form={form} />}
        </AnswerBar>
        <div class="inputs">
          {view.Lead && !restricted && <view.Lead form={form} />}
          <Fields form={form} restrictions={restrictions} editors={view.editors} />
          {view.Actions && !restricted && <view.Actions form={form} />}
          {actions}
        </div>
        <div class="results">
          {view.Advice && <view.Advice form={form} editable={!restricted} />}
          <Results form={form} view={view} headline={headline} editable={!restricted} />
          {children}
        </div>
      </div>
    </WordsContext.Provider>
  );
}
