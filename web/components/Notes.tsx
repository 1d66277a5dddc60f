import type { JSX } from 'preact';
import type { Answer, Note } from '../../wasm/types.ts';
import { isSkippedCheck, notesBeyondConditions } from '../../wasm/verdict.ts';
import { useWords } from './context.ts';

export function Notes({ answer, kinds }: { answer: Answer; kinds: Note['kind'][] }): JSX.Element {
  const { book, ui } = useWords();
  return (
    <>
      {kinds.map((kind) => {
        const notes = notesBeyondConditions(answer).filter((note) => note.kind === kind && !isSkippedCheck(note));
        return (
          notes.length > 0 && (
            <section key={kind} class={`card notes ${kind}`}>
              <h2>{ui.answer[kind]}</h2>
              <ul>
                {notes.map((note, index) => (
                  <li key={index} data-note={note.code}>
                    {book.note(note)}
                  </li>
                ))}
              </ul>
            </section>
          )
        );
      })}
    </>
  );
}
