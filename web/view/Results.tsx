import type { JSX } from 'preact';
import type { Answer, Note } from '../../wasm/types.ts';
import { isSkippedCheck, notesBeyondConditions } from '../../wasm/verdict.ts';
import { useWords } from '../components/context.ts';
import { Fold } from '../components/Fold.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { Settled } from '../components/Settled.tsx';
import { WhenNear } from '../components/WhenNear.tsx';
import { useIds } from '../components/useIds.ts';
import { Checks } from './Checks.tsx';
import { Values } from './Values.tsx';
import { isShown, type OnPage, type OpenCalculator } from './view.ts';

const loadCharts = () => import('./Charts.tsx');
const loadTable = () => import('./Table.tsx');
const loadWorking = () => import('../working/Working.tsx');

function Notes({ answer, kind }: { answer: Answer; kind: Note['kind'] }): JSX.Element | null {
  const { book, ui } = useWords();
  const notes = notesBeyondConditions(answer).filter((note) => note.kind === kind && !isSkippedCheck(note));
  if (notes.length === 0) return null;
  return (
    <section class="part notes" data-notes={kind}>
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
  const { book, ui } = useWords();
  const { lastAnswer: answer, description } = form;
  return (
    <>
      {description.tables.filter(isShown).map((table) => {
        const { id } = table;
        return (
          <Fold
            key={id}
            name={id}
            title={book.name(id)}
            open={view.openTables?.includes(id)}
            hidden={!answer?.tables[id]}
          >
            {() => (
              <Lazy load={loadTable} ui={ui}>
                {({ Table }) =>
                  answer?.tables[id] && (
                    <Settled>
                      <Table form={form} view={view} answer={answer} table={table} />
                    </Settled>
                  )
                }
              </Lazy>
            )}
          </Fold>
        );
      })}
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
  const keys = useIds(() => view.keyResults(form));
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
      {view.charts && (
        <WhenNear>
          <Lazy load={loadCharts} ui={ui}>
            {({ Charts }) =>
              last && (
                <Settled>
                  <Charts view={view} answer={last} />
                </Settled>
              )
            }
          </Lazy>
        </WhenNear>
      )}
      {last && (
        <Settled>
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
