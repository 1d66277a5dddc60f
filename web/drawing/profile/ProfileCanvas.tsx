import type { JSX } from 'preact';
import { useContext, useMemo, useRef, useState } from 'preact/hooks';
import { SheetWidth, useWords } from '../../components/context.ts';
import type { Form } from '../../form/form.ts';
import { cellsOf, columnOf, setCells } from '../../form/rows.ts';
import { said } from '../../locales/phrases.ts';
import { Label, type Point } from '../parts.tsx';
import words from './canvas.words.ts';
import { dragged, type Drag } from './drag.ts';
import { frameOf, heightFor, thinned, widthOf, type Frame, type Room, type Spot } from './frame.ts';
import { FramedProfile, type Design } from './Profile.tsx';
import { selectedRow, type Survey, type SurveyPoint } from './survey.ts';

interface Props {
  form: Form;
  survey: Survey;
  /** One at least. */
  points: readonly SurveyPoint[];
  title: string;
  design?: Design;
  /** A few words of what the answer says of the selected point. */
  reading?: string;
  movable: boolean;
}

const bareGround: Room = { levels: [], above: 30, below: 36, foot: 20 };

/** On the sheet. A finger could not tell closer points apart, so one of those is dragged only once it is selected. */
const leastGap = 14;

function standingApart(points: readonly SurveyPoint[], { x }: Frame): number[] {
  const clear = (index: number, other?: SurveyPoint): boolean =>
    !other || Math.abs(x(other[0]) - x(points[index]![0])) >= leastGap;
  return [...points.keys()].filter((index) => clear(index, points[index - 1]) && clear(index, points[index + 1]));
}

