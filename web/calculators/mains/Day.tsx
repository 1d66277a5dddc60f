import type { JSX } from 'preact';
import { useWords } from '../../components/context.ts';
import { Label } from '../../drawing/parts.tsx';
import { hoursInDay } from '../../drawing/hourly.ts';

/** The foot of a drawing of one day. `x` places an hour. */
export function Day({ x, y }: { x: (hour: number) => number; y: number }): JSX.Element {
  const { book } = useWords();
  const hours = [0, 6, 12, 18, hoursInDay];
  return (
    <g class="small">
      <path class="outline" d={`M${x(0)} ${y}H${x(hoursInDay)}${hours.map((hour) => `M${x(hour)} ${y}v4`).join('')}`} />
      {hours.map((hour) => (
        <Label
          key={hour}
          at={[x(hour), y + 17]}
          align={hour === 0 ? undefined : hour === hoursInDay ? 'end' : 'middle'}
        >
          {`${book.figure(hour, 'count')}:00`}
        </Label>
      ))}
    </g>
  );
}
