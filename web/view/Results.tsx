import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import type { Answer, Note } from '../../wasm/types.ts';
import { isSkippedCheck, notesBeyondConditions } from '../../wasm/verdict.ts';
import { Chart } from '../components/Chart.tsx';
import { useWords } from '../components/context.ts';
import { DataTable } from '../components/DataTable.tsx';
import { Export } from '../components/Export.tsx';
import { Fold } from '../components/Fold.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { Settled } from '../components/Settled.tsx';
import { Checks } from './Checks.tsx';
import { Values } from './Values.tsx';
import { isShown, type OnPage, type OpenCalculator } from './view.ts';

const loadWorking = () => import('../working/Working.tsx');

function Notes({ answer, kind }: { answer: Answer; kind: Note['kind'] }): JSX.Element | null {
  const { book, ui } = useWords();
  const notes = notesBeyondConditions(answer).filter((note) => note.kind === kind && !isSkippedCheck(note));
  if (notes.length === 0) return null;
  return (
    <section class="part notes">
      <h2>{ui.answer[kind]}</h2>
      <ul>
        {notes.map((note, index) => (
          <li key={index} data-note={note.code}>
            {book.note(note)}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The folds stay while the input is bad, emptied, so that they are still open once it is corrected. */
function Tables({ form, view }: OpenCalculator): JSX.Element {
  const words = useWords();
  const { book } = words;
  const { lastAnswer: answer, description } = form;
  return (
    <>
      {description.tables.filter(isShown).map(({ id, columns }) => {
        const rows = answer?.tables[id];
        const Table = view.tables?.[id];
        return (
          <Fold key={id} name={id} title={book.name(id)} open={view.openTables?.includes(id)} hidden={!rows}>
            {() => {
              if (!answer || !rows) return null;
              const sheet = view.sheets?.[id]?.(answer, words, columns) ?? { columns, rows };
              return (
                <Settled>
                  {Table ? <Table answer={answer} columns={columns} /> : <DataTable title={book.name(id)} {...sheet} />}
                  <Export name={`${description.id}-${id}`} {...sheet} />
                </Settled>
              );
            }}
          </Fold>
        );
      })}
    </>
  );
}

function Charts({ view, answer }: Pick<OpenCalculator, 'view'> & { answer: Answer }): JSX.Element {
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

export function Results({
  form,
  view,
  editable,
  named,
}: OpenCalculator & OnPage & { named?: Set<string> }): JSX.Element {
  const { ui } = useWords();
  const { answer, lastAnswer: last, description } = form;
  const keys = useComputed(() => view.keyResults(form).join(' ')).value.split(' ');
  const outputs = description.outputs.filter(isShown);
  const cards = keys.flatMap((key) => outputs.filter(({ id }) => id === key));
  return (
    <>
      <section class="part" data-part="results" tabIndex={-1}>
        <h2>{ui.answer.results}</h2>
        <Values kind="key-values" answer={answer} outputs={cards} named={named} />
      </section>
      {last && (
        <Settled>
          {view.Details && <view.Details answer={last} page={{ form, editable }} />}
          <Checks answer={last} />
        </Settled>
      )}
      {answer && (
        <section class="part">
          <h2>{ui.answer.otherResults}</h2>
          <Values
            kind="values"
            answer={answer}
            outputs={outputs.filter(({ id }) => !keys.includes(id))}
            named={named}
          />
        </section>
      )}
      {last && (
        <Settled>
          <Charts view={view} answer={last} />
          <Notes answer={last} kind="assumption" />
          <Notes answer={last} kind="advice" />
        </Settled>
      )}
      <Tables form={form} view={view} />
      <Fold name="working" title={ui.answer.working} hidden={!last}>
        {() => (
          <Lazy load={loadWorking} ui={ui}>
            {({ Working }) =>
              last && (
                <Settled>
                  <Working answer={last} description={description} />
                </Settled>
              )
            }
          </Lazy>
        )}
      </Fold>
    </>
  );
}
