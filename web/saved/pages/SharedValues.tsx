import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { sharedIds, type SharedId } from '../../../wasm/files/project.ts';
import type { Field, Napor } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Icon } from '../../components/Icon.tsx';
import { Chips } from '../../fields/controls.tsx';
import { classLabel } from '../../fields/pipeLabels.ts';
import { PipeSteps } from '../../fields/PipeSteps.tsx';
import { findPipe, offeredPipes } from '../../form/pipes.ts';
import type { CalculationRecord, ProjectRecord } from '../records.ts';
import { takenIn } from '../shared.ts';
import { setShared } from '../store.ts';
import { sharedText } from '../taking.ts';
import type { Storing } from '../useStore.ts';
import { useSavedWords } from '../words.ts';

interface Props extends Pick<Storing, 'attempt'> {
  project: ProjectRecord;
  calculations: CalculationRecord[];
  napor: Napor;
}

/** As the calculator that takes the most of its values has it. */
function fieldOf(napor: Napor, id: SharedId): Field {
  const fields = napor.describe().flatMap(({ inputs }) => inputs.filter((field) => field.id === id));
  return fields.find(({ gravityPipes }) => gravityPipes) ?? fields[0]!;
}

function Picker({ id, napor, onPick }: { id: SharedId; napor: Napor; onPick: (value: string) => void }): JSX.Element {
  const { book } = useWords();
  const [chosen, setChosen] = useState({ material: '', diameter: '' });
  const field = fieldOf(napor, id);
  if (id === 'pipe')
    return <PipeSteps pipes={offeredPipes(napor, field)} chosen={chosen} onStep={setChosen} onPick={onPick} />;
  const options = field.choices!.map((choice) => [choice, book.choice(id, choice)] as const);
  return <Chips label={book.name(id)} options={options} onPick={onPick} />;
}

function SharedValue({ id, project, calculations, napor, attempt }: Props & { id: SharedId }): JSX.Element {
  const { shared: words } = useSavedWords();
  const { book } = useWords();
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const value = project.shared[id];
  const count = calculations.filter((each) =>
    takenIn(each).some((taken) => taken.id === id && taken.value === value),
  ).length;
  const pressureClass = id === 'pipe' && value ? findPipe(napor, value)?.pressureClass : undefined;

  function pick(picked?: string): void {
    attempt(setShared(project.key, id, picked));
    setOpen(false);
    opener.current!.focus();
  }

  return (
    <div class="shared-value" data-shared={id}>
      <button ref={opener} type="button" name={`project.${id}`} aria-expanded={open} onClick={() => setOpen(!open)}>
        <span>{words[id]}</span>{' '}
        {value ? (
          <b>{sharedText(id, value, book) + (pressureClass ? ` · ${classLabel(pressureClass, book)}` : '')}</b>
        ) : (
          <i>{words.unset}</i>
        )}
        <Icon icon="down" />
      </button>
      {open && (
        <div class="stack">
          {count > 0 && <p class="help">{book.fill(words.followers, { count })}</p>}
          <Picker id={id} napor={napor} onPick={pick} />
          {value && (
            <button type="button" class="quiet" onClick={() => pick()}>
              {words.clear}
            </button>
          )}
        </div>
      )}
    </div>
  );
}

export function SharedValues(props: Props): JSX.Element {
  const { shared: words } = useSavedWords();
  return (
    <section class="project-shared">
      <h2>{words.title}</h2>
      {sharedIds.map((id) => (
        <SharedValue key={id} id={id} {...props} />
      ))}
      {props.calculations.length === 0 && <p class="help">{words.about}</p>}
    </section>
  );
}
