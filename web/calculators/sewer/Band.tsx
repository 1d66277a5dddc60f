import type { JSX } from 'preact';
import { Label } from '../../drawing/parts.tsx';
import { widthOf } from '../../drawing/profile/frame.ts';
import { spanText } from '../route/spans.ts';

export const bandHeight = 18;

interface Props {
  name: string;
  top: number;
  /** On the sheet, one more than the values. */
  edges: readonly number[];
  values: readonly number[];
  write: (value: number) => string;
}

/** Like reaches share a cell. So do those too short for their figures, and the cell then gives their span. */
function cellsOf({ edges, values, write }: Props): { first: number; end: number; text: string }[] {
  const cellOf = (first: number, end: number) => ({ first, end, text: spanText(values.slice(first, end), write) });
  const cells: ReturnType<typeof cellOf>[] = [];
  let [first, tried] = [0, -Infinity];
  for (let end = 1; end <= values.length; end++) {
    const last = end === values.length;
    if (!last && (values[end] === values[end - 1] || edges[end]! - tried < 2)) continue;
    tried = edges[end]!;
    let cell = cellOf(first, end);
    const fits = (): boolean => widthOf(cell.text) + 2 <= edges[end]! - edges[cell.first]!;
    while (last && !fits() && cells.length > 0) cell = cellOf(cells.pop()!.first, end);
    if (!fits() && !last) continue;
    cells.push(cell);
    first = end;
  }
  return cells;
}

/** A row of figures under a profile, one for each reach. */
export function Band(props: Props): JSX.Element {
  const { name, top, edges } = props;
  const cells = cellsOf(props);
  const [left, right] = [edges[0]!, edges.at(-1)!];
  const rules = [0, ...cells.map(({ end }) => end)].map((index) => `M${edges[index]} ${top}v${bandHeight}`);
  return (
    <g class="small" data-part="band">
      <path class="hollow grid" d={`M${left} ${top}H${right}v${bandHeight}H${left}Z${rules.join('')}`} />
      <g class="scales">
        <Label at={[left - 6, top + 13]} align="end">
          {name}
        </Label>
      </g>
      {cells.map(({ first, end, text }) => (
        <text key={first} class="middle" x={(edges[first]! + edges[end]!) / 2} y={top + 13}>
          {text}
        </text>
      ))}
    </g>
  );
}
