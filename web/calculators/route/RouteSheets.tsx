import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnswerOf, Term } from '../../../wasm/types.ts';
import { picketOf } from '../../../wasm/words/numbers.ts';
import { useWords } from '../../components/context.ts';
import { DataTable } from '../../components/DataTable.tsx';
import { longestReach, type Scales, type Station, type Stretch } from '../../drawing/profile/layout.ts';
import { ProfileSheets } from '../../drawing/profile/ProfileSheets.tsx';
import type { Words } from '../../form/form.ts';

type Route = AnswerOf<'route'>;

function namesOf({ tables }: Route, { ui }: Words): Map<number, string> {
  const names = new Map<number, string>();
  const number = (rows: readonly { chainage: number }[] = [], mark: string): void =>
    rows.forEach(({ chainage }, i) => names.set(chainage, `${names.get(chainage) ?? ''} ${mark}${i + 1}`.trim()));
  number(
    tables.turns?.filter(({ turn }) => turn !== 0),
    ui.route.turnMark,
  );
  number(tables.airValves, ui.route.ventMark);
  number(tables.drains, ui.route.drainMark);
  return names;
}

/** A leg that is longer than a sheet is cut into equal parts. */
function stretchOf(route: Route, scales: Scales, withHeads: boolean, words: Words): Stretch {
  const { profile: points = [], legs = [] } = route.tables;
  const { chainage: sampled = [], head, maxHead, minHead } = route.series;
  const lines = withHeads ? [head, maxHead, minHead].filter((line) => line !== undefined) : [];
  const names = namesOf(route, words);
  const sparse = points.length <= 30;
  const stretch: Stretch = { stations: [], reaches: [], shafts: false };
  let sample = 0;

  function stationAt(index: number, share: number): Station {
    const [from, to] = [points[index]!, points[index + 1] ?? points[index]!];
    const between = (id: 'chainage' | 'ground' | 'undersideLevel'): number => from[id] + share * (to[id] - from[id]);
    const chainage = between('chainage');
    while (sample + 2 < sampled.length && sampled[sample + 1]! <= chainage) {
      sample++;
      const passed = { chainage: sampled[sample]!, heads: lines.map((line) => line[sample]!) };
      if (passed.chainage < chainage) stretch.stations.at(-1)?.samples?.push(passed);
    }
    const along = (chainage - sampled[sample]!) / (sampled[sample + 1]! - sampled[sample]!);
    const samples = [
      { chainage, heads: lines.map((line) => line[sample]! + along * (line[sample + 1]! - line[sample]!)) },
    ];
    const picket = sparse && chainage >= 0 ? words.book.word('picket') + picketOf(chainage, words.book.language) : '';
    return {
      name: [picket, share === 0 && names.get(chainage)].filter(Boolean).join(' '),
      chainage,
      groundLevel: between('ground'),
      invertLevel: between('undersideLevel'),
      invertDepth: between('ground') - between('undersideLevel'),
      samples,
    };
  }

  stretch.stations.push(stationAt(0, 0));
  legs.forEach(({ chainage, endChainage, pipe, slope, beddingDepth }, index) => {
    const parts = Math.ceil((endChainage - chainage) / longestReach(scales));
    const { outerDiameter = 0 } = route.tables.stretches?.find((other) => other.pipe === pipe) ?? {};
    for (let part = 1; part <= parts; part++) {
      const from = stretch.stations.at(-1)!;
      const to = part < parts ? stationAt(index, part / parts) : stationAt(index + 1, 0);
      stretch.stations.push(to);
      stretch.reaches.push({
        pipe,
        startInvert: from.invertLevel,
        endInvert: to.invertLevel,
        bore: outerDiameter,
        length: to.chainage - from.chainage,
        slope: -slope,
        beddingDepth,
        groundwaterDepth: points[index]?.groundwaterDepth,
      });
    }
  });
  return stretch;
}

export function RouteSheets({ answer, columns }: { answer: Route; columns: readonly Term[] }): JSX.Element {
  const words = useWords();
  const [withHeads, setWithHeads] = useState(true);
  const { profile: points = [] } = answer.tables;
  const meanLeg = answer.values.length / points.length;
  return (
    <>
      <label class="tick">
        <input type="checkbox" name="profile.heads" checked={withHeads} onChange={() => setWithHeads(!withHeads)} />
        {words.ui.route.withHeads}
      </label>
      <ProfileSheets
        stretchAt={(scales) => stretchOf(answer, scales, withHeads, words)}
        usual={{ along: meanLeg < 50 ? 2000 : 5000, up: 500 }}
      />
      <DataTable title={words.book.name('profile')} columns={columns} rows={points} />
    </>
  );
}