/** A profile whose points are picked with a tap or the arrow keys, and moved by dragging. */
export function ProfileCanvas({ form, survey, points, title, design, reading, movable }: Props): JSX.Element {
  const { book } = useWords();
  const width = useContext(SheetWidth);
  const selected = selectedRow(form);
  const [held, setHeld] = useState<Drag & { points: typeof points }>();
  /** The click that ends a drag picks nothing. */
  const takenUp = useRef(false);
  // An undo in the middle of a drag ends it.
  const drag = held?.points === points ? held : undefined;
  const fitted = useMemo(() => frameOf(points, design ?? bareGround, width), [points, design, width]);
  const frame = drag?.frame ?? fitted;
  const { x, y } = frame;
  const apart = useMemo(() => standingApart(points, frame), [points, frame]);

  const moving = drag?.freed.includes(true) ? drag : undefined;
  // Thinned once for the whole drag, so that a move costs the same however long the survey is.
  const [before = [], after = []] = useMemo(
    () => (drag ? [points.slice(0, drag.index), points.slice(drag.index + 1)].map((side) => thinned(frame, side)) : []),
    [points, frame, drag?.index],
  );
  const ground = moving ? [...before, moving.to, ...after] : points;
  const spotOf = (index: number): Spot => (index === moving?.index ? moving.to : points[index]!);
  const current = moving?.index ?? points.findIndex(([, , row]) => row === selected.value);
  const handles = current < 0 || apart.includes(current) ? apart : [...apart, current];
  const spot = current < 0 ? undefined : spotOf(current);
  const figures = spot && [book.measure(spot[0], 'chainage'), book.measure(spot[1], 'level'), !moving && reading];
  const caption = figures
    ? figures.filter(Boolean).join(' · ')
    : said(movable && apart.length > 0 ? words.hint : words.tapHint, book);

  function onSheet({ currentTarget, clientX, clientY }: JSX.TargetedMouseEvent<HTMLElement>): Point {
    const box = currentTarget.getBoundingClientRect();
    return [((clientX - box.left) * width) / box.width, ((clientY - box.top) * width) / box.width];
  }
  function nearest(indices: readonly number[], [across]: Point): number {
    const distance = (index: number): number => Math.abs(x(points[index]![0]) - across);
    return indices.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  }
  const select = (index: number): void => void (selected.value = points[index]?.[2] ?? selected.value);
  const isHandle = ({ target }: Event): boolean => (target as Element).matches('.handle');

  function takeUp(event: JSX.TargetedPointerEvent<HTMLElement>): void {
    takenUp.current = false;
    if (!isHandle(event) || !event.isPrimary || event.button !== 0) return;
    // A finger that comes down on a point may only mean to scroll, so it moves none but the picked one.
    const byFinger = event.pointerType !== 'mouse';
    if (byFinger && !(event.target as Element).matches('.picked')) return;
    takenUp.current = true;
    (event.target as Element).setPointerCapture(event.pointerId);
    const from = onSheet(event);
    const index = byFinger ? current : nearest(handles, from);
    const slack = byFinger ? 10 : 4;
    setHeld({ points, frame, index, from, slack, freed: [false, false], to: points[index]! });
  }
  function follow(event: JSX.TargetedPointerEvent<HTMLElement>): void {
    if (!drag || !event.isPrimary) return;
    const unitOf = (column: string): number =>
      book.unit(columnOf(form, survey.list, column).quantity!, form.list(survey.list).units[column]).factor;
    setHeld({ ...dragged(drag, onSheet(event), points, [unitOf('chainage'), unitOf(survey.level)]), points });
  }
  /** The form changes only now: a new answer's conditions would shift the drawing under the finger. */
  function putDown(event: PointerEvent): void {
    if (!drag || !event.isPrimary) return;
    const [chainage, level, row] = points[drag.index]!;
    const changes = {
      ...(drag.to[0] !== chainage && { chainage: drag.to[0] }),
      ...(drag.to[1] !== level && { [survey.level]: drag.to[1] }),
    };
    setHeld(undefined);
    select(drag.index);
    if (Object.keys(changes).length > 0)
      form.change(() => setCells(form, survey.list, row, cellsOf(form, survey.list, changes)));
  }
  function step(event: KeyboardEvent): void {
    const [back, on] = [Math.max(0, current - 1), current + 1];
    const steps = { ArrowLeft: back, ArrowDown: back, ArrowRight: on, ArrowUp: on, Home: 0, End: points.length - 1 };
    const index = { ...steps, Enter: Math.max(0, current) }[event.key];
    if (event.key === 'Escape') return drag ? setHeld(undefined) : void (selected.value = undefined);
    if (index === undefined) return;
    event.preventDefault();
    select(index);
  }

  const leader = spot && <path class="station" d={`M${x(spot[0])} ${frame.top - 2}V${y(spot[1])}`} />;
  const half = (1.05 * widthOf(caption)) / 2;
  const middle = spot ? x(spot[0]) : (frame.left + frame.right) / 2;
  return (
    <div
      class={moving ? 'profile moving' : 'profile'}
      data-part="profile-canvas"
      role="slider"
      tabIndex={0}
      aria-label={title}
      aria-valuemin={1}
      aria-valuemax={points.length}
      aria-valuenow={Math.max(1, current + 1)}
      aria-valuetext={caption}
      onClick={(event) => takenUp.current || select(nearest([...points.keys()], onSheet(event)))}
      onPointerDown={takeUp}
      onPointerMove={follow}
      onPointerUp={putDown}
      onPointerCancel={() => setHeld(undefined)}
      onKeyDown={step}
    >
      <FramedProfile title={title} frame={frame} ground={ground} design={design} behind={leader}>
        {handles.map((index) => (
          <circle
            key={index}
            class={index === current ? 'point selected' : 'point'}
            cx={x(spotOf(index)[0])}
            cy={y(spotOf(index)[1])}
            r={index === current ? 6 : 3.5}
          />
        ))}
        <g class={spot ? 'small reading' : 'small scales'}>
          <Label at={[Math.min(Math.max(middle, frame.left + half), width - 8 - half), 13]} align="middle">
            {caption}
          </Label>
        </g>
      </FramedProfile>
      {movable &&
        handles.map((index) => (
          <span
            key={index}
            class={index === current ? 'handle picked' : 'handle'}
            data-point={points[index]![2] + 1}
            style={{
              left: `${(100 * x(spotOf(index)[0])) / width}%`,
              top: `${(100 * y(spotOf(index)[1])) / heightFor(width)}%`,
            }}
          />
        ))}
    </div>
  );
}
