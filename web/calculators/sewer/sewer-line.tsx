import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Drawing, fit, Label, pathThrough, type Point } from '../../drawing/parts.tsx';
import { ProfileSheets } from '../../drawing/profile/ProfileSheets.tsx';
import type { ViewOf } from '../../view/view.ts';

const [top, bottom] = [30, 164];
const labelGap = 46;

function Sketch({ answer: { tables } }: { answer: AnswerOf<'sewer-line'> }): JSX.Element {
  const { book, ui } = useWords();
  const { profile: manholes = [], sewerReaches: reaches = [] } = tables;
  const x = fit(
    manholes.map((manhole) => manhole.chainage),
    26,
    334,
  );
  const y = fit(
    manholes.flatMap((manhole) => [
      manhole.groundLevel,
      manhole.invertLevel,
      manhole.inletLevel ?? manhole.invertLevel,
    ]),
    bottom,
    top,
  );
  const ground = manholes.map((manhole): Point => [x(manhole.chainage), y(manhole.groundLevel)]);
  const pipes = (failing: boolean): string =>
    reaches
      .map(({ startInvert, endInvert, bore, failedChecks }, index) => {
        const [from, to] = [ground[index]![0], ground[index + 1]![0]];
        const outline: Point[] = [
          [from, y(startInvert)],
          [to, y(endInvert)],
          [to, y(endInvert + bore)],
          [from, y(startInvert + bore)],
        ];
        return Boolean(failedChecks) === failing ? pathThrough(outline, true) : '';
      })
      .join('');
  let lastLabel = -Infinity;
  const labelled = manholes.filter(({ chainage }) => x(chainage) - lastLabel >= labelGap && (lastLabel = x(chainage)));
  return (
    <Drawing title={ui.drawing.sewerProfile} height={190}>
      <path class="soil" d={pathThrough([[26, 190], ...ground, [334, 190]], true)} />
      <path class="outline" d={pathThrough(ground)} />
      <path
        class="thin"
        d={(manholes.length > 60 ? labelled : manholes)
          .map((at) => `M${x(at.chainage)} ${y(at.groundLevel)}V${y(at.invertLevel)}`)
          .join('')}
      />
      <path class="pipe-wall" d={pipes(false)} />
      <path class="water" d={pipes(false)} />
      <path class="limit" d={pipes(true)} />
      {labelled.map((manhole) => (
        <g key={manhole.chainage} class="small">
          <Label at={[x(manhole.chainage), y(manhole.groundLevel) - 8]} align="middle">
            {manhole.name.slice(0, 7)}
          </Label>
          <Label at={[x(manhole.chainage), y(manhole.invertLevel) + 16]} align="middle">
            {book.figure(manhole.invertDepth, 'length')}
          </Label>
        </g>
      ))}
    </Drawing>
  );
}

function Profile({ answer: { tables } }: { answer: AnswerOf<'sewer-line'> }): JSX.Element {
  const whole = { stations: tables.profile ?? [], reaches: tables.sewerReaches ?? [], shafts: true };
  return <ProfileSheets stretchAt={() => whole} usual={{ along: 2000, up: 100 }} />;
}

export default {
  keyResults: () => ['greatestDepth', 'excavationVolume'],
  Sketch,
  tables: { profile: Profile },
} satisfies ViewOf<'sewer-line'>;
