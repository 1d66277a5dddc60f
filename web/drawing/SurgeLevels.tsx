import type { JSX } from 'preact';
import { useWords } from '../components/context.ts';
import { Dimension, Drawing, fit, Label, pathThrough, PipeRun, PumpSymbol, spread, ValveSymbol } from './parts.tsx';

interface Props {
  length: number;
  staticPressure: number;
  maxPressure: number;
  minPressure?: number;
  simulatedMaxPressure?: number;
  allowedPressure?: number;
  /** The device is a pump, not a valve. */
  pumped?: boolean;
}

/** A main from its reservoir to the device that makes the surge, with the pressures there as heights. */
export function SurgeLevels(props: Props): JSX.Element {
  const { length, staticPressure, maxPressure, minPressure = staticPressure, allowedPressure, pumped } = props;
  const { book, ui } = useWords();
  const [left, right] = [34, 214];
  const levels = [
    { name: ui.drawing.highest, pressure: maxPressure },
    { name: ui.drawing.static, pressure: staticPressure },
    { name: ui.drawing.lowest, pressure: props.minPressure },
    { name: ui.drawing.simulated, pressure: props.simulatedMaxPressure },
    { name: ui.drawing.allowed, pressure: allowedPressure },
  ].flatMap(({ name, pressure }) => (pressure === undefined ? [] : [{ name, pressure }]));
  const y = fit([0, ...levels.map(({ pressure }) => pressure)], 150, 12);
  const labelHeights = spread(levels.map(({ pressure }) => y(pressure) + 4));
  const envelope = [
    [right, y(maxPressure)],
    [left, y(staticPressure)],
    [right, y(minPressure)],
  ] as const;
  return (
    <Drawing title={ui.drawing.surge} height={200}>
      <path class="water faint" d={pathThrough(envelope, true)} />
      <path class="water" d={`M6 ${y(staticPressure)}H${left}V${y(0) + 6}H6Z`} />
      <path class="outline" d={`M6 ${y(staticPressure) - 8}V${y(0) + 6}H${left}V${y(staticPressure) - 8}`} />
      <path class="thin dashed" d={`M${left} ${y(staticPressure)}H${right}V${y(0)}`} />
      <PipeRun
        points={[
          [left, y(0)],
          [right, y(0)],
        ]}
      />
      {pumped ? <PumpSymbol at={[right - 8, y(0)]} /> : <ValveSymbol at={[right - 8, y(0)]} />}
      <path class="curve" d={`M${right} ${y(maxPressure)}V${y(minPressure)}`} />
      {allowedPressure !== undefined && <path class="limit" d={`M${left} ${y(allowedPressure)}H${right}`} />}
      {levels.map(({ name, pressure }, index) => (
        <Label
          key={name}
          at={[right + 8, labelHeights[index]!]}
        >{`${name} ${book.measure(pressure, 'pressure')}`}</Label>
      ))}
      <Dimension from={[left, 178]} to={[right, 178]} side="after">
        {book.measure(length, 'length')}
      </Dimension>
    </Drawing>
  );
}
