import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { SheetWidth, useWords } from '../../components/context.ts';
import { box, Drawing, Label, pathThrough, PumpSymbol, type Point } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import words from './heating-system.words.ts';

type Answer = AnswerOf<'heating-system'>;
type Riser = Required<Answer['tables']>['risers'][number];
type Radiator = Required<Answer['tables']>['radiators'][number];

const [pumpX, firstX] = [21, 58];
/** A riser with the figures of its radiators needs this width, and a figure this height. */
const [leastPitch, leastStep] = [47, 16];
/** The remedies whose `name` is that of a radiator. */
const namesRadiator = ['balance-the-system', 'narrower-bypass', 'throttle-the-radiator'];

/** The branch of the index circuit, thinned to what fits but never without that circuit's riser. */
function shownRisers(risers: readonly Riser[], most: number): Riser[] {
  const main = risers.find((riser) => riser.inMainRing);
  const all = risers.filter((riser) => riser.branch === main?.branch);
  if (all.length <= most) return all;
  const others = all.filter((riser) => riser !== main);
  const kept = Array.from({ length: most - 1 }, (_, index) => others[Math.floor((index * others.length) / (most - 1))]);
  return all.filter((riser) => riser === main || kept.includes(riser));
}

/** The rows of the scheme, from the lowest, by their elevations. Radiators that share a riser and an elevation get one each. */
function rowsOf(columns: readonly Radiator[][]): { elevations: number[]; rowOf: Map<Radiator, number> } {
  const counts = new Map<number, number>();
  const turns = new Map<Radiator, number>();
  for (const column of columns) {
    const seen = new Map<number, number>();
    for (const radiator of column) {
      const turn = seen.get(radiator.elevation) ?? 0;
      turns.set(radiator, turn);
      seen.set(radiator.elevation, turn + 1);
      counts.set(radiator.elevation, Math.max(turn + 1, counts.get(radiator.elevation) ?? 0));
    }
  }
  const elevations = [...counts]
    .sort(([a], [b]) => a - b)
    .flatMap(([level, count]) => Array<number>(count).fill(level));
  const rowOf = new Map(
    [...turns].map(([radiator, turn]) => [radiator, elevations.indexOf(radiator.elevation) + turn]),
  );
  return { elevations, rowOf };
}

