import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { box, Drawing, fit, Label, pathThrough, PumpSymbol, type Point } from '../../drawing/parts.tsx';

type Tables = Required<AnswerOf<'heating-system'>['tables']>;
type Riser = Tables['risers'][number];

const mostRisers = 10;
const [pumpX, firstX, lastX] = [20, 62, 344];
const [top, bottom] = [34, 190];

/** The branch of the main ring, thinned to what fits but never without that ring's riser. */
function shownRisers(risers: readonly Riser[]): Riser[] {
  const main = risers.find((riser) => riser.inMainRing);
  const all = risers.filter((riser) => riser.branch === main?.branch);
  const stride = Math.ceil(all.length / (mostRisers - 1));
  return all.filter((riser, index) => riser === main || index % stride === 0);
}

export function Scheme({ answer: { inputs, tables } }: { answer: AnswerOf<'heating-system'> }): JSX.Element {
  const { book, ui } = useWords();
  const { risers: all = [], radiators = [] } = tables;
  const risers = shownRisers(all);
  const onePipe = inputs.system === 'one-pipe';
  const { supplyElevation, returnElevation } = inputs;
  const level = fit([0, supplyElevation, returnElevation, ...radiators.map(({ elevation }) => elevation)], bottom, top);
  const [supplyY, returnY] = [level(supplyElevation) + 4, level(returnElevation) + 14];
  const pitch = (lastX - firstX) / risers.length;
  const gap = Math.min(26, pitch - 8);
  const supplyX = (index: number): number => firstX + pitch * index;
  const returnX = (index: number): number => supplyX(index) + gap;
  const forward = inputs.layout === 'reverse-return';
  const end = risers.length - 1;

  const out = (index: number): Point[] => [
    [pumpX, bottom - 4],
    [pumpX, Math.min(supplyY, bottom - 4)],
    [pumpX + 20, Math.min(supplyY, bottom - 4)],
    [pumpX + 20, supplyY],
    [supplyX(index), supplyY],
  ];
  const back = (index: number): Point[] => [
    [returnX(index), returnY],
    ...(forward
      ? ([
          [lastX + 6, returnY],
          [lastX + 6, bottom + 26],
        ] as const)
      : ([
          [pumpX + 28, returnY],
          [pumpX + 28, bottom + 26],
        ] as const)),
    [pumpX, bottom + 26],
    [pumpX, bottom + 18],
  ];

  const paths = { supply: pathThrough(out(end)), return: pathThrough(back(forward ? 0 : end)), ring: '', emitters: '' };
  for (const [index, riser] of risers.entries()) {
    const own = radiators.filter((radiator) => radiator.riser === riser.id);
    const [from, to] = [supplyX(index), returnX(index)];
    const height = Math.min(10, Math.max(2, 110 / own.length));
    let last = supplyY;
    for (const radiator of own) {
      const y = level(radiator.elevation) - 4;
      paths.supply += `M${from} ${last}V${y}h${gap / 2}`;
      if (!onePipe) paths.return += `M${to - 4} ${y}H${to}V${returnY}`;
      paths.emitters += box(from + 4, y - height / 2, to - 4, y + height / 2);
      if (!onePipe && radiator.inMainRing)
        paths.ring = pathThrough([...out(index), [from, y], [to, y], ...back(index)]);
      last = y;
    }
    if (!onePipe) continue;
    const turn = last + (last < supplyY ? -10 : 10);
    paths.return += `M${from} ${last}V${turn}H${to}V${returnY}`;
    if (riser.inMainRing) paths.ring = pathThrough([...out(index), [from, turn], [to, turn], ...back(index)]);
  }

  return (
    <Drawing title={ui.drawing.scheme} height={246}>
      <path class="marked" d={`${paths.ring}M20 234h24`} />
      <path class="supply" d={paths.supply} />
      <path class="return" d={paths.return} />
      <path class="concrete" d={paths.emitters} />
      <g transform={`rotate(90 ${pumpX} ${bottom + 7})`}>
        <PumpSymbol at={[pumpX, bottom + 7]} />
      </g>
      <g class="small">
        {risers.map((riser, index) => (
          <Label key={riser.id} at={[supplyX(index) + gap / 2, 12]} align="middle">
            {riser.id.slice(0, 5)}
          </Label>
        ))}
        <Label at={[52, 238]}>{ui.drawing.mainRing}</Label>
        {risers.length < all.length && (
          <Label at={[lastX, 238]} align="end">
            {book.fill(ui.drawing.someRisers, { shown: risers.length, count: all.length })}
          </Label>
        )}
      </g>
    </Drawing>
  );
}