export function Scheme({ answer: { inputs, tables, checks } }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const width = useContext(SheetWidth);
  const { risers: all = [], radiators = [] } = tables;
  const lastX = width - 16;
  const risers = shownRisers(all, Math.floor((lastX - firstX) / leastPitch));
  const columns = risers.map(({ id }) => radiators.filter(({ riser }) => riser === id));
  const { elevations, rowOf } = rowsOf(columns);

  const { supplyElevation = 0, returnElevation = 0 } = inputs;
  const top = Math.max(supplyElevation, returnElevation) > (elevations.at(-1) ?? 0) ? 42 : 28;
  const step = Math.min(38, width / 2.8 / elevations.length);
  const bottom = top + step * elevations.length;
  /** A main runs between the rows, at its place among their elevations. */
  function levelOf(elevation: number, isReturn: boolean): number {
    const below = elevations.filter((level) => level < elevation).length;
    if (below === 0) return bottom + (isReturn ? 14 : 6);
    return below === elevations.length ? top - (isReturn ? 6 : 13) : bottom - step * below + (isReturn ? 2 : -2);
  }
  const [supplyY, returnY] = [levelOf(supplyElevation, false), levelOf(returnElevation, true)];
  const pitch = (lastX - firstX) / risers.length;
  const figured = step >= leastStep;
  const gap = figured ? Math.min(52, pitch - 6) : 30;
  const supplyX = (index: number): number => firstX + pitch * index + (pitch - gap) / 2;
  const onePipe = inputs.system === 'one-pipe';
  const forward = inputs.layout === 'reverse-return';
  const [pumpY, foot] = [bottom - 2, bottom + 22];

  const out = (index: number): Point[] => [
    [pumpX, pumpY],
    [pumpX, Math.min(supplyY, pumpY - 20)],
    [pumpX + 20, Math.min(supplyY, pumpY - 20)],
    [pumpX + 20, supplyY],
    [supplyX(index), supplyY],
  ];
  const turnX = forward ? lastX + 4 : pumpX + 28;
  const back = (index: number): Point[] => [
    [supplyX(index) + gap, returnY],
    [turnX, returnY],
    [turnX, foot],
    [pumpX, foot],
    [pumpX, pumpY],
  ];

  const end = risers.length - 1;
  const paths = { supply: pathThrough(out(end)), return: pathThrough(back(forward ? 0 : end)), ring: '' };
  const emitters: { radiator: Radiator; at: Point }[] = [];
  for (const [index, riser] of risers.entries()) {
    const [from, to] = [supplyX(index), supplyX(index) + gap];
    let last = supplyY;
    for (const radiator of columns[index]!) {
      const y = bottom - step * (rowOf.get(radiator)! + 0.5);
      paths.supply += `M${from} ${last}V${y}h${gap / 2}`;
      if (!onePipe) paths.return += `M${to - 5} ${y}H${to}V${returnY}`;
      if (!onePipe && radiator.inMainRing)
        paths.ring = pathThrough([...out(index), [from, y], [to, y], ...back(index)]);
      emitters.push({ radiator, at: [from + gap / 2, y] });
      last = y;
    }
    if (!onePipe) continue;
    const turn = last + (last < supplyY ? -1 : 1) * (step / 2 + 1);
    paths.return += `M${from} ${last}V${turn}H${to}V${returnY}`;
    if (riser.inMainRing) paths.ring = pathThrough([...out(index), [from, turn], [to, turn], ...back(index)]);
  }

  const faulty = checks.flatMap(({ remedies }) => remedies.filter(({ code }) => namesRadiator.includes(code)));
  const preset = inputs.find !== 'flows' && emitters.some(({ radiator }) => radiator.presetting !== undefined);
  const figureOf = ({ presetting = '', settledFlow, massFlow }: Radiator): string =>
    preset ? presetting.slice(0, 4) : book.figure(settledFlow ?? massFlow, 'mass-flow');
  const half = Math.min(9, (figured ? 0.44 : 0.3) * step);
  const legend = foot + 20;
  const height = legend + (risers.length < all.length ? 24 : 9);
  return (
    <Drawing title={said(words.drawing, book)} width={width} height={height}>
      <path class="marked" d={`${paths.ring}M10 ${legend - 4}h20`} />
      <path class="supply" d={paths.supply} />
      <path class="return" d={paths.return} />
      <g transform={`rotate(90 ${pumpX} ${pumpY})`}>
        <PumpSymbol at={[pumpX, pumpY]} />
      </g>
      <g class="small">
        {emitters.map(({ radiator, at: [x, y] }, index) => {
          const bad = faulty.some(({ name }) => name === radiator.id);
          return (
            <g key={index}>
              <path
                class={bad ? 'hollow force' : 'hollow outline'}
                d={box(x - gap / 2 + 4, y - half, x + gap / 2 - 4, y + half)}
              />
              {figured && (
                <text class={bad ? 'middle strong bad' : 'middle'} x={x} y={y + 4.3}>
                  {figureOf(radiator)}
                </text>
              )}
            </g>
          );
        })}
        <text class="muted" x={10} y={18}>
          {said(words.riser, book)}
        </text>
        {risers.map(({ id }, index) => (
          <text key={id} class="middle strong" x={supplyX(index) + gap / 2} y={18}>
            {id.slice(0, 5)}
          </text>
        ))}
        <Label at={[36, legend]}>{said(words.indexCircuit, book)}</Label>
        {figured && (
          <>
            <path class="hollow outline" d={box(width / 2, legend - 10, width / 2 + 20, legend + 1)} />
            <Label at={[width / 2 + 26, legend]}>
              {said(preset ? words.presettings : words.flows, book, { unit: book.unitLabel('mass-flow') })}
            </Label>
          </>
        )}
        {risers.length < all.length && (
          <text class="muted" x={10} y={legend + 15}>
            {said(words.someRisers, book, { shown: risers.length, count: all.length })}
          </text>
        )}
      </g>
    </Drawing>
  );
}
